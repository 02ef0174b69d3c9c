using System.Runtime.CompilerServices;
using SamplerGen.CompilerServices;

namespace SamplerGen;

// An exponential turns the absolute error of its argument into a relative one, so arguments in the hundreds are
// carried as a sum of two doubles (Dekker, 1971).
public static partial class SpecialMath
{
    // ln 2 in two parts, the first so short that its product with an exponent is exact.
    private const double LnTwoHigh = 0.6931471803691238;
    private const double LnTwoLow = 1.9082149292705877e-10;

    // y ln x is the result plus the part lost, for a positive normal x. ScalarMath.Pow would lose about y / 2 ulp.
    private static double PreciseLogPow(double x, double y, out double lost)
    {
        // x = m 2^k with m between √½ and √2, and ln m = 2 atanh u with u = (m − 1) / (m + 1).
        long bits = BitConverter.DoubleToInt64Bits(x);
        long k = (bits - BitConverter.DoubleToInt64Bits(SqrtHalf)) >> 52;
        double m = BitConverter.Int64BitsToDouble(bits - (k << 52));
        double divisor = Sum(1, m, out double divisorLost);
        double u = (m - 1) / divisor;
        double back = Product(u, divisor, out double backLost);
        double uLost = (m - 1 - back - backLost - u * divisorLost) / divisor;

        double square = u * u;
        double head = Sum(k * LnTwoHigh, 2 * u, out double headLost);
        double tail = 2 * u * square * AtanhFit(square) + (2 * uLost * (1 + square) + headLost + k * LnTwoLow);
        double log = Sum(head, tail, out double logLost);
        double product = Product(y, log, out lost);
        lost += y * logLost;
        return product;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static double Sum(double a, double b, out double lost)
    {
        double sum = a + b;
        double fromB = sum - a;
        lost = a - (sum - fromB) + (b - fromB);
        return sum;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static double Product(double a, double b, out double lost)
    {
        double aHigh = UpperHalf(a);
        double bHigh = UpperHalf(b);
        double product = a * b;
        lost = aHigh * bHigh - product + aHigh * (b - bHigh) + (a - aHigh) * b;
        return product;
    }

    // Masking cannot overflow, as Dekker's split can.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static double UpperHalf(double x) => BitConverter.Int64BitsToDouble(BitConverter.DoubleToInt64Bits(x) & (-1L << 27));
}
