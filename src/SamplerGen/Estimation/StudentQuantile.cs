using SamplerGen.CompilerServices;

namespace SamplerGen;

/// <summary>Critical values of Student's t, after Abramowitz and Stegun, "Handbook of Mathematical Functions", section 26.7.</summary>
internal static class StudentQuantile
{
    // From here on the expansion is good to 1e-9 of t at every level that a double can hold.
    private const int ExpansionFrom = 2000;

    /// <summary>The t for which P(|T| ≤ t) is <paramref name="level"/>.</summary>
    public static double TwoSided(double level, long freedom)
    {
        if (freedom >= ExpansionFrom)
        {
            return Expand(-SpecialMath.NormalQuantile((1 - level) / 2), freedom);
        }

        double low = 0, high = Math.PI / 2;
        for (int step = 0; step < 60; step++)
        {
            double middle = (low + high) / 2;
            (low, high) = Within(middle, (int)freedom) < level ? (middle, high) : (low, middle);
        }

        return Math.Sqrt(freedom) * ScalarMath.Tan(high);
    }

    // P(|T| ≤ √freedom · tan angle): the finite sums 26.7.3 and 26.7.4.
    private static double Within(double angle, int freedom)
    {
        bool odd = freedom % 2 == 1;
        double cos = ScalarMath.Cos(angle), term = odd ? cos : 1, sum = 0;
        for (int power = odd ? 1 : 0; power <= freedom - 2; power += 2)
        {
            sum += term;
            term *= cos * cos * (power + 1) / (power + 2);
        }

        sum *= ScalarMath.Sin(angle);
        return odd ? (angle + sum) * (2 / Math.PI) : sum;
    }

    // The series 26.7.5 in 1 / freedom.
    private static double Expand(double z, double freedom)
    {
        double s = z * z;
        double g1 = (s + 1) / 4;
        double g2 = ((((5 * s) + 16) * s) + 3) / 96;
        double g3 = ((((((3 * s) + 19) * s) + 17) * s) - 15) / 384;
        double g4 = ((((((((79 * s) + 776) * s) + 1482) * s) - 1920) * s) - 945) / 92160;
        return z * (1 + ((g1 + ((g2 + ((g3 + (g4 / freedom)) / freedom)) / freedom)) / freedom));
    }
}
