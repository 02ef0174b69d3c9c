using System.ComponentModel;

namespace SamplerGen.CompilerServices;

/// <summary>
/// A hardware vector of doubles, so that a formula is written once for every width. Each operation gives the
/// bits of its scalar counterpart. A mask has all bits of a lane set, or none. For generated code only.
/// </summary>
/// <typeparam name="TSelf">The vector type.</typeparam>
[EditorBrowsable(EditorBrowsableState.Never)]
public interface ILanes<TSelf>
    where TSelf : struct, ILanes<TSelf>
{
    /// <summary>The number of lanes.</summary>
    static abstract int Count { get; }

    /// <summary>The same value in every lane.</summary>
    static abstract TSelf Splat(double value);

    /// <summary>The vector that starts at a lane of a column.</summary>
    static abstract TSelf Load(Column column, int lane);

    /// <summary>Writes a vector from a lane of a column on.</summary>
    static abstract void Store(Column column, int lane, TSelf value);

    /// <summary>Takes <paramref name="whenSet"/> where the mask is set, else <paramref name="whenClear"/>.</summary>
    static abstract TSelf Choose(TSelf mask, TSelf whenSet, TSelf whenClear);

    /// <summary>The mask of the lanes that are equal.</summary>
    static abstract TSelf Equal(TSelf left, TSelf right);

    /// <summary>The absolute value.</summary>
    static abstract TSelf Abs(TSelf value);

    /// <summary>The square root.</summary>
    static abstract TSelf Sqrt(TSelf value);

    /// <summary>Rounds down.</summary>
    static abstract TSelf Floor(TSelf value);

    /// <summary>Rounds up.</summary>
    static abstract TSelf Ceiling(TSelf value);

    /// <summary>Rounds to the nearest <see cref="float"/>.</summary>
    static abstract TSelf RoundToSingle(TSelf value);

    /// <summary>The sum.</summary>
    static abstract TSelf operator +(TSelf left, TSelf right);

    /// <summary>The difference.</summary>
    static abstract TSelf operator -(TSelf left, TSelf right);

    /// <summary>The product.</summary>
    static abstract TSelf operator *(TSelf left, TSelf right);

    /// <summary>The quotient.</summary>
    static abstract TSelf operator /(TSelf left, TSelf right);

    /// <summary>The bits set in both.</summary>
    static abstract TSelf operator &(TSelf left, TSelf right);

    /// <summary>The bits set in either.</summary>
    static abstract TSelf operator |(TSelf left, TSelf right);

    /// <summary>The bits set in one alone.</summary>
    static abstract TSelf operator ^(TSelf left, TSelf right);

    /// <summary>The mask of the lanes that are less.</summary>
    static abstract TSelf operator <(TSelf left, TSelf right);

    /// <summary>The mask of the lanes that are greater.</summary>
    static abstract TSelf operator >(TSelf left, TSelf right);

    /// <summary>The mask of the lanes that are less or equal.</summary>
    static abstract TSelf operator <=(TSelf left, TSelf right);

    /// <summary>The mask of the lanes that are greater or equal.</summary>
    static abstract TSelf operator >=(TSelf left, TSelf right);

    /// <summary>Flips the sign bit.</summary>
    static abstract TSelf operator -(TSelf value);

    /// <summary>Flips every bit.</summary>
    static abstract TSelf operator ~(TSelf value);

    /// <summary>The same 64 bits in every lane.</summary>
    internal static abstract TSelf SplatBits(ulong bits);

    /// <summary>Reads a vector from any address.</summary>
    internal static abstract TSelf Read(ref readonly double source);

    /// <summary>Writes a vector to any address.</summary>
    internal static abstract void Write(ref double destination, TSelf value);

    /// <summary>Writes whole numbers that fit an <see cref="int"/>. Any other lane gives an unspecified value.</summary>
    internal static abstract void WriteInt32(ref int destination, TSelf value);

    /// <summary>Adds the lanes as 64-bit integers.</summary>
    internal static abstract TSelf AddBits(TSelf left, TSelf right);

    /// <summary>Subtracts the lanes as 64-bit integers.</summary>
    internal static abstract TSelf SubtractBits(TSelf left, TSelf right);

    /// <summary>Shifts each lane's bits left.</summary>
    internal static abstract TSelf ShiftLeft(TSelf value, int count);

    /// <summary>Shifts each lane's bits right, filling with zeros.</summary>
    internal static abstract TSelf ShiftRight(TSelf value, int count);

    /// <summary>One bit for each lane of a mask, the first lane lowest.</summary>
    internal static abstract uint MaskBits(TSelf mask);

    // AVX-512 keeps masks in registers of their own, but the JIT does so only within one expression.

    /// <summary>The <see cref="MaskBits"/> of the lanes that are less.</summary>
    internal static abstract uint LessBits(TSelf left, TSelf right);

    /// <summary>The <see cref="MaskBits"/> of the lanes that lie in a closed range. NaN does not.</summary>
    internal static abstract uint WithinBits(TSelf value, TSelf low, TSelf high);

    /// <summary>Clears the lanes of a mask whose value does not lie in a closed range.</summary>
    internal static abstract TSelf AndWithin(TSelf mask, TSelf value, TSelf low, TSelf high);

    /// <summary>Parts two consecutive vectors into the values at even places and those at odd places.</summary>
    internal static abstract void Unzip(TSelf first, TSelf second, out TSelf even, out TSelf odd);

    /// <summary>Moves the lanes named in <paramref name="maskBits"/> to the front, in order; the other lanes are unspecified.</summary>
    internal static abstract TSelf Compress(TSelf value, uint maskBits);
}
