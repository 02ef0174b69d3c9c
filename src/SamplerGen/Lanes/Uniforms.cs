using System.Runtime.CompilerServices;

namespace SamplerGen.CompilerServices;

/// <summary>
/// Turns a word w into ((w &gt;&gt; 12) + ½) / 2^52. The result is never 0 or 1, and 1 − u is exact and on the same grid.
/// </summary>
internal static class Uniforms
{
    private const ulong BitsOfOne = 0x3FF0_0000_0000_0000;

    // 1 − 2^-53. Taking it from a double in [1, 2) leaves an odd multiple of 2^-53 below 1, so nothing is rounded.
    private const double Offset = 1 - (1.0 / (1L << 53));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double FromWord(ulong word) => BitConverter.UInt64BitsToDouble((word >> 12) | BitsOfOne) - Offset;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static V FromWords<V>(V words)
        where V : struct, ILanes<V> => (V.ShiftRight(words, 12) | V.SplatBits(BitsOfOne)) - V.Splat(Offset);
}
