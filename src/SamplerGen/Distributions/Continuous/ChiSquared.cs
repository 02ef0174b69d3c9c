using System.Runtime.CompilerServices;
using SamplerGen.CompilerServices;

namespace SamplerGen.Distributions;

/// <summary>The chi-squared distribution: that of a sum of squares of standard normal values.</summary>
/// <example><code>double x = new ChiSquared(freedom: 4).Sample(rng);</code></example>
public sealed class ChiSquared : IDistribution<double>
{
    private readonly ScaledGamma values;

    /// <summary>Creates the distribution.</summary>
    /// <param name="freedom">The degrees of freedom, above 0 and not always whole.</param>
    public ChiSquared(double freedom)
    {
        DegreesOfFreedom = Require.Positive(freedom);
        values = new ScaledGamma(GammaMath.ShapeOf(freedom), 2);
        Require.NoOverflow(freedom, values.Largest);
    }

    /// <summary>The degrees of freedom, above 0 and not always whole.</summary>
    public double DegreesOfFreedom { get; }

    /// <inheritdoc/>
    public double Mean => DegreesOfFreedom;

    /// <inheritdoc/>
    public double Variance => 2 * DegreesOfFreedom;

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
    public double LogDensity(double x) => GammaMath.LogDensity(GammaMath.ShapeOf(DegreesOfFreedom), 0.5, x);
}
