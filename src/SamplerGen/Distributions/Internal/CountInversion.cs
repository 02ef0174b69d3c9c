using System.Numerics;
using System.Runtime.CompilerServices;
using SamplerGen.CompilerServices;

namespace SamplerGen.Distributions;

/// <summary>
/// Inversion for a law with a small mean: one word a value, and a search from 0. A long fill first puts the same sums
/// and a guide to them (Chen and Asau, 1974) on the stack, so it gives the same values and allocates nothing.
/// </summary>
internal static class CountInversion<TLaw>
    where TLaw : struct, ICountLaw
{
    private const int ShortestGuidedFill = 16;
    private const int MostSums = 1024;
    private const int MostGuideBits = 11;

    /// <summary>The least k whose CDF reaches <paramref name="u"/>, or the last whose mass still changes the rounded CDF.</summary>
    public static long Search(in TLaw law, double firstMass, double u)
    {
        // A call through the reference would copy the law at every step.
        TLaw copy = law;
        double mass = firstMass, sum = firstMass;
        long count = 0;
        for (double k = 0; u > sum; k++, count++)
        {
            mass *= copy.Ratio(k);
            double next = sum + mass;
            if (next <= sum)
            {
                break;
            }

            sum = next;
        }

        return count;
    }

    public static void Fill(in TLaw law, double firstMass, Rng rng, Span<long> destination)
    {
        ArgumentNullException.ThrowIfNull(rng);
        if (destination.Length >= ShortestGuidedFill)
        {
            FillGuided(law, firstMass, rng, destination);
            return;
        }

        foreach (ref long value in destination)
        {
            value = Search(law, firstMass, rng.NextUniform());
        }
    }

    private static void FillGuided(in TLaw law, double firstMass, Rng rng, Span<long> destination)
    {
        int bits = Math.Min(BitOperations.Log2((uint)destination.Length) + 2, MostGuideBits);
        Span<short> guide = stackalloc short[1 << bits];
        Span<double> sums = stackalloc double[MostSums];
        sums = sums[..Tabulate(law, firstMass, sums, guide)];
        while (!destination.IsEmpty)
        {
            ReadOnlySpan<ulong> words = rng.Peek(Math.Min(destination.Length, Rng.MaxPeek));
            words = words[..Math.Min(words.Length, destination.Length)];
            for (int done = 0; (done = LookUp(words, done, guide, sums, destination)) < words.Length; done++)
            {
                destination[done] = Search(law, firstMass, Uniforms.FromWord(words[done]));
            }

            rng.Advance(words.Length);
            destination = destination[words.Length..];
        }
    }

    // A cell of the guide holds the value of all its uniforms, or else the complement of the least of their values.
    private static int Tabulate(TLaw law, double firstMass, Span<double> sums, Span<short> guide)
    {
        double mass = firstMass, sum = firstMass, enough = 1 - (0.25 / guide.Length);
        int count = 0, filled = 0;
        while (true)
        {
            int end = Math.Min((int)(sum * guide.Length), guide.Length - 1);
            if (end >= filled)
            {
                guide[filled..end].Fill((short)count);
                guide[end] = (short)~count;
                filled = end + 1;
            }

            mass *= law.Ratio(count);
            sums[count++] = sum;
            if (sum > enough || count == sums.Length || sum + mass <= sum)
            {
                guide[filled..].Fill((short)~count);
                return count;
            }

            sum += mass;
        }
    }

    // Returns the place of the first word that is past the sums, or the number of words. Without a call, the loop stays in registers.
    [MethodImpl(MethodImplOptions.NoInlining)]
    private static int LookUp(ReadOnlySpan<ulong> words, int start, ReadOnlySpan<short> guide, ReadOnlySpan<double> sums, Span<long> destination)
    {
        int shift = 64 - BitOperations.Log2((uint)guide.Length);
        for (int i = start; i < words.Length; i++)
        {
            int k = guide[(int)(words[i] >> shift)];
            if (k < 0)
            {
                double u = Uniforms.FromWord(words[i]);
                k = ~k;
                while (k < sums.Length && u > sums[k])
                {
                    k++;
                }

                if (k == sums.Length)
                {
                    return i;
                }
            }

            destination[i] = k;
        }

        return words.Length;
    }
}
