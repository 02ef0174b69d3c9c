using System.Runtime.CompilerServices;
using SamplerGen.CompilerServices;

namespace SamplerGen.Distributions;

/// <summary>The indices from 0, in proportion to given weights, by the alias method. A zero weight is never drawn.</summary>
/// <example><code>int k = new Categorical([1, 2, 5]).Sample(rng);</code></example>
public sealed class Categorical : IDistribution<int>
{
    private readonly double[] probabilities;
    private readonly ulong[] columns;

    /// <summary>Creates the distribution, in time proportional to the number of weights.</summary>
    /// <param name="probabilityMass">The weights, which are copied: finite, not negative and not all zero. They need not sum to 1.</param>
    public Categorical(IReadOnlyList<double> probabilityMass)
        : this(probabilityMass, nameof(probabilityMass))
    {
    }

    /// <summary>Creates the distribution for another type, whose parameter the errors name.</summary>
    internal Categorical(IReadOnlyList<double> weights, string name)
    {
        ArgumentNullException.ThrowIfNull(weights, name);
        Require.That(weights.Count, weights.Count is > 0 and <= AliasColumns.Limit, "must have a length from 1 to 2^30", name);
        probabilities = [.. weights];
        int bad = Array.FindIndex(probabilities, weight => weight is not (>= 0 and <= double.MaxValue));
        if (bad >= 0)
        {
            Require.That(probabilities[bad], false, $"must be finite and not negative at index {bad}", name);
        }

        double largest = probabilities.Max();
        Require.That(largest, largest > 0, "must have a greatest weight above 0", name);
        columns = AliasColumns.Build(probabilities);

        // Scaled first, so that the sum cannot overflow.
        double total = probabilities.Sum(weight => weight / largest);
        foreach (ref double weight in probabilities.AsSpan())
        {
            weight = weight / largest / total;
        }
    }

    /// <summary>The probability of each index.</summary>
    public ReadOnlySpan<double> P => probabilities;

    /// <inheritdoc/>
    public double Mean => Expectation(k => k);

    /// <inheritdoc/>
    public double Variance
    {
        get
        {
            double mean = Mean;
            return Expectation(k => (k - mean) * (k - mean));
        }
    }

    /// <inheritdoc/>
    public int Minimum => 0;

    /// <inheritdoc/>
    public int Maximum => probabilities.Length - 1;

    /// <inheritdoc/>
    public double Density(int x) => (uint)x < (uint)probabilities.Length ? probabilities[x] : 0;

    /// <inheritdoc/>
    public double LogDensity(int x) => ScalarMath.Log(Density(x));

    /// <inheritdoc/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Sample(Rng rng)
    {
        ArgumentNullException.ThrowIfNull(rng);
        return AliasDraws.Index(columns, rng.NextUInt64());
    }

    /// <inheritdoc/>
    public void Fill(Rng rng, Span<int> destination)
    {
        ArgumentNullException.ThrowIfNull(rng);
        AliasDraws.Fill(columns, rng, destination);
    }

    private double Expectation(Func<double, double> f) => probabilities.Select((p, k) => p * f(k)).Sum();
}
