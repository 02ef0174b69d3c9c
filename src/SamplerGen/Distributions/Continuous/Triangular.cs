using SamplerGen.CompilerServices;

namespace SamplerGen.Distributions;

/// <summary>The triangular distribution, whose density rises in a line to its mode and falls in another.</summary>
/// <example><code>double x = new Triangular(lower: 0, upper: 10, mode: 2).Sample(rng);</code></example>
[InverseTransform(nameof(InverseCdf))]
public sealed partial class Triangular : IDistribution<double>
{
    // The width, and the shares of the mass on either side of the mode.
    private readonly double width, below, above;

    /// <summary>Creates the distribution.</summary>
    /// <param name="lower">The lower bound.</param>
    /// <param name="upper">The upper bound, not below the lower one.</param>
    /// <param name="mode">The peak, between the bounds.</param>
    public Triangular(double lower, double upper, double mode)
    {
        LowerBound = Require.Finite(lower);
        UpperBound = Require.That(upper, upper >= lower && double.IsFinite(upper - lower), "must not be below lower, and must lie within the greatest double of it");
        Mode = Require.That(mode, mode >= lower && mode <= upper, "must lie between lower and upper");
        width = upper - lower;
        (below, above) = width > 0 ? ((mode - lower) / width, (upper - mode) / width) : (0, 1);
    }

    /// <summary>The lower bound.</summary>
    public double LowerBound { get; }

    /// <summary>The upper bound, not below the lower one.</summary>
    public double UpperBound { get; }

    /// <summary>The peak, between the bounds.</summary>
    public double Mode { get; }

    /// <inheritdoc/>
    public double Mean => LowerBound + (width * ((1 + below) / 3));

    /// <inheritdoc/>
    public double Variance => width / 18 * width * (1 - (below * above));

    /// <inheritdoc/>
    public double Minimum => LowerBound;

    /// <inheritdoc/>
    public double Maximum => UpperBound;

    /// <inheritdoc/>
    public double Density(double x) => ScalarMath.Exp(LogDensity(x));

    /// <inheritdoc/>
    public double LogDensity(double x)
    {
        double share = x == Mode ? 1 : x < Mode ? (x - LowerBound) / (Mode - LowerBound) : (UpperBound - x) / (UpperBound - Mode);
        return x < LowerBound || x > UpperBound ? double.NegativeInfinity : ScalarMath.Log(2 * share) - ScalarMath.Log(width);
    }

    // Each side is measured from its own bound, by a part of the width that is below 1, so neither bound is passed.
    private double InverseCdf(double u)
    {
        double reach = width * Math.Sqrt(u < below ? u * below : (1 - u) * above);
        return u < below ? LowerBound + reach : UpperBound - reach;
    }
}
