using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using SamplerGen.CompilerServices;

namespace SamplerGen.Distributions;

/// <summary>Operations on matrices that are arrays of columns. No sum is reordered, so the bits do not depend on the vector width.</summary>
internal static class LinearAlgebra
{
    /// <summary>Adds a multiple of <paramref name="source"/> to <paramref name="target"/>, which is no longer.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void AddMultiple(Span<double> target, ReadOnlySpan<double> source, double factor)
    {
        ref double from = ref MemoryMarshal.GetReference(source[..target.Length]);
        ref double to = ref MemoryMarshal.GetReference(target);

        // Counted from the end, the vectors of successive calls on a growing span line up, and stores are forwarded.
        int i = target.Length;
        while (Vector.IsHardwareAccelerated && i >= Vector<double>.Count)
        {
            i -= Vector<double>.Count;
            (Vector.LoadUnsafe(ref to, (nuint)i) + (Vector.LoadUnsafe(ref from, (nuint)i) * factor)).StoreUnsafe(ref to, (nuint)i);
        }

        while (--i >= 0)
        {
            Unsafe.Add(ref to, i) += Unsafe.Add(ref from, i) * factor;
        }
    }

    /// <summary>Clears the entries of B above the diagonal by Givens rotations of its columns, which leave BBᵀ as it is.</summary>
    public static void MakeLowerTriangular(double[][] columns)
    {
        for (int i = 0; i < columns.Length; i++)
        {
            for (int j = i + 1; j < columns.Length; j++)
            {
                double length = ScalarMath.Hypot(columns[i][i], columns[j][i]);
                if (length > Binary64.SmallestNormal)
                {
                    Rotate(columns[i], columns[j], columns[i][i] / length, -columns[j][i] / length);
                }

                columns[j][i] = 0;
            }
        }
    }

    /// <summary>Turns each pair of entries through an angle.</summary>
    public static void Rotate(double[] x, double[] y, double cosine, double sine)
    {
        for (int i = 0; i < x.Length; i++)
        {
            (x[i], y[i]) = ((cosine * x[i]) - (sine * y[i]), (sine * x[i]) + (cosine * y[i]));
        }
    }
}
