using System.Runtime.CompilerServices;
using SamplerGen.CompilerServices;

namespace SamplerGen.Distributions;

/// <summary>The beta distribution, with density proportional to x^(a − 1) · (1 − x)^(b − 1). With tiny shapes, values round to 0 and 1.</summary>
/// <example><code>double x = new Beta(a: 2, b: 6).Sample(rng);</code></example>
public sealed class Beta : IDistribution<double>
{
    private readonly GammaShare values;

    /// <summary>Creates the distribution.</summary>
    /// <param name="a">The first shape, above 0. A larger one moves the values toward 1.</param>
    /// <param name="b">The second shape, above 0. A larger one moves the values toward 0.</param>
    public Beta(double a, double b)
    {
        A = Require.Positive(a);
        B = Require.Positive(b);
        Require.That(b, a + b <= GammaMath.LargestTotal, "must keep a + b at most 1e308");
        values = new GammaShare(a, b);
    }

    /// <summary>The first shape, above 0. A larger one moves the values toward 1.</summary>
    public double A { get; }

    /// <summary>The second shape, above 0. A larger one moves the values toward 0.</summary>
    public double B { get; }

    /// <inheritdoc/>
    public double Mean => A / (A + B);

    /// <inheritdoc/>
    public double Variance => Mean * (B / (A + B)) / (A + B + 1);

    /// <inheritdoc/>
    public double Minimum => 0;

    /// <inheritdoc/>
    public double Maximum => 1;

    /// <inheritdoc/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double Sample(Rng rng) => values.Sample(rng);

    /// <inheritdoc/>
    public void Fill(Rng rng, Span<double> destination) => BlockFill.Run(values, rng, destination);

    /// <inheritdoc/>
    public double Density(double x) => ScalarMath.Exp(LogDensity(x));

    /// <inheritdoc/>
    public double LogDensity(double x) => GammaMath.LogDensityOfShares([A, B], A + B, [x, 1 - x]);
}
