using System.Runtime.CompilerServices;
using SamplerGen.CompilerServices;

namespace SamplerGen.Distributions;

/// <summary>The chi distribution: that of the length of a vector of standard normal values.</summary>
/// <example><code>double x = new Chi(freedom: 3).Sample(rng);</code></example>
public sealed class Chi : IDistribution<double>
{
    // From here on the variance would cancel, and the series of LogMeanRatio is right to 1e-14.
    private const double LargeFreedom = 64;

    private readonly ScaledGamma values;

    /// <summary>Creates the distribution.</summary>
    /// <param name="freedom">The degrees of freedom, above 0 and not always whole.</param>
    public Chi(double freedom)
    {
        DegreesOfFreedom = Require.Positive(freedom);
        values = new ScaledGamma(GammaMath.ShapeOf(freedom), Math.Sqrt(2), GammaPower.Half);
    }

    /// <summary>The degrees of freedom, above 0 and not always whole.</summary>
    public double DegreesOfFreedom { get; }

    /// <inheritdoc/>
    public double Mean => DegreesOfFreedom < LargeFreedom
        ? DegreesOfFreedom * Math.Sqrt(0.5) * SpecialMath.Gamma((DegreesOfFreedom + 1) / 2) / SpecialMath.Gamma((DegreesOfFreedom / 2) + 1)
        : Math.Sqrt(DegreesOfFreedom) * ScalarMath.Exp(LogMeanRatio());

    /// <inheritdoc/>
    public double Variance => DegreesOfFreedom < LargeFreedom
        ? DegreesOfFreedom - (Mean * Mean)
        : -DegreesOfFreedom * ScalarMath.ExpM1(2 * LogMeanRatio());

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
        if (x <= 0)
        {
            return x < 0 ? double.NegativeInfinity : GammaMath.LogDensityAtZero(DegreesOfFreedom, 0.5 * ScalarMath.Log(2 / Math.PI));
        }

        double logX = ScalarMath.Log(x), logHalf = logX - ScalarMath.Log(2);
        return GammaMath.LogKernel(GammaMath.ShapeOf(DegreesOfFreedom), 0.5 * x * x, logX + logHalf) - logHalf;
    }

    // log(Mean / √DegreesOfFreedom), from Stirling's series.
    private double LogMeanRatio()
    {
        double s = 1 / (DegreesOfFreedom * DegreesOfFreedom);
        return (-0.25 + (s * ((1.0 / 24) - (s * ((1.0 / 20) - (s * (17.0 / 112))))))) / DegreesOfFreedom;
    }
}
