using System.ComponentModel;
using System.Runtime.CompilerServices;

namespace SamplerGen.CompilerServices;

/// <summary>Exact operations built from those of <see cref="ILanes{TSelf}"/>, with the results of <see cref="Math"/>.</summary>
/// <typeparam name="TLanes">The vector type.</typeparam>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class LaneMath<TLanes>
    where TLanes : struct, ILanes<TLanes>
{
    private const MethodImplOptions Inline = MethodImplOptions.AggressiveInlining;

    /// <summary>A mask with every lane set, or none.</summary>
    [MethodImpl(Inline)]
    public static TLanes Mask(bool value) => TLanes.SplatBits(value ? ulong.MaxValue : 0);

    /// <summary>The smaller value. Merging the bits of a tie keeps NaN, and puts −0 below +0.</summary>
    [MethodImpl(Inline)]
    public static TLanes Min(TLanes left, TLanes right) =>
        TLanes.Choose(left < right, left, TLanes.Choose(right < left, right, left | right));

    /// <summary>The larger value.</summary>
    [MethodImpl(Inline)]
    public static TLanes Max(TLanes left, TLanes right) => -Min(-left, -right);

    /// <summary>One value's magnitude with another's sign.</summary>
    [MethodImpl(Inline)]
    public static TLanes CopySign(TLanes magnitude, TLanes sign) => TLanes.Abs(magnitude) | (sign & TLanes.Splat(-0.0));

    /// <summary>Rounds toward zero.</summary>
    [MethodImpl(Inline)]
    public static TLanes Truncate(TLanes value) => CopySign(TLanes.Floor(TLanes.Abs(value)), value);

    /// <summary>Rounds to the nearest integer, and a tie to the even one.</summary>
    [MethodImpl(Inline)]
    public static TLanes Round(TLanes value)
    {
        TLanes size = TLanes.Abs(value);
        TLanes whole = TLanes.Splat(1L << 52);
        return CopySign(TLanes.Choose(size < whole, size + whole - whole, size), value);
    }
}
