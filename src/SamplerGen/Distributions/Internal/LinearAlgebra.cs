using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using SamplerGen.CompilerServices;

namespace SamplerGen.Distributions;

/// <summary>Operations on matrices that are arrays of columns. No sum is reordered, so the bits do not depend on the vector width.</summary>
internal static class LinearAlgebra
{
    // Jacobi's method converges quadratically, in about ten sweeps.
    private const int MostSweeps = 60;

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

    /// <summary>The eigenvalues and unit eigenvectors of a symmetric matrix whose entries are at most about 1, by cyclic Jacobi rotations.</summary>
    public static (double[] Values, double[][] Vectors) Eigen(double[][] matrix)
    {
        int n = matrix.Length;
        double[][] a = Array.ConvertAll(matrix, column => column.ToArray()), vectors = Array.ConvertAll(matrix, _ => new double[n]);
        for (int i = 0; i < n; i++)
        {
            vectors[i][i] = 1;
        }

        bool changed = true;
        for (int sweep = 0; changed && sweep < MostSweeps; sweep++)
        {
            changed = false;
            for (int p = 0; p < n; p++)
            {
                for (int q = p + 1; q < n; q++)
                {
                    if (Math.Abs(a[p][q]) > 1e-16)
                    {
                        Annihilate(a, vectors, p, q);
                        changed = true;
                    }
                }
            }
        }

        return ([.. a.Select((column, i) => column[i])], vectors);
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

    private static void Annihilate(double[][] a, double[][] vectors, int p, int q)
    {
        double off = a[p][q], first = a[p][p], second = a[q][q], cotangent = (second - first) / (2 * off);
        double tangent = Math.CopySign(1, cotangent) / (Math.Abs(cotangent) + Math.Sqrt(1 + (cotangent * cotangent)));
        double cosine = 1 / Math.Sqrt(1 + (tangent * tangent));
        Rotate(vectors[p], vectors[q], cosine, tangent * cosine);
        Rotate(a[p], a[q], cosine, tangent * cosine);
        (a[p][p], a[q][q], a[p][q], a[q][p]) = (first - (tangent * off), second + (tangent * off), 0, 0);
        for (int k = 0; k < a.Length; k++)
        {
            (a[k][p], a[k][q]) = (a[p][k], a[q][k]);
        }
    }

    private static void Rotate(double[] x, double[] y, double cosine, double sine)
    {
        for (int i = 0; i < x.Length; i++)
        {
            (x[i], y[i]) = ((cosine * x[i]) - (sine * y[i]), (sine * x[i]) + (cosine * y[i]));
        }
    }
}
