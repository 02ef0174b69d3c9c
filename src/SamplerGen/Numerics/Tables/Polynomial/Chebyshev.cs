namespace SamplerGen.CompilerServices.Quantiles;

/// <summary>Interpolation at the 17 Chebyshev points of [-1, 1], ends included, and its integral (Clenshaw and Curtis, 1960).</summary>
internal static class Chebyshev
{
    public const int Degree = 16;

    private static readonly double[] Cosines = [.. Enumerable.Range(0, 2 * Degree).Select(i => ScalarMath.CosPi((double)i / Degree))];

    /// <summary>The nodes rise from -1 to 1.</summary>
    public static double Node(int i) => -Cosines[i];

    public static double[] Series(double[] values)
    {
        double[] series = new double[Degree + 1], cosines = Cosines;
        for (int k = 0; k <= Degree; k++)
        {
            double sign = (k & 1) == 0 ? 1 : -1;
            double sum = ((values[Degree] + (sign * values[0])) / 2) + (values[Degree / 2] * cosines[(k * Degree / 2) & ((2 * Degree) - 1)]);
            for (int j = 1; j < Degree / 2; j++)
            {
                sum += (values[Degree - j] + (sign * values[j])) * cosines[(k * j) & ((2 * Degree) - 1)];
            }

            series[k] = sum * (k is 0 or Degree ? 1.0 / Degree : 2.0 / Degree);
        }

        return series;
    }

    /// <summary>The series of the integral from -1.</summary>
    public static double[] Integral(double[] series)
    {
        double[] integral = new double[Degree + 2];
        for (int k = Degree + 1; k > 0; k--)
        {
            integral[k] = (((k == 1 ? 2 : 1) * series[k - 1]) - (k < Degree ? series[k + 1] : 0)) / (2 * k);
            integral[0] += (k & 1) == 0 ? -integral[k] : integral[k];
        }

        return integral;
    }

    public static double Sum(double[] series, double z)
    {
        double next = 0, afterNext = 0, twice = 2 * z;
        for (int k = series.Length - 1; k > 0; k--)
        {
            (next, afterNext) = (series[k] - afterNext + (twice * next), next);
        }

        return series[0] - afterNext + (z * next);
    }

    /// <summary>Moves values from nodes that were rounded to doubles onto the true nodes, by the barycentric formula.</summary>
    public static void Straighten(double[] rounded, double[] values)
    {
        double[] weights = new double[Degree + 1], given = [.. values];
        for (int i = 0; i <= Degree; i++)
        {
            double product = 1;
            for (int j = 0; j <= Degree; j++)
            {
                product *= i == j ? 1 : rounded[i] - rounded[j];
            }

            weights[i] = 1 / product;
        }

        for (int i = 1; i < Degree; i++)
        {
            double z = Node(i), change = 0, sum = weights[i];
            for (int j = 0; j <= Degree; j++)
            {
                double term = i == j ? 0 : weights[j] * (z - rounded[i]) / (z - rounded[j]);
                change += term / weights[i] * (given[j] - given[i]);
                sum += term;
            }

            values[i] += change * (weights[i] / sum);
        }
    }
}
