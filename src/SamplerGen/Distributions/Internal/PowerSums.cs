using SamplerGen.CompilerServices;

namespace SamplerGen.Distributions;

/// <summary>Sums of powers of the integers, in a time that does not depend on how many there are.</summary>
internal static class PowerSums
{
    // From this term on, the Euler–Maclaurin formula with five corrections is right to 1e-15 of the sum.
    private const int FirstEstimated = 16;

    // B(2j) / (2j)!.
    private static ReadOnlySpan<double> Corrections => [1.0 / 12, -1.0 / 720, 1.0 / 30240, -1.0 / 1209600, 1.0 / 47900160];

    /// <summary>The sum of k^−s for k from 2 to n, where s is at least −2.</summary>
    public static double FromTwo(double s, long n)
    {
        double sum = n >= FirstEstimated ? Estimate(s, FirstEstimated, n) : 0;
        for (long k = Math.Min(n, FirstEstimated - 1); k >= 2; k--)
        {
            sum += ScalarMath.Pow(k, -s);
        }

        return sum;
    }

    private static double Estimate(double s, double from, double to)
    {
        double first = ScalarMath.Pow(from, -s), last = ScalarMath.Pow(to, -s), span = ScalarMath.Log(to / from);
        if (first == 0)
        {
            return 0;
        }

        double integral = from * first * (s == 1 ? span : ScalarMath.ExpM1((1 - s) * span) / (1 - s));
        return integral + (0.5 * (first + last)) + (first * Correction(s, from)) - (last * Correction(s, to));
    }

    // The corrections at one end, over the term there.
    private static double Correction(double s, double x)
    {
        double sum = 0, derivative = s / x;
        foreach (double coefficient in Corrections)
        {
            sum += coefficient * derivative;
            derivative *= (s + 1) * (s + 2) / (x * x);
            s += 2;
        }

        return sum;
    }
}
