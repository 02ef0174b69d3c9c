using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace SamplerGen.CompilerServices;

/// <summary>The permutations that move a mask's lanes to the front of a vector.</summary>
internal static class SetBits
{
    // Constant data needs no initialisation check inside a hot loop. Entry m holds the places of m's set bits, a byte each.
    private static ReadOnlySpan<uint> NibblePlaces =>
    [
        0x00000000, 0x00000000, 0x00000001, 0x00000100, 0x00000002, 0x00000200, 0x00000201, 0x00020100,
        0x00000003, 0x00000300, 0x00000301, 0x00030100, 0x00000302, 0x00030200, 0x00030201, 0x03020100,
    ];

    // The same places, as the two 32-bit halves of each double that AVX2 permutes.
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

    /// <summary>The places of the set bits of a four-bit mask, lowest first, one in each byte.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static uint OfNibble(uint mask) => Unsafe.Add(ref MemoryMarshal.GetReference(NibblePlaces), mask);

    /// <summary>The places of the set bits of an eight-bit mask, lowest first, one in each byte.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ulong OfByte(uint mask) =>
        OfNibble(mask & 15) | ((ulong)(OfNibble(mask >> 4) + 0x04040404) << (8 * (int)uint.PopCount(mask & 15)));
}
