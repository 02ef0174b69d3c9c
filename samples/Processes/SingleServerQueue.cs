using SamplerGen;
using SamplerGen.Distributions;

namespace Processes;

/// <summary>The M/M/1 queue: Poisson arrivals, exponential service times and one server.</summary>
internal sealed class SingleServerQueue(double arrivalRate, double serviceRate)
{
    // The queue starts empty, so early customers wait less and are left out. A load nearer 1 needs a longer warm-up.
    private const int WarmUp = 1000, Customers = 5000;

    private readonly Exponential gap = new(arrivalRate), service = new(serviceRate);

    public double ExactMeanWait => arrivalRate / (serviceRate * (serviceRate - arrivalRate));

    /// <summary>The mean time before service in one run, by Lindley's recursion.</summary>
    public double MeanWait(Rng rng)
    {
        double wait = 0, total = 0;
        for (int customer = -WarmUp; customer < Customers; customer++)
        {
            wait = Math.Max(0, wait + service.Sample(rng) - gap.Sample(rng));
            total += customer >= 0 ? wait : 0;
        }

        return total / Customers;
    }
}
