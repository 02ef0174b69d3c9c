using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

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

    // On its own, the loop keeps everything in registers. The shift leaves no index outside the columns.
    [MethodImpl(MethodImplOptions.NoInlining)]
    private static int Pass<T>(ReadOnlySpan<ulong> columns, ReadOnlySpan<ulong> words, ref T destination, long first, ulong limit)
        where T : unmanaged
    {
        ref ulong column = ref MemoryMarshal.GetReference(columns);
        int shift = Shift(columns);
        for (int i = 0; i < words.Length; i++)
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
