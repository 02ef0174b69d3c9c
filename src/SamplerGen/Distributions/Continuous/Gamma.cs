using System.Runtime.CompilerServices;
using SamplerGen.CompilerServices;

namespace SamplerGen.Distributions;

/// <summary>The gamma distribution, with density proportional to x^(shape − 1) · exp(−rate · x).</summary>
/// <example><code>double x = new Gamma(shape: 1.3, rate: 5.6).Sample(rng);</code></example>
public sealed class Gamma : IDistribution<double>
{
    private readonly ScaledGamma values;

    /// <summary>Creates the distribution.</summary>
    /// <param name="shape">The shape, above 0.</param>
    /// <param name="rate">The rate, above 0: one over the scale.</param>
    public Gamma(double shape, double rate)
    {
        Shape = Require.Positive(shape);
        Rate = Require.Positive(rate);
        values = new ScaledGamma(shape, 1 / rate);
        Require.NoOverflow(rate, values.Largest);
    }

    /// <summary>The shape, above 0.</summary>
    public double Shape { get; }

    /// <summary>The rate, above 0: one over the scale.</summary>
    public double Rate { get; }

    /// <summary>The scale: one over the rate.</summary>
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
