using System.Runtime.CompilerServices;
using SamplerGen.CompilerServices;

namespace SamplerGen.Distributions;

/// <summary>The Erlang distribution: that of a sum of exponential waits, which is a <see cref="Gamma"/> with a whole shape.</summary>
/// <example><code>double x = new Erlang(shape: 3, rate: 2).Sample(rng);</code></example>
public sealed class Erlang : IDistribution<double>
{
    private readonly ScaledGamma values;

    /// <summary>Creates the distribution.</summary>
    /// <param name="shape">The number of waits, at least 1.</param>
    /// <param name="rate">The rate of each wait, above 0.</param>
    public Erlang(long shape, double rate)
    {
        Shape = Require.That(shape, shape >= 1, "must be at least 1");
        Rate = Require.Positive(rate);
        values = new ScaledGamma(shape, 1 / rate);
        Require.NoOverflow(rate, values.Largest);
    }

    /// <summary>The number of waits, at least 1.</summary>
    public long Shape { get; }

    /// <summary>The rate of each wait, above 0.</summary>
    public double Rate { get; }

    /// <summary>The mean of each wait: one over the rate.</summary>
    public double Scale => 1 / Rate;

    /// <inheritdoc/>
    public double Mean => Shape / Rate;

    /// <inheritdoc/>
    public double Variance => Mean / Rate;

    /// <inheritdoc/>
    public double Minimum => 0;

    /// <inheritdoc/>
    public double Maximum => double.PositiveInfinity;

    /// <inheritdoc/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double Sample(Rng rng) => values.Sample(rng);

    /// <inheritdoc/>
    public void Fill(Rng rng, Span<double> destination) => values.Fill(rng, destination);

    /// <inheritdoc/>
    public double Density(double x) => ScalarMath.Exp(LogDensity(x));

    /// <inheritdoc/>
    public double LogDensity(double x) => GammaMath.LogDensity(Shape, Rate, x);
}
