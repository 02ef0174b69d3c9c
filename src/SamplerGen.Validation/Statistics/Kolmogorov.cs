namespace SamplerGen.Validation.Statistics;

/// <summary>
/// The two-sided Kolmogorov–Smirnov test. The choice among the methods for its distribution follows Simard and L'Ecuyer,
/// "Computing the two-sided Kolmogorov-Smirnov distribution" (2011).
/// </summary>
internal static class Kolmogorov
{
    public static FitResult Test(ReadOnlySpan<double> sortedUniforms)
    {
        var n = sortedUniforms.Length;
        var d = 0.0;
        for (var i = 0; i < n; i++)
        {
            d = Math.Max(d, Math.Max((i + 1.0) / n - sortedUniforms[i], sortedUniforms[i] - (double)i / n));
        }

        return new(d, Survival(n, d));
    }

    /// <summary>P(D ≥ d) for n values.</summary>
    public static double Survival(int n, double d)
    {
        if (n * d <= 0.5)
        {
            return 1;
        }

        // Crossing both bounds is impossible from d = 1/2 on, and has a relative chance of about exp(-6nd²) below it.
        if (d >= 0.5 || n * d * d >= 4)
        {
            return 2 * OneSided(n, d);
        }

        return 1 - (n <= 500 ? Durbin(n, d) : PelzGood(n, d * Math.Sqrt(n)));
    }

    // The exact sum of Birnbaum and Tingey (1951). Its terms are all positive.
    private static double OneSided(int n, double d)
    {
        var (sum, logChoose) = (0.0, 0.0);
        for (var j = 0; d + (double)j / n < 1; j++)
        {
            var p = d + (double)j / n;
            sum += Math.Exp(logChoose + (n - j) * Math.Log(1 - p) + (j - 1) * Math.Log(p));
            logChoose += Math.Log((n - j) / (j + 1.0));
        }

        return d * sum;
    }

    // P(D < d) is n!/nⁿ times the middle entry of Hⁿ (Durbin 1973). H is applied to one vector n times, with the factor spread over the steps.
    private static double Durbin(int n, double d)
    {
        var k = (int)Math.Ceiling(n * d);
        var (size, h) = (2 * k - 1, k - n * d);
        var matrix = new double[size, size];
        for (var row = 0; row < size; row++)
        {
            var factorial = 1.0;
            for (var column = row + 1; column >= 0; column--)
            {
                var jump = row + 1 - column;
                factorial *= Math.Max(jump, 1);
                var (first, last) = (column == 0, row == size - 1);
                var cut = ((first ? 1 : 0) + (last ? 1 : 0)) * Math.Pow(h, jump) - (first && last ? Math.Pow(Math.Max(0, 2 * h - 1), jump) : 0);
                if (column < size)
                {
                    matrix[row, column] = (1 - cut) / factorial;
                }
            }
        }

        var (vector, next) = (new double[size], new double[size]);
        vector[k - 1] = 1;
        for (var step = 1; step <= n; step++)
        {
            for (var row = 0; row < size; row++)
            {
                var sum = 0.0;
                for (var column = Math.Min(row + 1, size - 1); column >= 0; column--)
                {
                    sum += matrix[row, column] * vector[column];
                }

                next[row] = sum * step / n;
            }

            (vector, next) = (next, vector);
        }

        return vector[k - 1];
    }

    // P(√n D < z): Kolmogorov's limit and three corrections in powers of 1/√n (Pelz and Good 1976).
    private static double PelzGood(int n, double z)
    {
        var (s, root) = (z * z, Math.Sqrt(n));
        var sum = 0.0;
        for (var k = 1; k <= 12; k++)
        {
            var (h, g) = (Math.Pow(Math.PI * (k - 0.5), 2), Math.Pow(Math.PI * k, 2));
            var first = (h - s) / (6 * s * s);
            var second = (s * s * (6 * s + 2) + s * (2 * s - 5) * h + (1 - 2 * s) * h * h) / (72 * Math.Pow(z, 7));
            var third = ((5 - 30 * s) * h * h * h + s * (212 * s - 60) * h * h + s * s * (135 - 96 * s) * h - s * s * s * (30 + 90 * s)) / (6480 * Math.Pow(s, 5));
            sum += (1 / z + (first + (second + third / root) / root) / root) * Math.Exp(-h / (2 * s));
            sum += (g * (3 * s - g) / (216 * s * s * s * root) - g / (36 * s * z)) / n * Math.Exp(-g / (2 * s));
        }

        return Math.Sqrt(2 * Math.PI) * sum;
    }
}
