using System.Runtime.CompilerServices;
using static SamplerGen.CompilerServices.Binary64;
using static SamplerGen.CompilerServices.Coefficients;

namespace SamplerGen.CompilerServices;

public static partial class ScalarMath
{
    /// <summary>3^33 is the last power of three that a double holds, so higher powers are exact only for powers of two.</summary>
    internal const double LongestProduct = 33;

    /// <summary>Within this distance of zero, 2^t is a normal number.</summary>
    internal const double PowNormalLimit = 1021;

    /// <summary>Beyond this distance from zero, 2^t has rounded to zero or infinity.</summary>
    internal const double PowLimit = 1100;

    /// <summary>Keeps so few bits of a double that its product with an exponent is exact.</summary>
    internal const long HighPartMask = -1L << 12;

    /// <summary>
    /// x to the power y, exact when y is an integer and a double holds the result. The error grows with |y|,
    /// but not with the exponent of x.
    /// </summary>
    [MethodImpl(Inline)]
    public static double Pow(double x, double y)
    {
        if (IsPositiveNormal(x) && !IsShortExponent(y))
        {
            double r = ReducePower(SplitNormal(x, out double k), k, y, out double rounded);
            if (Math.Abs(rounded - Rounder) <= PowNormalLimit)
            {
                return ScaleNormal(1 + ExpM1NearZero(r), rounded);
            }
        }

        return PowOfUnusual(x, y);
    }

    /// <summary>Whether y is a small multiple of 1/2, so that x^y is taken by multiplying.</summary>
    [MethodImpl(Inline)]
    internal static bool IsShortExponent(double y) => (ToBits(y) << 18) == 0 && Math.Abs(y) <= LongestProduct && IsInteger(y + y);

    [MethodImpl(Inline)]
    private static bool IsInteger(double y) => Math.Floor(y) == y;

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static double PowOfUnusual(double x, double y)
    {
        double magnitude = IsShortExponent(y) ? PowByProduct(Math.Abs(x), y) : PowByLog(Math.Abs(x), y);
        if (x > 0)
        {
            return magnitude;
        }

        if (IsInteger(y))
        {
            return IsInteger(y * 0.5) ? magnitude : TimesSignOf(magnitude, x);
        }

        return x < 0 && x > double.NegativeInfinity ? double.NaN : magnitude;
    }

    [MethodImpl(Inline)]
    private static double PowByProduct(double x, double y)
    {
        int halves = (int)(2 * Math.Abs(y));
        double product = (halves & 1) != 0 ? Math.Sqrt(x) : 1;
        double square = x;
        for (int n = halves >> 1; n != 0; n >>= 1)
        {
            if ((n & 1) != 0)
            {
                product *= square;
            }

            square *= square;
        }

        // The reciprocal of a product that overflowed may still be a subnormal.
        return y >= 0 ? product : double.IsPositiveInfinity(product) ? PowByLog(x, y) : 1 / product;
    }

    private static double PowByLog(double x, double y)
    {
        if (IsPositiveFinite(x))
        {
            double r = ReducePower(Split(x, out double k), k, y, out double rounded);
            if (Math.Abs(rounded - Rounder) <= PowLimit)
            {
                return Scale(1 + ExpM1NearZero(r), rounded);
            }
        }

        double direction = y * (x - 1);
        return x == 1 ? 1 : direction > 0 ? double.PositiveInfinity : direction < 0 ? 0 : double.NaN;
    }

    /// <summary>
    /// The r for which (m 2^k)^y is 2^n exp r; <paramref name="rounded"/> is n + <see cref="Rounder"/>.
    /// The product yk is carried exactly, so only y log m, at most 0.35 |y|, brings an error.
    /// </summary>
    [MethodImpl(Inline)]
    private static double ReducePower(double m, double k, double y, out double rounded)
    {
        double yHigh = FromBits(ToBits(y) & HighPartMask);
        double whole = yHigh * k;
        double rest = (y - yHigh) * k;
        double log = LogNearOne(m);
        rounded = (y * Log2OfE * log) + whole + Rounder;
        return ((whole - (rounded - Rounder)) * Ln2) + ((y * log) + (rest * Ln2));
    }
}
