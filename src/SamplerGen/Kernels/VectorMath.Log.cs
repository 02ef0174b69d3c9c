using System.Runtime.CompilerServices;
using static SamplerGen.CompilerServices.Binary64;
using static SamplerGen.CompilerServices.Coefficients;

namespace SamplerGen.CompilerServices;

internal static partial class VectorMath
{
    [MethodImpl(Inline)]
    public static V Log<V>(V x)
        where V : struct, ILanes<V> => WithLogEdges(x, LogOfParts(Split(x, out V k), k));

    /// <summary>The first half of a logarithm, where every lane is a positive normal number: s, f and k.</summary>
    [MethodImpl(Inline)]
    public static V ReduceLog<V>(V x, out V f, out V k)
        where V : struct, ILanes<V> => LogRatio(SplitNormal(x, out k), out f);

    /// <summary>The second half of <see cref="Log"/>.</summary>
    [MethodImpl(Inline)]
    public static V LogOfRatio<V>(V s, V f, V k)
        where V : struct, ILanes<V> => f + (k * V.Splat(Ln2Low)) - LogShortfall(s, f) + (k * V.Splat(Ln2High));

    [MethodImpl(Inline)]
    public static V LogNearOne<V>(V s, V f)
        where V : struct, ILanes<V> => f - LogShortfall(s, f);

    [MethodImpl(Inline)]
    public static V Log2<V>(V x)
        where V : struct, ILanes<V> => WithLogEdges(x, (LogNearOne(Split(x, out V k)) * V.Splat(Log2OfE)) + k);

    [MethodImpl(Inline)]
    public static V Log10<V>(V x)
        where V : struct, ILanes<V> =>
        WithLogEdges(x, (LogNearOne(Split(x, out V k)) * V.Splat(Log10OfE)) + (k * V.Splat(Log10Of2Low)) + (k * V.Splat(Log10Of2High)));

    [MethodImpl(Inline)]
    public static V Log1P<V>(V x)
        where V : struct, ILanes<V>
    {
        V sum = V.Splat(1) + x;
        return WithLogEdges(sum, TimesSignOf(V.Abs(LogOfParts(SplitNormal(sum, out V k), k) + ((x - (sum - V.Splat(1))) / sum)), x));
    }

    [MethodImpl(Inline)]
    private static V WithLogEdges<V>(V x, V log)
        where V : struct, ILanes<V>
    {
        V edge = V.Choose(V.Equal(x, V.Splat(0)), V.Splat(double.NegativeInfinity), V.Choose(x > V.Splat(0), x, V.Splat(double.NaN)));
        return V.Choose(IsPositiveFinite(x), log, edge);
    }

    [MethodImpl(Inline)]
    private static V SplitNormal<V>(V x, out V k)
        where V : struct, ILanes<V>
    {
        // Before AVX-512 there is no signed 64-bit shift or conversion, so k goes through the low bits of Rounder.
        V offset = V.AddBits(x, V.SplatBits(OneBits - SqrtHalfBits));
        k = (V.ShiftRight(offset, FractionWidth) | V.Splat(Rounder)) - V.Splat(Rounder + Bias);
        return V.AddBits(offset & V.SplatBits(FractionMask), V.SplatBits(SqrtHalfBits));
    }

    [MethodImpl(Inline)]
    private static V Split<V>(V x, out V k)
        where V : struct, ILanes<V>
    {
        V subnormal = x < V.Splat(SmallestNormal);
        V m = SplitNormal(V.Choose(subnormal, x * V.Splat(SubnormalScale), x), out V scaled);
        k = scaled - (subnormal & V.Splat(SubnormalShift));
        return m;
    }

    [MethodImpl(Inline)]
    private static V LogOfParts<V>(V m, V k)
        where V : struct, ILanes<V> => LogOfRatio(LogRatio(m, out V f), f, k);

    [MethodImpl(Inline)]
    private static V LogNearOne<V>(V m)
        where V : struct, ILanes<V> => LogNearOne(LogRatio(m, out V f), f);

    [MethodImpl(Inline)]
    private static V LogRatio<V>(V m, out V f)
        where V : struct, ILanes<V>
    {
        f = m - V.Splat(1);
        return f / (m + V.Splat(1));
    }

    [MethodImpl(Inline)]
    private static V LogShortfall<V>(V s, V f)
        where V : struct, ILanes<V>
    {
        V z = s * s;
        V z2 = z * z;
        V low = (f - (V.Splat(LogP0) * z)) - (z2 * Line(LogP1, LogP2, z));
        V high = Line(LogP3, LogP4, z) + (z2 * Line(LogP5, LogP6, z));
        return s * (low - (z2 * z2 * high));
    }
}
