using System.Runtime.CompilerServices;
using static SamplerGen.CompilerServices.Binary64;
using static SamplerGen.CompilerServices.Coefficients;

namespace SamplerGen.CompilerServices;

/// <summary>
/// Reduces an angle of any size by π/2 in integer arithmetic (Payne and Hanek, "Radian reduction for
/// trigonometric functions", 1983).
/// </summary>
internal static class HugeAngle
{
    /// <summary>x - nπ/2 for the nearest n, and n modulo 4, for x of at least 1.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public static (double Angle, long Quadrant) Reduce(double x)
    {
        if (double.IsInfinity(x))
        {
            return (double.NaN, 0);
        }

        // x is significand 2^exponent. Earlier bits of 2/π than these 192 add only whole turns.
        ulong significand = (ulong)((ToBits(x) & FractionMask) | SmallestNormalBits);
        int exponent = (int)(ToBits(x) >> FractionWidth) - Bias - FractionWidth;
        int start = exponent + 62;
        ulong first = BitsOfTwoOverPi(start);
        ulong second = BitsOfTwoOverPi(start + 64);
        ulong third = BitsOfTwoOverPi(start + 128);

        // The top 128 bits of the product modulo 2^192: two bits of quadrant, then the fraction.
        ulong carried = MultiplyHigh(significand, third);
        ulong low = (significand * second) + carried;
        ulong high = (significand * first) + MultiplyHigh(significand, second) + (low < carried ? 1UL : 0);
        long quadrant = (long)((high + (1UL << 61)) >> 62);
        (high, low) = ((high << 2) | (low >> 62), low << 2);

        bool negative = (long)high < 0;
        if (negative)
        {
            (high, low) = (~high, ~low);
        }

        // No double is within 2^-62 of a multiple of π/2, so 64 good bits remain.
        int zeros = 0;
        for (; zeros < 64 && (long)high >= 0; zeros++)
        {
            (high, low) = ((high << 1) | (low >> 63), low << 1);
        }

        double angle = (long)(MultiplyHigh(high, QuarterPiFixed) >> 1) * TwoTo(-62 - zeros);
        return (negative ? -angle : angle, quadrant);
    }

    private static ulong BitsOfTwoOverPi(int start)
    {
        int shift = start % 64;
        return (TwoOverPiDigits[start / 64] << shift) | (TwoOverPiDigits[(start / 64) + 1] >> 1 >> (63 - shift));
    }

    // netstandard2.0 has no 64-bit Math.BigMul.
    private static ulong MultiplyHigh(ulong a, ulong b)
    {
        ulong aLow = (uint)a;
        ulong bLow = (uint)b;
        ulong cross = ((a >> 32) * bLow) + ((aLow * bLow) >> 32);
        return ((a >> 32) * (b >> 32)) + (cross >> 32) + (((aLow * (b >> 32)) + (uint)cross) >> 32);
    }
}
