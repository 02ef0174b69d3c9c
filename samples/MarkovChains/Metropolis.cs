using SamplerGen;
using SamplerGen.Distributions;

namespace MarkovChains;

/// <summary>Random-walk Metropolis, for a density that need not be normalised.</summary>
internal sealed class Metropolis(Func<double, double> logDensity, double start, double stepSize)
{
    private const int WarmUp = 500, Steps = 5000;

    private readonly Normal move = new(mean: 0, stepSize);

    /// <summary>The average of f along one chain.</summary>
    public double Average(Rng rng, Func<double, double> f)
    {
        double x = start, height = logDensity(x), total = 0;
        for (int step = -WarmUp; step < Steps; step++)
        {
            double proposed = x + move.Sample(rng), proposedHeight = logDensity(proposed);
            if (Math.Log(rng.NextUniform()) < proposedHeight - height)
            {
                (x, height) = (proposed, proposedHeight);
            }

            total += step >= 0 ? f(x) : 0;
        }

        return total / Steps;
    }
}
