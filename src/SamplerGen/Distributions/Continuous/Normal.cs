using System.Runtime.CompilerServices;
using SamplerGen.CompilerServices;

namespace SamplerGen.Distributions;

/// <summary>The normal distribution, drawn by the ziggurat method. No value is more than 9.1 standard deviations from the mean.</summary>
/// <example><code>double x = new Normal(mean: 10, stddev: 2).Sample(rng);</code></example>
public sealed class Normal : IDistribution<double>
{
    /// <summary>Creates the distribution.</summary>
    /// <param name="mean">The mean.</param>
    /// <param name="stddev">The standard deviation. At 0, every value is the mean.</param>
    public Normal(double mean = 0, double stddev = 1)
    {
        Mean = Require.Finite(mean);
        StdDev = Require.NotNegative(stddev);
        Require.NoOverflow(stddev, stddev == 0 ? 0 : Math.Abs(mean) + (stddev * StandardNormal.Largest));
    }

    /// <summary>The mean.</summary>
    public double Mean { get; }

    /// <summary>The standard deviation. At 0, every value is the mean.</summary>
    public double StdDev { get; }

    /// <inheritdoc/>
    public double Variance => StdDev * StdDev;

    /// <inheritdoc/>
    public double Minimum => double.NegativeInfinity;

    /// <inheritdoc/>
    public double Maximum => double.PositiveInfinity;

    /// <inheritdoc/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double Sample(Rng rng) => (StandardNormal.Sample(rng) * StdDev) + Mean;

    /// <inheritdoc/>
    public void Fill(Rng rng, Span<double> destination) => StandardNormal.Fill(rng, destination, Mean, StdDev);

    /// <inheritdoc/>
    public double Density(double x) => ScalarMath.Exp(LogDensity(x));

    /// <inheritdoc/>
    public double LogDensity(double x) => StdDev == 0 ? GammaMath.LogPointMass(Mean, x) : StandardNormal.LogDensity((x - Mean) / StdDev) - ScalarMath.Log(StdDev);
}
