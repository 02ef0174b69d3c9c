using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace SamplerGen.CompilerServices;

/// <summary>The last pass of an inverse CDF, fused with the test of its range. A block's first column holds the uniforms.</summary>
internal static class InversePasses<TFormula, T, V>
    where TFormula : struct, IInverseFormula<T>
    where T : unmanaged
    where V : struct, ILanes<V>
{
    /// <summary>Writes the values to the second column, and says whether all are sure to lie in a closed range.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public static bool Finish(ref TFormula formula, Block block, double min, double max)
    {
        V low = V.Splat(min), high = V.Splat(max), inside = V.SplatBits(ulong.MaxValue);
        for (int i = 0; i < block.Count; i += V.Count)
        {
            V value = formula.InverseCdf(V.Load(block[0], i), block, i);
            V.Store(block[1], i, value);
            inside = V.AndWithin(inside, value, low, high);
        }

        // The lanes past the count may raise a false alarm.
        return VectorMath.All(inside) || Passes<V>.AllWithin(block[1], block.Count, min, max);
    }

    /// <summary>
    /// Writes the values to a span of at least one vector, and says whether all lie in a closed range. If not, the span's
    /// contents are unspecified. A formula of one pass takes its uniforms straight from <paramref name="words"/>.
    /// </summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public static bool TryFinish(ref TFormula formula, Block block, ref readonly double words, Span<T> destination, double min, double max)
    {
        V low = V.Splat(min), high = V.Splat(max), inside = V.SplatBits(ulong.MaxValue);
        ref T target = ref MemoryMarshal.GetReference(destination);

        // The last vector overlaps the one before it, and so ends with the span.
        int i = 0, last = destination.Length - V.Count;
        while (true)
        {
            do
            {
                V u = TFormula.InverseCdfIsOnePass ? Uniforms.FromWords(V.Read(in Unsafe.Add(ref Unsafe.AsRef(in words), (uint)i))) : V.Load(block[0], i);
                V value = formula.InverseCdf(u, block, i);
                Variate<T>.Write(ref Unsafe.Add(ref target, (uint)i), value);
                inside = V.AndWithin(inside, value, low, high);
                i += V.Count;
            }
            while (i <= last);
            if (i == destination.Length)
            {
                return VectorMath.All(inside);
            }

            i = last;
        }
    }
}
