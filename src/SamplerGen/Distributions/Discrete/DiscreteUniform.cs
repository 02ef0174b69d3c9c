using System.Runtime.CompilerServices;
using SamplerGen.CompilerServices;

namespace SamplerGen.Distributions;

/// <summary>The uniform distribution on the integers between two closed bounds, without bias (Lemire, 2019).</summary>
/// <example><code>long die = new DiscreteUniform(1, 6).Sample(rng);</code></example>
public sealed class DiscreteUniform : IDistribution<long>
{
    // 0 stands for all 2^64 values.
    private readonly ulong count;

    /// <summary>Creates the distribution.</summary>
    /// <param name="lower">The least value.</param>
    /// <param name="upper">The greatest value, not below the least.</param>
    public DiscreteUniform(long lower, long upper)
    {
        LowerBound = lower;
        UpperBound = Require.That(upper, upper >= lower, "must not be below lower");
        count = (ulong)(upper - lower) + 1;
    }

    /// <summary>The least value.</summary>
    public long LowerBound { get; }

    /// <summary>The greatest value.</summary>
    public long UpperBound { get; }

    /// <inheritdoc/>
    public double Mean => (double)((Int128)LowerBound + UpperBound) / 2;

    /// <inheritdoc/>
    public double Variance => (Size - 1) * (Size + 1) / 12;

    /// <inheritdoc/>
    public long Minimum => LowerBound;

    /// <inheritdoc/>
    public long Maximum => UpperBound;

    private double Size => (double)(count - 1) + 1;

    /// <inheritdoc/>
    public double Density(long x) => x >= LowerBound && x <= UpperBound ? 1 / Size : 0;

    /// <inheritdoc/>
    public double LogDensity(long x) => ScalarMath.Log(Density(x));

    /// <inheritdoc/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public long Sample(Rng rng)
    {
        ArgumentNullException.ThrowIfNull(rng);
        return LowerBound + (long)(count == 0 ? rng.NextUInt64() : rng.Below(count));
    }

    /// <inheritdoc/>
    public void Fill(Rng rng, Span<long> destination)
    {
        ArgumentNullException.ThrowIfNull(rng);
        while (!destination.IsEmpty)
        {
            ReadOnlySpan<ulong> words = rng.Peek(Math.Min(destination.Length, Rng.MaxPeek));
            int length = Math.Min(words.Length, destination.Length), done = count == 0 ? 0 : Scale(words[..length], destination, count, LowerBound);
            rng.Advance(done);
            if (done < length)
            {
                destination[done++] = Sample(rng);
            }

            destination = destination[done..];
        }
    }

    // Stops at the first word that may be surplus.
    private static int Scale(ReadOnlySpan<ulong> words, Span<long> destination, ulong count, long lower)
    {
        destination = destination[..words.Length];
        for (int i = 0; i < words.Length; i++)
        {
            if (words[i] * count < count)
            {
                return i;
            }

            destination[i] = lower + (long)Math.BigMul(words[i], count, out _);
        }

        return words.Length;
    }
}
