namespace SamplerGen.Distributions;

/// <summary>
/// Finds a lower triangular L with LLᵀ = Σ. It works on the correlations, so that its tolerances do not depend on the
/// units of the axes. A matrix is an array of its columns.
/// </summary>
internal static class CovarianceFactor
{
    // What the rounding in a computed covariance may leave of asymmetry, or of a negative eigenvalue.
    private const double Tolerance = 1e-9;

    // Rounding can leave a singular matrix with small positive pivots. Below this, the eigenvalues decide.
    private const double ClearPivot = 1e-6;

    // Times the dimension and the greatest eigenvalue, this is the noise in an eigenvalue.
    private const double Rounding = 1e-15;

    /// <summary>The columns of L: as many as the rank.</summary>
    public static double[][] Of(double[,] covariance)
    {
        double[] scales = new double[covariance.GetLength(0)];
        double[][] correlations = Correlations(covariance, scales);
        double[][] columns = Cholesky(correlations, ClearPivot) ?? NearlySingular(correlations, nameof(covariance));
        foreach (double[] column in columns)
        {
            for (int i = 0; i < column.Length; i++)
            {
                column[i] *= scales[i];
            }
        }

        return columns;
    }

    private static double[][] Correlations(double[,] covariance, double[] scales)
    {
        foreach (double entry in covariance)
        {
            Require.That(entry, double.IsFinite(entry), "must have finite entries", nameof(covariance));
        }

        var result = new double[scales.Length][];
        for (int i = 0; i < scales.Length; i++)
        {
            if (covariance[i, i] < 0)
            {
                throw Refuse($"positive semidefinite, but the variance at [{i}, {i}] is {covariance[i, i]}", nameof(covariance));
            }

            scales[i] = Math.Sqrt(covariance[i, i]);
            result[i] = new double[scales.Length];
            result[i][i] = scales[i] > 0 ? 1 : 0;
            for (int j = 0; j < i; j++)
            {
                double below = covariance[i, j], above = covariance[j, i];
                if (Math.Abs(below - above) > Tolerance * scales[i] * scales[j])
                {
                    throw Refuse($"symmetric, but [{j}, {i}] is {above} and [{i}, {j}] is {below}", nameof(covariance));
                }

                double both = below + ((above - below) / 2), correlation = both == 0 ? 0 : both / scales[i] / scales[j];
                if (Math.Abs(correlation) > 1 + Tolerance)
                {
                    throw Refuse($"positive semidefinite, but [{j}, {i}] makes a correlation of {correlation}", nameof(covariance));
                }

                result[i][j] = result[j][i] = correlation;
            }
        }

        return result;
    }

    private static double[][]? Cholesky(double[][] matrix, double leastPivot)
    {
        var columns = new double[matrix.Length][];
        for (int j = 0; j < matrix.Length; j++)
        {
            double[] column = columns[j] = new double[matrix.Length];
            matrix[j].AsSpan(j).CopyTo(column.AsSpan(j));
            for (int k = 0; k < j; k++)
            {
                LinearAlgebra.AddMultiple(column.AsSpan(j), columns[k].AsSpan(j), -columns[k][j]);
            }

            if (!(column[j] > leastPivot))
            {
                return null;
            }

            double root = Math.Sqrt(column[j]);
            for (int i = j; i < column.Length; i++)
            {
                column[i] /= root;
            }
        }

        return columns;
    }

    private static double[][] NearlySingular(double[][] correlations, string name)
    {
        (double[] values, double[][] vectors) = SymmetricEigen.Of(correlations);
        double least = values.Min(), greatest = values.Max(), noise = Rounding * values.Length * greatest;
        if (least < -Tolerance * greatest)
        {
            throw Refuse($"positive semidefinite, but its correlation matrix has the eigenvalue {least}", name);
        }

        if (least > noise && Cholesky(correlations, 0) is { } full)
        {
            return full;
        }

        double[][] columns = [.. values.Zip(vectors).Where(pair => pair.First > noise).Select(pair => Array.ConvertAll(pair.Second, x => x * Math.Sqrt(pair.First)))];
        LinearAlgebra.MakeLowerTriangular(columns);
        return columns;
    }

    private static ArgumentException Refuse(FormattableString requirement, string name) => new($"{name} must be {FormattableString.Invariant(requirement)}.", name);
}
