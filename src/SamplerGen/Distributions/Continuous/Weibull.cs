using SamplerGen.CompilerServices;

namespace SamplerGen.Distributions;

/// <summary>The Weibull distribution, with CDF 1 − exp(−(x / scale)^shape).</summary>
/// <example><code>double x = new Weibull(shape: 1.5, scale: 2).Sample(rng);</code></example>
[InverseTransform(nameof(InverseCdf))]
public sealed partial class Weibull : IDistribution<double>
{
    private readonly double power;

    /// <summary>Creates the distribution.</summary>
    /// <param name="shape">The shape, above 0.</param>
    /// <param name="scale">The scale, above 0.</param>
    public Weibull(double shape, double scale)
    {
        Shape = Require.Positive(shape);
        Scale = Require.Positive(scale);
        power = 1 / shape;
        Require.NoOverflow(shape, scale * ScalarMath.Pow(UniformRange.LargestLog, power));
    }

    /// <summary>The shape, above 0.</summary>
    public double Shape { get; }

    /// <summary>The scale, above 0.</summary>
    public double Scale { get; }

    /// <inheritdoc/>
    public double Mean => Scale * SpecialMath.Gamma(1 + power);

    /// <inheritdoc/>
    public double Variance => Mean * Mean * ScalarMath.ExpM1(LogMomentRatio());

    /// <inheritdoc/>
    public double Minimum => 0;

    /// <inheritdoc/>
    public double Maximum => double.PositiveInfinity;

    /// <inheritdoc/>
    public double Density(double x) => ScalarMath.Exp(LogDensity(x));

    /// <inheritdoc/>
    public double LogDensity(double x)
    {
        double z = x / Scale, rise = Shape == 1 ? 0 : (Shape - 1) * ScalarMath.Log(z), fall = ScalarMath.Pow(z, Shape);
        return x < 0 || double.IsPositiveInfinity(fall) ? double.NegativeInfinity : ScalarMath.Log(Shape) - ScalarMath.Log(Scale) + rise - fall;
    }

    private double InverseCdf(double u) => Scale * Math.Pow(-Math.Log(u), power);

    // log(E[X²] / E[X]²). For a large shape the two logarithms cancel, and their series in ζ(2), ζ(3) and ζ(4) stands in.
    private double LogMomentRatio() => power < 1e-4
        ? power * power * (1.6449340668482264 - (power * (2.4041138063191885 - (power * 3.7881313179889835))))
        : SpecialMath.LogGamma(1 + (2 * power)) - (2 * SpecialMath.LogGamma(1 + power));
}
