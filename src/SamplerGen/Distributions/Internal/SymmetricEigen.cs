using SamplerGen.CompilerServices;

namespace SamplerGen.Distributions;

/// <summary>The symmetric QR algorithm: Householder reflections to tridiagonal form, then implicit steps with Wilkinson's shift.</summary>
internal static class SymmetricEigen
{
    private const double Precision = 1.0 / (1L << 52);

    // The shift always converges, in about two steps for each eigenvalue.
    private const int MostStepsEach = 60;

    /// <summary>The eigenvalues and unit eigenvectors of a correlation matrix, given as an array of its columns.</summary>
    public static (double[] Values, double[][] Vectors) Of(double[][] matrix)
    {
        int n = matrix.Length;
        double[][] a = Array.ConvertAll(matrix, column => column.ToArray()), vectors = Array.ConvertAll(matrix, _ => new double[n]);
        double[] diagonal = new double[n], beside = new double[n];
        for (int i = 0; i < n; i++)
        {
            vectors[i][i] = 1;
        }

        for (int k = 0; k < n; k++)
        {
            (diagonal[k], beside[k]) = (a[k][k], Reflect(a, vectors, k));
        }

        double negligible = Precision * (diagonal.Max(Math.Abs) + beside.Max(Math.Abs));
        for (int last = n - 1; last > 0; last--)
        {
            for (int step = 0; Math.Abs(beside[last - 1]) > negligible; step++)
            {
                if (step == MostStepsEach)
                {
                    throw new ArithmeticException("The eigenvalues of the covariance did not converge.");
                }

                int first = Array.FindLastIndex(beside, last - 1, entry => Math.Abs(entry) <= negligible) + 1;
                Step(diagonal, beside, vectors, first, last);
            }
        }

        return (diagonal, vectors);
    }

    // Applies to the rows and columns after k the reflection that leaves column k one entry below the diagonal, and returns that entry.
    private static double Reflect(double[][] a, double[][] vectors, int k)
    {
        double[] v = a[k][(k + 1)..];
        double length = Math.Sqrt(Dot(v, v));
        if (length < Precision * Precision)
        {
            return 0;
        }

        double entry = -Math.CopySign(length, v[0]);
        v[0] -= entry;
        double weight = 2 / Dot(v, v);
        double[] image = new double[v.Length], blend = new double[a.Length];
        for (int j = 0; j < v.Length; j++)
        {
            LinearAlgebra.AddMultiple(image, a[k + 1 + j].AsSpan(k + 1), weight * v[j]);
            LinearAlgebra.AddMultiple(blend, vectors[k + 1 + j], weight * v[j]);
        }

        LinearAlgebra.AddMultiple(image, v, -weight * Dot(v, image) / 2);
        for (int j = 0; j < v.Length; j++)
        {
            LinearAlgebra.AddMultiple(a[k + 1 + j].AsSpan(k + 1), v, -image[j]);
            LinearAlgebra.AddMultiple(a[k + 1 + j].AsSpan(k + 1), image, -v[j]);
            LinearAlgebra.AddMultiple(vectors[k + 1 + j], blend, -v[j]);
        }

        return entry;
    }

    // The first rotation carries the shift. It makes a bulge outside the band, which the others chase off the end.
    private static void Step(double[] diagonal, double[] beside, double[][] vectors, int first, int last)
    {
        double gap = (diagonal[last - 1] - diagonal[last]) / 2, corner = beside[last - 1];
        double shift = diagonal[last] - (corner * corner / (gap + Math.CopySign(ScalarMath.Hypot(gap, corner), gap)));
        double x = diagonal[first] - shift, bulge = beside[first];
        for (int k = first; k < last; k++)
        {
            double length = ScalarMath.Hypot(x, bulge);
            (double c, double s) = length > Binary64.SmallestNormal ? (x / length, -bulge / length) : (1, 0);
            if (k > first)
            {
                beside[k - 1] = length;
            }

            double difference = diagonal[k] - diagonal[k + 1], moved = s * ((s * difference) + (2 * c * beside[k]));
            x = beside[k] = (c * s * difference) + ((c - s) * (c + s) * beside[k]);
            diagonal[k] -= moved;
            diagonal[k + 1] += moved;
            bulge = -s * beside[k + 1];
            beside[k + 1] *= c;
            LinearAlgebra.Rotate(vectors[k], vectors[k + 1], c, s);
        }
    }

    private static double Dot(double[] x, double[] y) => x.Zip(y).Aggregate(0.0, (sum, pair) => sum + (pair.First * pair.Second));
}
