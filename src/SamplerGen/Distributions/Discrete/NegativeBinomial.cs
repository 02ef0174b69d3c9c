using SamplerGen.CompilerServices;

namespace SamplerGen.Distributions;

/// <summary>The negative binomial distribution: the number of failures before the r-th success. Its mass is Γ(r + k) / (Γ(r) k!) · p^r (1 − p)^k.</summary>
/// <example><code>long failures = new NegativeBinomial(r: 5, p: 0.4).Sample(rng);</code></example>
public sealed class NegativeBinomial : IDistribution<long>
{
    // A search from 0 takes as many steps as the mean on average, and about 40 / p more for the largest uniform.
    private const double LargestSearchedMean = 40;
    private const double LeastSearchedP = 1.0 / 1024;

    private readonly Law law;

    // Without a search this is 0, and a value is a Poisson count whose mean is a gamma value.
    private readonly double firstMass;
    private readonly ScaledGamma means;

    /// <summary>Creates the distribution.</summary>
    /// <param name="r">The number of successes, at least 0. It need not be whole.</param>
    /// <param name="p">The probability of a success: above 0, and at most 1.</param>
    public NegativeBinomial(double r, double p)
    {
        R = Require.NotNegative(r);
        P = Require.That(p, p is > 0 and <= 1, "must be above 0 and at most 1");
        law = new Law(r, p);
        if (r == 0 || (Mean <= LargestSearchedMean && p >= LeastSearchedP))
        {
            firstMass = law.FirstMass;
        }
        else
        {
            means = new ScaledGamma(r, (1 - p) / p);
            Require.That(p, means.Largest <= PoissonDraw.LargestMean, "must be large enough, for this r, to keep the values within the range of a long");
        }
    }

    /// <summary>The number of successes.</summary>
    public double R { get; }

    /// <summary>The probability of a success.</summary>
    public double P { get; }

    /// <inheritdoc/>
    public double Mean => R * (1 - P) / P;

    /// <inheritdoc/>
    public double Variance => Mean / P;

    /// <inheritdoc/>
    public long Minimum => 0;

    /// <inheritdoc/>
    public long Maximum => long.MaxValue;

    /// <inheritdoc/>
    public double Density(long x) => law.Mass(x).Value;

    /// <inheritdoc/>
    public double LogDensity(long x) => law.Mass(x).Log;

    /// <inheritdoc/>
    public long Sample(Rng rng)
    {
        ArgumentNullException.ThrowIfNull(rng);
        return firstMass > 0 ? CountInversion<Law>.Search(law, firstMass, rng.NextUniform()) : new PoissonDraw(means.Sample(rng)).Sample(rng);
    }

    /// <inheritdoc/>
    public void Fill(Rng rng, Span<long> destination)
    {
        if (firstMass > 0)
        {
            CountInversion<Law>.Fill(law, firstMass, rng, destination);
            return;
        }

        ArgumentNullException.ThrowIfNull(rng);
        foreach (ref long value in destination)
        {
            value = Sample(rng);
        }
    }

    private readonly struct Law(double r, double p) : ICountLaw
    {
        public static string Name => nameof(NegativeBinomial);

        public double FirstMass => ScalarMath.Exp(r * ScalarMath.Log(p));

        public double Ratio(double k) => (1 - p) * (r + k) / (k + 1);

        // r / (r + k) times the binomial mass of r successes in r + k trials.
        public CountMass Mass(long k)
        {
            if (k <= 0 || r == 0 || p == 1)
            {
                return k == 0 ? CountMass.FromLog(r * ScalarMath.Log(p)) : CountMass.Zero;
            }

            double trials = r + k, excess = (k * p) - (r * (1 - p));
            return CountMass.FromLog(ScalarMath.Log(r) - ScalarMath.Log(trials))
                * CountMass.Poisson(k, trials * (1 - p), excess) * CountMass.Poisson(r, trials * p, -excess) / CountMass.Peak(trials);
        }
    }
}
