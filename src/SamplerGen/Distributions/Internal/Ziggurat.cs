using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;
using SamplerGen.CompilerServices;

namespace SamplerGen.Distributions;

/// <summary>
/// The trial of Marsaglia and Tsang's ziggurat (2000) for the normal density. One word names a point: bits 0 to 9 the
/// layer, bit 11 the sign, and bits 12 to 63 the magnitude; Doornik (2005) shows why they must not overlap. A point
/// under the layer above, in the core, is accepted at once, as 99.6% are.
/// </summary>
internal static partial class Ziggurat
{
    private const ulong SignBit = 1UL << 63;
    private const int SignShift = 52;

    /// <summary>The point that a word names, and whether it is in the core.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool Propose(ulong word, out double x)
    {
        ref double width = ref WidthOf(word);
        double magnitude = Uniforms.FromWord(word) * width;
        x = WithSign(magnitude, word);
        return magnitude < Unsafe.Add(ref width, 1);
    }

    /// <summary>The points that four words name, and the mask of those in the core. Needs AVX2.</summary>
    /// <param name="first">The first word.</param>
    /// <param name="stride">The distance from each word to the next.</param>
    /// <param name="words">The same four words, as a vector.</param>
    /// <param name="inCore">The mask.</param>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes4 Propose(ref ulong first, nuint stride, Lanes4 words, out Lanes4 inCore)
    {
        ref ulong third = ref Unsafe.Add(ref first, 2 * stride);
        Lanes4 widths = ReadPairs(
            ref WidthOf(first), ref WidthOf(Unsafe.Add(ref first, stride)), ref WidthOf(third), ref WidthOf(Unsafe.Add(ref third, stride)), out Lanes4 above);
        Lanes4 magnitude = Uniforms.FromWords(words) * widths;
        inCore = magnitude < above;
        return magnitude | (Lanes4.ShiftLeft(words, SignShift) & Lanes4.SplatBits(SignBit));
    }

    /// <summary>Reads two neighbours at each of four places: the firsts, and the <paramref name="seconds"/>. It is quicker than two gathers.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes4 ReadPairs(ref double a, ref double b, ref double c, ref double d, out Lanes4 seconds)
    {
        Vector256<double> even = Vector128.LoadUnsafe(ref a).ToVector256Unsafe().WithUpper(Vector128.LoadUnsafe(ref c));
        Vector256<double> odd = Vector128.LoadUnsafe(ref b).ToVector256Unsafe().WithUpper(Vector128.LoadUnsafe(ref d));
        seconds = Unsafe.BitCast<Vector256<double>, Lanes4>(Avx.UnpackHigh(even, odd));
        return Unsafe.BitCast<Vector256<double>, Lanes4>(Avx.UnpackLow(even, odd));
    }

    /// <summary>Whether a point outside the core stands for the tail. If not, it is in a wedge.</summary>
    public static bool IsTail(ulong word) => word % Layers == 0;

    /// <summary>The value of a point in the tail, by inversion: the area beyond the value is that of the rectangle beyond the point.</summary>
    public static double Tail(ulong word) =>
        WithSign(-SpecialMath.NormalQuantile((1 - Uniforms.FromWord(word)) * (Area / SpecialMath.SqrtTwoPi)), word);

    /// <summary>The share of its layer's height that lies under the curve, at a point in a wedge.</summary>
    public static double WedgeShare(ulong word, double x)
    {
        double width = WidthOf(word);
        return (ScalarMath.Exp(-0.5 * x * x) - ScalarMath.Exp(-0.5 * width * width)) * width * (1 / Area);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ref double WidthOf(ulong word) => ref Unsafe.Add(ref MemoryMarshal.GetReference(Widths), (nuint)(word % Layers));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static double WithSign(double magnitude, ulong word) =>
        BitConverter.UInt64BitsToDouble(BitConverter.DoubleToUInt64Bits(magnitude) | ((word << SignShift) & SignBit));
}
