using SamplerGen.CompilerServices;

namespace SamplerGen.Distributions;

/// <summary>The modified Bessel function I of order ν at z, in the two forms that densities need.</summary>
internal static class Bessel
{
    /// <summary>The radius √(ν² + z²) below which the series cannot overflow, and from which the expansion is right to 1e-14.</summary>
    public const double LargeRadius = 500;

    /// <summary>The logarithm of the power series, log(Γ(ν + 1) I(z) / (z / 2)^ν).</summary>
    /// <param name="shape">ν + 1, above 0.</param>
    /// <param name="z">Below <see cref="LargeRadius"/>.</param>
    public static double LogSeries(double shape, double z)
    {
        // The terms after the first are summed times the shape, which may be too small to divide by.
        double quarter = z * z / 4, term = quarter, sum = quarter;
        for (int j = 1; term > sum * 1e-17; j++)
        {
            term *= quarter / ((j + 1) * (shape + j));
            sum += term;
        }

        return ScalarMath.Log(shape + sum) - ScalarMath.Log(shape);
    }

    /// <summary>log I(z) − radius + ν asinh(ν / z), by five terms of Debye's uniform expansion.</summary>
    public static double LogAmplitude(double order, double radius)
    {
        double r = 1 / radius, q = order * r * (order * r);
        double u1 = (3 - (5 * q)) / 24;
        double u2 = (81 - (q * (462 - (q * 385)))) / 1152;
        double u3 = (30375 - (q * (369603 - (q * (765765 - (q * 425425)))))) / 414720;
        double u4 = (4465125 - (q * (94121676 - (q * (349922430 - (q * (446185740 - (q * 185910725)))))))) / 39813120;
        return ScalarMath.Log1P(r * (u1 + (r * (u2 + (r * (u3 + (r * u4))))))) - (0.5 * ScalarMath.Log(radius)) - NormalCurve.LogSqrtTwoPi;
    }
}
