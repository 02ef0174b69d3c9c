using System.Diagnostics.CodeAnalysis;
using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using SamplerGen.CompilerServices;

namespace SamplerGen.Engines;

/// <summary>
/// The default engine: eight xoshiro256++ generators (Blackman and Vigna, "Scrambled linear pseudorandom number
/// generators", 2021), of which number i mod 8 gives word i. The words for a seed must never change.
/// </summary>
internal sealed partial class InterleavedXoshiro : ISavableEngine
{
    /// <summary>The number of generators, and of words in a row.</summary>
    public const int Lanes = 8;

    private const int WordsPerLane = 4;
    private const int WarmUpRounds = 4;

    // Word k of a lane is at k · Lanes + lane, so that a vector holds the same word of neighbouring lanes.
    private Words state;

    public InterleavedXoshiro(long seed, long stream) => Seed(seed, stream);

    /// <summary>Takes up what <see cref="Save"/> gave.</summary>
    public InterleavedXoshiro(ulong[] saved)
    {
        SavedState.ExpectLength(saved, Lanes * WordsPerLane);
        for (int lane = 0; lane < Lanes; lane++)
        {
            ulong any = saved[lane] | saved[lane + Lanes] | saved[lane + (2 * Lanes)] | saved[lane + (3 * Lanes)];
            SavedState.Expect(any != 0, "No lane may be all zeros.");
        }

        saved.AsSpan().CopyTo(state);
    }

    /// <summary>The first word of every lane, then the second, the third and the fourth.</summary>
    public ReadOnlySpan<ulong> State => state;

    public ulong[] Save() => State.ToArray();

    /// <summary>
    /// Seeds the lanes with consecutive terms of the Feistel chain x(n) = x(n − 2) + Mix(x(n − 1) + nγ), which starts
    /// from the seed and the stream.
    /// </summary>
    /// <remarks>
    /// The chain can be run backwards from any two terms, so in one lane two pairs never give the same state. Nor do
    /// they in two lanes: if the first two words agree the third differs, since n does and Mix is a bijection.
    /// And after two zeros comes Mix(nγ), which is not zero.
    /// </remarks>
    public void Seed(long seed, long stream)
    {
        ulong older = (ulong)seed, newer = (ulong)stream, key = 0;
        for (int term = -WarmUpRounds; term < Lanes * WordsPerLane; term++)
        {
            key += SplitMix.Gamma;
            (older, newer) = (newer, older + SplitMix.Mix(newer + key));
            if (term >= 0)
            {
                state[(term % WordsPerLane * Lanes) + (term / WordsPerLane)] = newer;
            }
        }
    }

    /// <summary>Writes whole rows: the length must be a multiple of <see cref="Lanes"/>.</summary>
    public void Fill(Span<ulong> words)
    {
        if (Lanes8.IsSupported)
        {
            int paired = (int)WholeRows(words) / (2 * Lanes) * (2 * Lanes);
            FillPairsOfRows(words[..paired]);
            if (paired < words.Length)
            {
                FillVectors<Lanes8>(words[paired..]);
            }
        }
        else if (Lanes4.IsSupported)
        {
            FillVectors<Lanes4>(words);
        }
        else if (Lanes2.IsSupported)
        {
            FillVectors<Lanes2>(words);
        }
        else
        {
            FillScalars(words);
        }
    }

    /// <summary>Makes one pass for each vector of lanes, so that its state stays in four registers.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public void FillVectors<V>(Span<ulong> words)
        where V : struct, ILanes<V>
    {
        nuint length = WholeRows(words);
        ref double output = ref Unsafe.As<ulong, double>(ref MemoryMarshal.GetReference(words));
        Span<double> saved = MemoryMarshal.Cast<ulong, double>((Span<ulong>)state);
        for (int lane = 0; lane < Lanes; lane += V.Count)
        {
            V s0 = V.Read(in saved[lane]), s1 = V.Read(in saved[lane + Lanes]);
            V s2 = V.Read(in saved[lane + (2 * Lanes)]), s3 = V.Read(in saved[lane + (3 * Lanes)]);
            for (nuint i = (nuint)lane; i < length; i += Lanes)
            {
                V.Write(ref Unsafe.Add(ref output, i), V.AddBits(RotateLeft(V.AddBits(s0, s3), 23), s0));
                V shifted = V.ShiftLeft(s1, 17);
                s2 ^= s0;
                s3 ^= s1;
                s1 ^= s2;
                s0 ^= s3;
                s2 ^= shifted;
                s3 = RotateLeft(s3, 45);
            }

            V.Write(ref saved[lane], s0);
            V.Write(ref saved[lane + Lanes], s1);
            V.Write(ref saved[lane + (2 * Lanes)], s2);
            V.Write(ref saved[lane + (3 * Lanes)], s3);
        }
    }

    /// <summary>Makes one pass for each lane.</summary>
    public void FillScalars(Span<ulong> words)
    {
        int length = (int)WholeRows(words);
        for (int lane = 0; lane < Lanes; lane++)
        {
            ulong s0 = state[lane], s1 = state[lane + Lanes], s2 = state[lane + (2 * Lanes)], s3 = state[lane + (3 * Lanes)];
            for (int i = lane; i < length; i += Lanes)
            {
                words[i] = BitOperations.RotateLeft(s0 + s3, 23) + s0;
                ulong even = s2 ^ s0, odd = s3 ^ s1;
                s2 = even ^ (s1 << 17);
                s3 = BitOperations.RotateLeft(odd, 45);
                s1 ^= even;
                s0 ^= odd;
            }

            (state[lane], state[lane + Lanes], state[lane + (2 * Lanes)], state[lane + (3 * Lanes)]) = (s0, s1, s2, s3);
        }
    }

    private static nuint WholeRows(Span<ulong> words) => words.Length % Lanes == 0
        ? (nuint)words.Length
        : throw new ArgumentException("The engine writes eight words at a time.", nameof(words));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static V RotateLeft<V>(V value, [ConstantExpected] byte count)
        where V : struct, ILanes<V>
    {
        if (typeof(V) == typeof(Lanes8))
        {
            return Unsafe.BitCast<Vector512<ulong>, V>(RotateLeft(Unsafe.BitCast<V, Vector512<ulong>>(value), count));
        }

        return V.ShiftLeft(value, count) | V.ShiftRight(value, 64 - count);
    }

    [InlineArray(Lanes * WordsPerLane)]
    private struct Words
    {
        private ulong first;
    }
}
