using System.Runtime.CompilerServices;
using static SamplerGen.CompilerServices.Binary64;

namespace SamplerGen.CompilerServices;

/// <summary>Bounds on exact results, made from operations that round to nearest.</summary>
internal static class Directed
{
    private const double Ulp = 1.0 / (1L << FractionWidth);

    // A double with none of these bits has at most 26 significant ones, so the product of two such fits.
    private const long LowHalf = (1L << 27) - 1;

    [MethodImpl(Inline)]
    public static double SumDown(double a, double b)
    {
        // Taking away the larger operand is exact (Dekker, 1971), and the other test cannot pass wrongly.
        double sum = a + b;
        long bits = ToBits(sum), tooHigh = (sum - a > b) | (sum - b > a) ? 1 : 0;
        return FromBits(bits - (-tooHigh & ((bits >> 63) | 1)));
    }

    /// <summary>A lower bound on a product of two numbers, with 0 for 0 · ∞.</summary>
    [MethodImpl(Inline)]
    public static double ProductDown(double a, double b)
    {
        double product = a * b;
        return !IsOrdinary(product) ? ExtremeProductDown(a, b) : FitsProduct(a, b) ? product : Previous(product);
    }

    [MethodImpl(Inline)]
    public static double ProductUp(double a, double b) => -ProductDown(-a, b);

    /// <summary>A lower bound on a / b for b ≥ 0, with 0 for 0 / 0.</summary>
    [MethodImpl(Inline)]
    public static double QuotientDown(double a, double b)
    {
        double quotient = a / b;
        return !IsOrdinary(quotient) ? ExtremeQuotientDown(a, b) : IsProduct(a, quotient, b) ? quotient : Previous(quotient);
    }

    /// <summary>True only if a · b is exactly <paramref name="product"/>.</summary>
    [MethodImpl(Inline)]
    public static bool IsProduct(double product, double a, double b) => FitsProduct(a, b) && a * b == product && IsOrdinary(product);

    /// <summary>The double below one that is neither 0 nor −∞.</summary>
    [MethodImpl(Inline)]
    public static double Previous(double x)
    {
        long bits = ToBits(x);
        return FromBits(bits - ((bits >> 63) | 1));
    }

    /// <summary>Moves a routine's result down by some ulp of its size plus <paramref name="floor"/>, and not past 0 from above.</summary>
    public static double Below(double value, double ulps, double floor = 0)
    {
        double finite = Math.Min(value, double.MaxValue);
        double lower = finite - (((Math.Abs(finite) + floor) * (ulps * Ulp)) + (Math.Abs(finite) < 1e-290 ? ulps * double.Epsilon : 0));
        return lower < 0 && value > 0 && floor == 0 ? 0 : lower;
    }

    public static double Above(double value, double ulps, double floor = 0) => -Below(-value, ulps, floor);

    // Certainly neither underflowed nor overflowed.
    [MethodImpl(Inline)]
    private static bool IsOrdinary(double x) => (ulong)((ToBits(x) & long.MaxValue) - SmallestNormalBits - 1) < InfinityBits - SmallestNormalBits - 1;

    [MethodImpl(Inline)]
    private static bool FitsProduct(double a, double b)
    {
        long x = ToBits(a), y = ToBits(b);
        return ((x | y) & LowHalf) == 0 || (x & FractionMask) == 0 || (y & FractionMask) == 0;
    }

    private static double ExtremeProductDown(double a, double b) =>
        a == 0 || b == 0 ? 0
        : double.IsInfinity(a) || double.IsInfinity(b) || Math.Abs(a) == 1 || Math.Abs(b) == 1 ? a * b
        : ExtremeDown(a * b);

    private static double ExtremeQuotientDown(double a, double b) =>
        a == 0 ? 0
        : double.IsInfinity(a) ? a
        : b == 0 || b == 1 || double.IsInfinity(b) ? a / b
        : ExtremeDown(a / b);

    // An underflow keeps the sign of the exact result.
    private static double ExtremeDown(double rounded) =>
        rounded == 0 ? (ToBits(rounded) < 0 ? -double.Epsilon : 0) : double.IsNegativeInfinity(rounded) ? rounded : Previous(rounded);
}
