using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using SamplerGen.CompilerServices;

namespace SamplerGen.Distributions;

/// <summary>The words of a block of trials, one trial after another. An offset names the same word of every trial.</summary>
internal readonly ref struct TrialWords(ReadOnlySpan<ulong> words, int stride, int count)
{
    private readonly ReadOnlySpan<ulong> words = words;

    /// <summary>The number of trials.</summary>
    public int Count => count;

    /// <summary>A standard normal value from one ziggurat trial on the next two words, or NaN.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double Normal(Rng rng) => Normal(rng.NextUInt64(), rng.NextUInt64());

    /// <summary>The block form of <see cref="Normal(Rng)"/>.</summary>
    [MethodImpl(Passes.Pass)]
    public void Normals(int offset, Column results)
    {
        int done = 0;
        while (Lanes4.IsSupported && count - done >= Lanes4.Count)
        {
            int length = Math.Min((count - done) & -Lanes4.Count, 64);
            for (ulong open = Propose(ref At(done, offset), (nuint)stride, ref results[done], length); open != 0; open &= open - 1)
            {
                int i = done + BitOperations.TrailingZeroCount(open);
                results[i] = Normal(At(i, offset), At(i, offset + 1));
            }

            done += length;
        }

        for (; done < count; done++)
        {
            results[done] = Normal(At(done, offset), At(done, offset + 1));
        }
    }

    /// <summary>The uniform of one word of each trial.</summary>
    [MethodImpl(Passes.Pass)]
    public void Uniform(int offset, Column results)
    {
        int i = 0, step = stride, end = count;
        ref ulong word = ref At(0, offset);
        for (; Lanes4.IsSupported && end - i >= Lanes4.Count; i += Lanes4.Count)
        {
            Lanes4.Store(results, i, Uniforms.FromWords(ReadFour(ref Unsafe.Add(ref word, i * step), (nuint)step)));
        }

        for (; i < end; i++)
        {
            results[i] = Uniforms.FromWord(At(i, offset));
        }
    }

    /// <summary>The results of gamma trials on two words of each trial.</summary>
    public void Gammas(in GammaTrial trial, int offset, Column results) => trial.Run(words[offset..], stride, results, count);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static double Normal(ulong point, ulong test) => Ziggurat.Propose(point, out double x) ? x : OutsideCore(point, test, x);

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static double OutsideCore(ulong point, ulong test, double x) =>
        Ziggurat.IsTail(point) ? Ziggurat.Tail(point) : Uniforms.FromWord(test) < Ziggurat.WedgeShare(point, x) ? x : double.NaN;

    // Writes up to 64 points, and returns a bit for each that is outside the core.
    [MethodImpl(Passes.Pass)]
    private static ulong Propose(ref ulong first, nuint step, ref double results, int length)
    {
        ulong open = 0;
        for (int i = 0; i < length; i += Lanes4.Count)
        {
            Lanes4.Write(ref Unsafe.Add(ref results, i), Ziggurat.Propose(ref first, step, ReadFour(ref first, step), out Lanes4 inCore));
            open |= (ulong)(Lanes4.MaskBits(inCore) ^ 0b1111) << i;
            first = ref Unsafe.Add(ref first, 4 * step);
        }

        return open;
    }

    // It also reads the word after each, which Rng.Padding allows.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Lanes4 ReadFour(ref ulong first, nuint step)
    {
        ref double a = ref Unsafe.As<ulong, double>(ref first);
        return Ziggurat.ReadPairs(ref a, ref Unsafe.Add(ref a, step), ref Unsafe.Add(ref a, 2 * step), ref Unsafe.Add(ref a, 3 * step), out _);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private ref ulong At(int trial, int offset) => ref Unsafe.Add(ref MemoryMarshal.GetReference(words), (trial * stride) + offset);
}
