using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;

namespace SamplerGen.CompilerServices;

/// <summary>The permutations that move a mask's lanes to the front of a vector.</summary>
internal static class SetBits
{
    // Constant data needs no initialisation check inside a hot loop. Row m holds the places of m's set bits, as 32-bit halves.
    private static ReadOnlySpan<uint> NibbleHalves =>
    [
        0, 1, 0, 1, 0, 1, 0, 1, 0, 1, 0, 1, 0, 1, 0, 1, 2, 3, 0, 1, 0, 1, 0, 1, 0, 1, 2, 3, 0, 1, 0, 1,
        4, 5, 0, 1, 0, 1, 0, 1, 0, 1, 4, 5, 0, 1, 0, 1, 2, 3, 4, 5, 0, 1, 0, 1, 0, 1, 2, 3, 4, 5, 0, 1,
        6, 7, 0, 1, 0, 1, 0, 1, 0, 1, 6, 7, 0, 1, 0, 1, 2, 3, 6, 7, 0, 1, 0, 1, 0, 1, 2, 3, 6, 7, 0, 1,
        4, 5, 6, 7, 0, 1, 0, 1, 0, 1, 4, 5, 6, 7, 0, 1, 2, 3, 4, 5, 6, 7, 0, 1, 0, 1, 2, 3, 4, 5, 6, 7,
    ];

    /// <summary>The permutation of 32-bit halves that moves the doubles of a four-bit mask to the front.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector256<uint> HalvesOfNibble(uint mask) => Vector256.LoadUnsafe(ref MemoryMarshal.GetReference(NibbleHalves), 8 * mask);

    /// <summary>The places of the set bits of an eight-bit mask, lowest first, one in each byte.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ulong OfByte(uint mask) =>
        Bmi2.X64.ParallelBitExtract(0x0706_0504_0302_0100, Bmi2.X64.ParallelBitDeposit(mask, 0x0101_0101_0101_0101) * 0xFF);
}
