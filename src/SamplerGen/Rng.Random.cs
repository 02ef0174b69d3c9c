using System.Buffers.Binary;
using System.Runtime.CompilerServices;

namespace SamplerGen;

// Every virtual member of System.Random, so that none falls back on the base class's generator.
public sealed partial class Rng
{
    // A working engine fails a trial with probability below ½.
    private const int MaxTrials = 10_000;

    /// <inheritdoc/>
    public override int Next() => (int)Below(int.MaxValue);

    /// <inheritdoc/>
    public override int Next(int maxValue) => (int)NextInt64(maxValue);

    /// <inheritdoc/>
    public override int Next(int minValue, int maxValue) => (int)NextInt64(minValue, maxValue);

    /// <inheritdoc/>
    public override long NextInt64() => (long)Below(long.MaxValue);

    /// <inheritdoc/>
    public override long NextInt64(long maxValue)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(maxValue);
        return (long)Below((ulong)maxValue);
    }

    /// <inheritdoc/>
    public override long NextInt64(long minValue, long maxValue)
    {
        ArgumentOutOfRangeException.ThrowIfGreaterThan(minValue, maxValue);
        return minValue + (long)Below((ulong)(maxValue - minValue));
    }

    /// <summary>Makes a multiple of 2^-53 in [0, 1) from the next word. Unlike <see cref="NextUniform"/>, it can be 0.</summary>
    public override double NextDouble() => (long)(NextUInt64() >> 11) * (1.0 / (1L << 53));

    /// <summary>Makes a multiple of 2^-24 in [0, 1) from the next word.</summary>
    public override float NextSingle() => (int)(NextUInt64() >> 40) * (1f / (1 << 24));

    /// <inheritdoc cref="NextBytes(Span{byte})"/>
    public override void NextBytes(byte[] buffer)
    {
        ArgumentNullException.ThrowIfNull(buffer);
        NextBytes(buffer.AsSpan());
    }

    /// <summary>Fills a buffer with the bytes of the next words, lowest first. The rest of the last word is dropped.</summary>
    /// <param name="buffer">Where the bytes go.</param>
    public override void NextBytes(Span<byte> buffer)
    {
        for (; buffer.Length >= sizeof(ulong); buffer = buffer[sizeof(ulong)..])
        {
            BinaryPrimitives.WriteUInt64LittleEndian(buffer, NextUInt64());
        }

        if (!buffer.IsEmpty)
        {
            ulong word = NextUInt64();
            for (int i = 0; i < buffer.Length; i++)
            {
                buffer[i] = (byte)(word >> (8 * i));
            }
        }
    }

    /// <inheritdoc/>
    protected override double Sample() => NextDouble();

    /// <summary>
    /// A uniform integer below a bound, or 0 for a bound of 0 (Lemire, "Fast random integer generation in an interval", 2019).
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal ulong Below(ulong bound)
    {
        ulong high = Math.BigMul(NextUInt64(), bound, out ulong low);
        return low >= bound ? high : RejectSurplus(bound, high, low);
    }

    /// <summary>Redraws for the 2^64 mod bound words that would make some results likelier than others.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    private ulong RejectSurplus(ulong bound, ulong high, ulong low)
    {
        ulong surplus = (0 - bound) % bound;
        for (int trials = 1; low < surplus; trials++)
        {
            if (trials == MaxTrials)
            {
                throw new SamplingException(
                    $"Rng: {MaxTrials} words in a row were rejected for an integer below {bound}. The engine, {source.GetType().Name}, is stuck.");
            }

            high = Math.BigMul(NextUInt64(), bound, out low);
        }

        return high;
    }
}
