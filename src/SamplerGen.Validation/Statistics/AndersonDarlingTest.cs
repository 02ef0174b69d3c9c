namespace SamplerGen.Validation.Statistics;

/// <summary>The Anderson–Darling test against a distribution that is fully specified.</summary>
internal static class AndersonDarlingTest
{
    // The fitted correction tends to 0.0006/n instead of 0, which would put a floor under p. Below this p its ratio to p is held.
    private const double SmallestFitted = 0.002;

    public static FitResult Test(ReadOnlySpan<double> sortedUniforms)
    {
        var n = sortedUniforms.Length;
        var statistic = 0.0;
        for (var i = 0; i < n; i++)
        {
            var (u, rank) = (sortedUniforms[i], (i + 0.5) / n);
            statistic -= 1 + 2 * (rank * Math.Log(u) + (1 - rank) * Math.Log(1 - u));
        }

        return new(statistic, Survival(n, statistic));
    }

    /// <summary>P(A² ≥ z) for n values.</summary>
    public static double Survival(int n, double z)
    {
        if (n == 1)
        {
            var q = Math.Min(1, 4 * Math.Exp(-1 - z));
            return q / (1 + Math.Sqrt(1 - q));
        }

        var p = Limit(z);
        var fitted = Math.Max(p, SmallestFitted);
        return p * (1 - Correction(n, 1 - fitted) / fitted);
    }

    /// <summary>
    /// P(A² ≥ z) as n grows, to full relative accuracy in the tail. The limit is Σ χ²/(j(j + 1)), and Smirnov's formula gives its
    /// tail as an alternating sum of integrals between those j(j + 1). Gauss–Chebyshev nodes absorb the poles at their ends.
    /// </summary>
    public static double Limit(double z)
    {
        const int Nodes = 200;
        if (z < 0.025)
        {
            return 1;
        }

        var sum = 0.0;
        for (var k = 1; z * (k * (2 * k - 1) - 1) < 40; k++)
        {
            for (var i = 0; i < Nodes; i++)
            {
                var (sin, cos) = Math.SinCos(Math.PI * (i + 0.5) / Nodes);
                var root = 4 * k + cos;
                var y = (root * root - 1) / 4;
                var term = Math.Exp(-z * y / 2) * root * sin / Math.Sqrt(y * Math.Cos(Math.PI / 2 * cos));
                sum += k % 2 == 1 ? term : -term;
            }
        }

        return Math.Min(1, sum * Math.Sqrt(Math.PI) / (2 * Nodes));
    }

    // What to add to the limiting CDF x for n values: the fit of Marsaglia and Marsaglia, "Evaluating the Anderson-Darling distribution" (2004).
    private static double Correction(double n, double x)
    {
        var knee = 0.01265 + 0.1757 / n;
        if (x < knee)
        {
            var t = x / knee;
            return Math.Sqrt(t) * (1 - t) * (49 * t - 102) * (0.00006 + (0.00078 + 0.0037 / n) / n) / n;
        }

        return x < 0.8
            ? MathNet.Numerics.Polynomial.Evaluate((x - knee) / (0.8 - knee), -0.00022633, 6.54034, -14.6538, 14.458, -8.259, 1.91864) * (0.04213 + 0.01365 / n) / n
            : MathNet.Numerics.Polynomial.Evaluate(x, -130.2137, 745.2337, -1705.091, 1950.646, -1116.360, 255.7844) / n;
    }
}
