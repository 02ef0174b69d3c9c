using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace SamplerGen.CompilerServices;

/// <summary>Draws indices from the columns that <see cref="AliasColumns.Build"/> made, one word for each.</summary>
internal static class AliasDraws
{
    /// <summary>The index that a word draws.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int Index(ReadOnlySpan<ulong> columns, ulong word)
    {
        int shift = Shift(columns);
        return (int)AliasColumns.Index(word, columns[(int)(word >> shift)], shift);
    }

    /// <summary>
    /// Writes <paramref name="first"/> plus an index to each place, as an int or a long. It stops before a word whose
    /// index is <paramref name="limit"/> or more, and leaves that word unread.
    /// </summary>
    /// <returns>The number of values written, and of words taken.</returns>
    public static int Fill<T>(ReadOnlySpan<ulong> columns, Rng rng, Span<T> destination, long first = 0, int limit = int.MaxValue)
        where T : unmanaged
    {
        int filled = 0;
        while (filled < destination.Length)
        {
            ReadOnlySpan<ulong> words = rng.Peek(Math.Min(destination.Length - filled, Rng.MaxPeek));
            int count = Math.Min(words.Length, destination.Length - filled);
            int written = Pass(columns, words[..count], ref destination[filled], first, (ulong)limit);
            rng.Advance(written);
            filled += written;
            if (written < count)
            {
                break;
            }
        }

        return filled;
    }

    /// <summary>A value as an int or a long.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static T Narrow<T>(long value)
        where T : unmanaged => typeof(T) == typeof(int) ? Unsafe.BitCast<int, T>((int)value) : Unsafe.BitCast<long, T>(value);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int Shift(ReadOnlySpan<ulong> columns) => 64 - BitOperations.TrailingZeroCount(columns.Length);

    // AliasColumns.Index in four lanes. Separate loads beat a hardware gather.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector256<long> FourIndices(ref ulong columns, ref ulong words, int shift, Vector256<long> low)
    {
        Vector256<long> word = Vector256.LoadUnsafe(ref words).AsInt64(), column = Vector256.Create(
            Unsafe.Add(ref columns, (nuint)(words >> shift)),
            Unsafe.Add(ref columns, (nuint)(Unsafe.Add(ref words, 1) >> shift)),
            Unsafe.Add(ref columns, (nuint)(Unsafe.Add(ref words, 2) >> shift)),
            Unsafe.Add(ref columns, (nuint)(Unsafe.Add(ref words, 3) >> shift))).AsInt64();
        return (word ^ Vector256.AndNot(column, Vector256.GreaterThan(column & low, word & low))) >>> shift;
    }

    // On its own, the loop keeps everything in registers. The shift leaves no index outside the columns.
    [MethodImpl(MethodImplOptions.NoInlining)]
    private static int Pass<T>(ReadOnlySpan<ulong> columns, ReadOnlySpan<ulong> words, ref T destination, long first, ulong limit)
        where T : unmanaged
    {
        ref ulong column = ref MemoryMarshal.GetReference(columns);
        int shift = Shift(columns), i = 0;
        if (Vector256.IsHardwareAccelerated)
        {
            Vector256<long> low = Vector256.Create((long)((1UL << shift) - 1)), last = Vector256.Create((long)limit - 1), offset = Vector256.Create(first);
            for (; i <= words.Length - 8; i += 8)
            {
                ref ulong eight = ref Unsafe.Add(ref MemoryMarshal.GetReference(words), (uint)i);
                Vector256<long> a = FourIndices(ref column, ref eight, shift, low), b = FourIndices(ref column, ref Unsafe.Add(ref eight, 4), shift, low);
                if ((Vector256.GreaterThan(a, last) | Vector256.GreaterThan(b, last)) != Vector256<long>.Zero)
                {
                    break;
                }

                ref T place = ref Unsafe.Add(ref destination, (uint)i);
                if (typeof(T) == typeof(int))
                {
                    Vector256.Narrow(a + offset, b + offset).As<int, T>().StoreUnsafe(ref place);
                }
                else
                {
                    (a + offset).As<long, T>().StoreUnsafe(ref place);
                    (b + offset).As<long, T>().StoreUnsafe(ref place, 4);
                }
            }
        }

        for (; i < words.Length; i++)
        {
            ulong word = words[i];
            ulong index = AliasColumns.Index(word, Unsafe.Add(ref column, (nuint)(word >> shift)), shift);
            if (index >= limit)
            {
                return i;
            }

            Unsafe.Add(ref destination, (uint)i) = Narrow<T>(first + (long)index);
        }

        return words.Length;
    }
}
