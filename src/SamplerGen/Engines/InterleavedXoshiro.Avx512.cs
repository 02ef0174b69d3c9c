using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;

namespace SamplerGen.Engines;

internal sealed partial class InterleavedXoshiro
{
    /// <summary>
    /// Writes an even number of rows, two a turn. With all eight lanes in one register the plain step waits on its own results, so two
    /// steps are multiplied out into three-way exclusive ors, which shortens the chain by half. The third state word
    /// drops out: the second word of the next step, s1 ^ s2 ^ s0, is carried in its place.
    /// </summary>
    [MethodImpl(MethodImplOptions.NoInlining | MethodImplOptions.AggressiveOptimization)]
    public void FillPairsOfRows(Span<ulong> words)
    {
        ref ulong output = ref MemoryMarshal.GetReference(words);
        ref ulong saved = ref state[0];
        Vector512<ulong> s0 = Vector512.LoadUnsafe(ref saved), s1 = Vector512.LoadUnsafe(ref saved, Lanes), s3 = Vector512.LoadUnsafe(ref saved, 3 * Lanes);
        Vector512<ulong> next1 = Xor(s1, Vector512.LoadUnsafe(ref saved, 2 * Lanes), s0), odd = s3 ^ s1;
        for (nuint i = 0; i < (nuint)words.Length; i += 2 * Lanes)
        {
            Vector512<ulong> next0 = s0 ^ odd, next3 = RotateLeft(odd, 45);
            (RotateLeft(s0 + s3, 23) + s0).StoreUnsafe(ref output, i);
            (RotateLeft(next0 + next3, 23) + next0).StoreUnsafe(ref output, i + Lanes);

            Vector512<ulong> twiceTurned = RotateLeft(odd, (2 * 45) % 64), turned = RotateLeft(next1, 45);
            s1 = Xor(s1, s1 << 17, next0);
            s0 = Xor(next0, next3, next1);
            s3 = twiceTurned ^ turned;
            odd = Xor(twiceTurned, turned, s1);
            next1 = Xor(next1, next1 << 17, s0);
        }

        s0.StoreUnsafe(ref saved);
        s1.StoreUnsafe(ref saved, Lanes);
        Xor(next1, s1, s0).StoreUnsafe(ref saved, 2 * Lanes);
        s3.StoreUnsafe(ref saved, 3 * Lanes);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector512<ulong> Xor(Vector512<ulong> a, Vector512<ulong> b, Vector512<ulong> c) =>
        Avx512F.IsSupported ? Avx512F.TernaryLogic(a, b, c, 0x96) : a ^ b ^ c;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector512<ulong> RotateLeft(Vector512<ulong> value, [ConstantExpected] byte count) =>
        Avx512F.IsSupported ? Avx512F.RotateLeft(value, count) : (value << count) | (value >>> (64 - count));
}
