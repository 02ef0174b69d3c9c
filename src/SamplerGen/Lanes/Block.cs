using System.ComponentModel;
using System.Runtime.CompilerServices;

namespace SamplerGen.CompilerServices;

/// <summary>
/// Stack space in which a formula is evaluated for up to 256 values, one pass at a time. A pass may run
/// past <see cref="Count"/> to the end of its last vector. For generated code only.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public readonly unsafe ref struct Block
{
    /// <summary>The most values in a block: a dozen columns of this size stay in a 32 KB cache.</summary>
    internal const int Capacity = 256;

    /// <summary>The doubles in the widest vector.</summary>
    internal const int Widest = 8;

    // The spare vector takes the overrun of a compressing store, and keeps columns off each other's cache sets.
    private const int Stride = Capacity + Widest;

    private readonly double* start;

    /// <summary>Lays a block over <see cref="Doubles"/> values of stack space.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal Block(double* space, int count = 0)
    {
        start = (double*)(((nuint)space + 63) & ~(nuint)63);
        Count = count;
    }

    /// <summary>The number of lanes in use.</summary>
    public int Count { get; }

    /// <summary>One of the block's columns.</summary>
    public Column this[int column]
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => new(start + (column * Stride));
    }

    /// <summary>The stack space that a block of this many columns needs, alignment included.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal static int Doubles(int columns) => (columns * Stride) + Widest;

    /// <summary>The columns from <paramref name="first"/> on, with <paramref name="count"/> lanes in use.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal Block From(int first, int count) => new(this[first].Start, count);
}
