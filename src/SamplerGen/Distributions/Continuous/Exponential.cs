using SamplerGen.CompilerServices;

namespace SamplerGen.Distributions;

/// <summary>The exponential distribution, with density rate · exp(−rate · x).</summary>
/// <example><code>double x = new Exponential(rate: 5).Sample(rng);</code></example>
[InverseTransform(nameof(InverseCdf))]
public sealed partial class Exponential : IDistribution<double>
{
    private readonly double factor;

    /// <summary>Creates the distribution.</summary>
    /// <param name="rate">The rate, above 0: one over the mean.</param>
    public Exponential(double rate)
    {
        Rate = Require.Positive(rate);
        factor = -1 / rate;
        Require.NoOverflow(rate, factor * UniformRange.LargestLog);
    }

    /// <summary>The rate, above 0: one over the mean.</summary>
    public double Rate { get; }

    /// <inheritdoc/>
    public double Mean => 1 / Rate;

    /// <inheritdoc/>
    public double Variance => Mean * Mean;

    /// <inheritdoc/>
    public double Minimum => 0;

    /// <inheritdoc/>
    public double Maximum => double.PositiveInfinity;

    /// <inheritdoc/>
    public double Density(double x) => ScalarMath.Exp(LogDensity(x));

    /// <inheritdoc/>
    public double LogDensity(double x) => x < 0 ? double.NegativeInfinity : ScalarMath.Log(Rate) - (Rate * x);

    private double InverseCdf(double u) => Math.Log(u) * factor;
}
