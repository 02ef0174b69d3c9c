using System.Runtime.CompilerServices;
using static SamplerGen.CompilerServices.Binary64;

namespace SamplerGen.CompilerServices;

/// <summary>
/// <see cref="ScalarMath"/> on vectors: the same operations in the same order, so the same bits. The methods
/// are explained there. Each is inlined, and one or two of them fill the JIT's inlining budget for a loop.
/// </summary>
internal static partial class VectorMath
{
    /// <summary>Whether every lane of a mask is set.</summary>
    [MethodImpl(Inline)]
    public static bool All<V>(V mask)
        where V : struct, ILanes<V> => V.MaskBits(mask) == (1u << V.Count) - 1;

    /// <summary>The mask of the lanes no further from zero than <paramref name="limit"/>.</summary>
    [MethodImpl(Inline)]
    public static V IsWithin<V>(V x, double limit)
        where V : struct, ILanes<V> => V.Abs(x) <= V.Splat(limit);

    /// <summary>Whether every lane lies in a closed range.</summary>
    [MethodImpl(Inline)]
    public static bool AllWithin<V>(V x, double low, double high)
        where V : struct, ILanes<V> => V.WithinBits(x, V.Splat(low), V.Splat(high)) == (1u << V.Count) - 1;

    [MethodImpl(Inline)]
    private static V IsPositiveFinite<V>(V x)
        where V : struct, ILanes<V> => (x > V.Splat(0)) & (x <= V.Splat(double.MaxValue));

    [MethodImpl(Inline)]
    private static V IsInteger<V>(V x)
        where V : struct, ILanes<V> => V.Equal(V.Floor(x), x);

    /// <summary>The mask of the lanes whose bit number <paramref name="bit"/> is set.</summary>
    [MethodImpl(Inline)]
    private static V HasBit<V>(V x, int bit)
        where V : struct, ILanes<V> => V.SubtractBits(V.Splat(0), V.ShiftRight(x, bit) & V.SplatBits(1));

    [MethodImpl(Inline)]
    private static V TimesSignOf<V>(V value, V sign)
        where V : struct, ILanes<V> => value ^ (sign & V.Splat(-0.0));

    [MethodImpl(Inline)]
    private static V TwoTo<V>(V n)
        where V : struct, ILanes<V> => V.ShiftLeft(n + V.Splat(Rounder + Bias), FractionWidth);

    [MethodImpl(Inline)]
    private static V Clamp<V>(V x, double low, double high)
        where V : struct, ILanes<V> =>
        V.Choose(x < V.Splat(low), V.Splat(low), V.Choose(x > V.Splat(high), V.Splat(high), x));

    [MethodImpl(Inline)]
    private static V Line<V>(double constant, double slope, V x)
        where V : struct, ILanes<V> => V.Splat(constant) + (V.Splat(slope) * x);
}
