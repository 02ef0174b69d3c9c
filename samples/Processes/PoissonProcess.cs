using SamplerGen;
using SamplerGen.Distributions;

namespace Processes;

/// <summary>Events with independent exponential gaps between them.</summary>
internal sealed class PoissonProcess(double rate, double hours)
{
    private readonly Exponential gap = new(rate);

    public double ExactMean => rate * hours;

    public int Count(Rng rng)
    {
        int count = 0;
        for (double time = gap.Sample(rng); time < hours; time += gap.Sample(rng))
        {
            count++;
        }

        return count;
    }

    public double ExactChanceOfAtLeast(int count)
    {
        var law = new Poisson(ExactMean);
        return 1 - Enumerable.Range(0, count).Sum(fewer => law.Density(fewer));
    }
}
