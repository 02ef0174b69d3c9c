using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using SamplerGen.CompilerServices;

namespace SamplerGen.Distributions;

/// <summary>Standard normal values from the <see cref="Ziggurat"/>: one word a trial, and one more in a wedge.</summary>
internal static class StandardNormal
{
    /// <summary>Above the magnitude of every value. The last point of the tail gives 9.08.</summary>
    public const double Largest = 9.1;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double Sample(Rng rng)
    {
        ulong word = rng.NextUInt64();
        return Ziggurat.Propose(word, out double x) ? x : SampleOutsideCore(rng, word);
    }

    public static void Fill(Rng rng, Span<double> destination) => Fill(rng, destination, 0, 1);

    /// <summary>Fills a span with values times <paramref name="factor"/>, plus <paramref name="offset"/>.</summary>
    public static void Fill(Rng rng, Span<double> destination, double offset, double factor)
    {
        ArgumentNullException.ThrowIfNull(rng);
        for (int filled = 0; filled < destination.Length; filled++)
        {
            // The last place is left to the scalar draw that follows each run.
            int room = destination.Length - filled - 1;
            if (Lanes4.IsSupported && room >= Lanes4.Count)
            {
                ReadOnlySpan<ulong> words = rng.Peek(Math.Min(room, Rng.MaxPeek));
                int run = CopyRun(words[..Math.Min(room, words.Length)], ref destination[filled], offset, factor);
                rng.Advance(run);
                filled += run;
            }

            destination[filled] = (Sample(rng) * factor) + offset;
        }
    }

    public static double LogDensity(double z) => (-0.5 * z * z) - (SpecialMath.StirlingConstant + 0.5);

    public static SamplingException NothingAccepted() => Faults.NothingAccepted("Normal", $"the engine is stuck");

    // Writes the values of whole vectors of words, and counts them up to the first point outside the core.
    [MethodImpl(MethodImplOptions.NoInlining)]
    private static int CopyRun(ReadOnlySpan<ulong> words, ref double destination, double offset, double factor)
    {
        Lanes4 times = Lanes4.Splat(factor), plus = Lanes4.Splat(offset);
        nuint end = (nuint)(words.Length & -Lanes4.Count);
        for (nuint i = 0; i < end; i += (nuint)Lanes4.Count)
        {
            ref ulong first = ref Unsafe.Add(ref MemoryMarshal.GetReference(words), i);
            Lanes4 x = Ziggurat.Propose(ref first, 1, Lanes4.Read(in Unsafe.As<ulong, double>(ref first)), out Lanes4 inCore);
            Lanes4.Write(ref Unsafe.Add(ref destination, i), (x * times) + plus);
            uint mask = Lanes4.MaskBits(inCore);
            if (mask != 0b1111)
            {
                return (int)i + BitOperations.TrailingZeroCount(~mask);
            }
        }

        return (int)end;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static double SampleOutsideCore(Rng rng, ulong word)
    {
        for (int trial = 0; trial < BlockFill.TrialLimit; trial++)
        {
            if (Ziggurat.Propose(word, out double x))
            {
                return x;
            }

            if (Ziggurat.IsTail(word))
            {
                return Ziggurat.Tail(word);
            }

            if (rng.NextUniform() < Ziggurat.WedgeShare(word, x))
            {
                return x;
            }

            word = rng.NextUInt64();
        }

        throw NothingAccepted();
    }
}
