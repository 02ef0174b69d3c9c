using System.Runtime.CompilerServices;
using SamplerGen.CompilerServices;

namespace SamplerGen.Distributions;

/// <summary>The inverse gamma distribution, with density proportional to x^(−shape − 1) · exp(−scale / x).</summary>
/// <example><code>double x = new InverseGamma(shape: 3, scale: 2).Sample(rng);</code></example>
public sealed class InverseGamma : IDistribution<double>
{
    private readonly ScaledGamma values;

    /// <summary>Creates the distribution.</summary>
    /// <param name="shape">The shape, above 0. Below about 0.06 the values overflow, unless the scale is tiny.</param>
    /// <param name="scale">The scale, above 0.</param>
    public InverseGamma(double shape, double scale)
    {
        Shape = Require.Positive(shape);
        Scale = Require.Positive(scale);
        values = new ScaledGamma(shape, scale, GammaPower.MinusOne);
        Require.NoOverflow(shape, new ScaledGamma(shape, Math.Min(scale, 1), GammaPower.MinusOne).Largest);
        Require.NoOverflow(scale, values.Largest);
    }

    /// <summary>The shape, above 0.</summary>
    public double Shape { get; }

    /// <summary>The scale, above 0.</summary>
    public double Scale { get; }

    /// <inheritdoc/>
    public double Mean => Shape > 1 ? Scale / (Shape - 1) : double.PositiveInfinity;

    /// <inheritdoc/>
    public double Variance => Shape > 2 ? Mean * (Mean / (Shape - 2)) : double.PositiveInfinity;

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
    public double LogDensity(double x)
    {
        double logX = ScalarMath.Log(x);
        return x <= 0 ? double.NegativeInfinity : GammaMath.LogKernel(Shape, Scale / x, ScalarMath.Log(Scale) - logX) - logX;
    }
}
