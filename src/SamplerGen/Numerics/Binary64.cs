using System.Runtime.CompilerServices;

namespace SamplerGen.CompilerServices;

/// <summary>The layout of a double, and the exact operations on it that the elementary functions need.</summary>
internal static class Binary64
{
    public const MethodImplOptions Inline = MethodImplOptions.AggressiveInlining;

    public const int FractionWidth = 52;
    public const int Bias = 1023;
    public const long FractionMask = (1L << FractionWidth) - 1;
    public const long OneBits = (long)Bias << FractionWidth;
    public const long SmallestNormalBits = 1L << FractionWidth;
    public const long InfinityBits = 0x7FFL << FractionWidth;
    public const double SmallestNormal = 2.2250738585072014e-308;

    /// <summary>Adding this rounds a value below 2^51 to an integer, which the low bits of the sum then hold.</summary>
    public const double Rounder = 3L << 51;

    /// <summary>Two to this power makes any subnormal normal.</summary>
    public const int SubnormalShift = 54;
    public const double SubnormalScale = 1L << SubnormalShift;

    [MethodImpl(Inline)]
    public static long ToBits(double x) => BitConverter.DoubleToInt64Bits(x);

    [MethodImpl(Inline)]
    public static double FromBits(long bits) => BitConverter.Int64BitsToDouble(bits);

    [MethodImpl(Inline)]
    public static bool IsPositiveNormal(double x) => (ulong)(ToBits(x) - SmallestNormalBits) < InfinityBits - SmallestNormalBits;

    /// <summary>Negates <paramref name="value"/> if the sign bit of <paramref name="sign"/> is set.</summary>
    [MethodImpl(Inline)]
    public static double TimesSignOf(double value, double sign) => FromBits(ToBits(value) ^ (ToBits(sign) & long.MinValue));

    /// <summary>2^n for an integer n from -1022 to 1023.</summary>
    [MethodImpl(Inline)]
    public static double TwoTo(double n) => FromBits(ToBits(n + (Rounder + Bias)) << FractionWidth);
}
