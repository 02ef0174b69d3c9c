using static SamplerGen.CompilerServices.Binary64;
using static SamplerGen.CompilerServices.Coefficients;

namespace SamplerGen.CompilerServices;

public static partial class ScalarMath
{
    /// <summary>Adding this rounds to a multiple of 2^-16.</summary>
    internal const double CbrtRounder = Rounder / (1 << 16);

    /// <summary>Values between this and its reciprocal can be squared and added safely.</summary>
    internal const double HypotLimit = 1e150;

    /// <summary>The binary exponent that brings any other value into that range.</summary>
    internal const double HypotShift = 600;

    /// <summary>The cube root, exact on cubes.</summary>
    public static double Cbrt(double x)
    {
        if (!IsPositiveFinite(Math.Abs(x)))
        {
            return x;
        }

        double m = Split(Math.Abs(x), out double k);
        double third = (k * (1.0 / 3)) + Rounder - Rounder;
        double j = k - (3 * third);
        double m2 = m * m;
        double guess = (Cbrt0 + (Cbrt1 * m)) + (m2 * ((Cbrt2 + (Cbrt3 * m)) + (m2 * (Cbrt4 + (Cbrt5 * m)))));

        // A root of 17 bits has an exact cube, so the binomial series in d corrects it to well under an ulp.
        double root = (guess * (1 + (j * (CbrtOdd + (CbrtEven * j))))) + CbrtRounder - CbrtRounder;
        double cube = root * root * root;
        double d = ((m * TwoTo(j)) - cube) / cube;
        double series = (1.0 / 3) + (d * ((-1.0 / 9) + (5.0 / 81 * d)));
        return TimesSignOf((root + (root * d * series)) * TwoTo(third), x);
    }

    /// <summary>√(x² + y²), without overflow or underflow on the way.</summary>
    public static double Hypot(double x, double y)
    {
        if (double.IsInfinity(x) || double.IsInfinity(y))
        {
            return double.PositiveInfinity;
        }

        double size = Math.Abs(x) + Math.Abs(y);
        double shift = size > HypotLimit ? -HypotShift : size < 1 / HypotLimit ? HypotShift : 0;
        x *= TwoTo(shift);
        y *= TwoTo(shift);
        return Math.Sqrt((x * x) + (y * y)) * TwoTo(-shift);
    }
}
