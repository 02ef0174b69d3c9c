using SamplerGen.CompilerServices;

namespace SamplerGen.Distributions;

/// <summary>The normal distribution, given that the value lies in [lower, upper]. The range may be narrow, or far out in a tail.</summary>
/// <example><code>double x = new TruncatedNormal(mean: 0, stddev: 1, lower: 10, upper: 11).Sample(rng);</code></example>
public sealed class TruncatedNormal : IDistribution<double>
{
    private readonly TruncatedNormalTrial trial;

    // Found on first use, since a Gibbs sampler constructs for each value and never asks. Threads that race write the same bits.
    private double logMass = double.NaN;

    /// <summary>Creates the distribution.</summary>
    /// <param name="mean">The mean before truncation.</param>
    /// <param name="stddev">The standard deviation before truncation. At 0, every value is the point of the range nearest the mean.</param>
    /// <param name="lower">The lower bound, which may be −∞.</param>
    /// <param name="upper">The upper bound, which may be +∞. It is not below the lower.</param>
    public TruncatedNormal(double mean, double stddev, double lower, double upper)
    {
        Mu = Require.Finite(mean);
        Sigma = Require.NotNegative(stddev);
        Minimum = Require.That(lower, lower < double.PositiveInfinity, "must be finite or negative infinity");
        Maximum = Require.That(upper, upper >= lower && upper > double.NegativeInfinity, "must be above negative infinity and not below lower");
        trial = new TruncatedNormalTrial(mean, stddev, lower, upper);
        Require.That(stddev, double.IsFinite(trial.Reach), "must keep the values within the range of a double");
    }

    /// <summary>The mean before truncation.</summary>
    public double Mu { get; }

    /// <summary>The standard deviation before truncation. At 0, every value is the point of the range nearest the mean.</summary>
    public double Sigma { get; }

    /// <summary>The lower bound, which may be −∞.</summary>
    public double Minimum { get; }

    /// <summary>The upper bound, which may be +∞. It is not below the lower.</summary>
    public double Maximum { get; }

    /// <inheritdoc/>
    public double Mean => trial.Mean;

    /// <inheritdoc/>
    public double Variance => trial.Variance;

    /// <inheritdoc/>
    public double Sample(Rng rng) => Trials<TruncatedNormalTrial>.Sample(in trial, rng);

    /// <inheritdoc/>
    public void Fill(Rng rng, Span<double> destination) => Trials<TruncatedNormalTrial>.Fill(in trial, rng, destination);

    /// <inheritdoc/>
    public double Density(double x) => ScalarMath.Exp(LogDensity(x));

    /// <inheritdoc/>
    public double LogDensity(double x)
    {
        if (trial.IsPoint)
        {
            return GammaMath.LogPointMass(Mean, x);
        }

        double known = Volatile.Read(ref logMass);
        if (double.IsNaN(known))
        {
            Volatile.Write(ref logMass, known = trial.LogMass);
        }

        return x < Minimum || x > Maximum || double.IsInfinity(x) ? double.NegativeInfinity : trial.LogShape(x) - known;
    }
}
