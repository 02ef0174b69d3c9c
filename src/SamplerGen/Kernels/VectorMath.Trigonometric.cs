using System.Runtime.CompilerServices;
using static SamplerGen.CompilerServices.Binary64;
using static SamplerGen.CompilerServices.Coefficients;

namespace SamplerGen.CompilerServices;

internal static partial class VectorMath
{
    [MethodImpl(Inline)]
    public static V Sin<V>(V x)
        where V : struct, ILanes<V> => HasHugeAngle(x) ? EachLane(x, ScalarMath.Sin) : SinOfReduced(ReduceAngle(x, out V quadrant), quadrant, x);

    [MethodImpl(Inline)]
    public static V Cos<V>(V x)
        where V : struct, ILanes<V> => HasHugeAngle(x) ? EachLane(x, ScalarMath.Cos) : CosOfReduced(ReduceAngle(x, out V quadrant), quadrant);

    [MethodImpl(Inline)]
    public static V Tan<V>(V x)
        where V : struct, ILanes<V> => HasHugeAngle(x) ? EachLane(x, ScalarMath.Tan) : TanOfReduced(ReduceAngle(x, out V quadrant), quadrant, x);

    /// <summary>Whether a lane is too large for <see cref="ReduceAngle"/>.</summary>
    [MethodImpl(Inline)]
    public static bool HasHugeAngle<V>(V x)
        where V : struct, ILanes<V> => V.MaskBits(V.Abs(x) > V.Splat(ScalarMath.ModerateAngle)) != 0;

    [MethodImpl(Inline)]
    public static V SinOfReduced<V>(V r, V quadrant, V sign)
        where V : struct, ILanes<V> => TimesSignOf(SinInQuadrant(r, quadrant), sign);

    [MethodImpl(Inline)]
    public static V CosOfReduced<V>(V r, V quadrant)
        where V : struct, ILanes<V> => SinInQuadrant(r, Next(quadrant));

    [MethodImpl(Inline)]
    public static V TanOfReduced<V>(V r, V quadrant, V sign)
        where V : struct, ILanes<V> => TimesSignOf(TanInQuadrant(r, quadrant), sign);

    [MethodImpl(Inline)]
    public static V SinPi<V>(V x)
        where V : struct, ILanes<V> => TimesSignOf(SinInQuadrant(ReduceHalfTurns(V.Abs(x), out V quadrant), quadrant) + V.Splat(0), x);

    [MethodImpl(Inline)]
    public static V CosPi<V>(V x)
        where V : struct, ILanes<V> => SinInQuadrant(ReduceHalfTurns(V.Abs(x), out V quadrant), Next(quadrant)) + V.Splat(0);

    [MethodImpl(Inline)]
    public static V TanPi<V>(V x)
        where V : struct, ILanes<V> => TimesSignOf(TanInQuadrant(ReduceHalfTurns(V.Abs(x), out V quadrant), quadrant), x);

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static V EachLane<V>(V x, Func<double, double> function)
        where V : struct, ILanes<V>
    {
        Span<double> lanes = stackalloc double[Block.Widest];
        V.Write(ref lanes[0], x);
        foreach (ref double lane in lanes[..V.Count])
        {
            lane = function(lane);
        }

        return V.Read(in lanes[0]);
    }

    /// <summary>Reduces |x|.</summary>
    [MethodImpl(Inline)]
    public static V ReduceAngle<V>(V x, out V quadrant)
        where V : struct, ILanes<V>
    {
        x = V.Abs(x);
        quadrant = Line(Rounder, TwoOverPi, x);
        V n = quadrant - V.Splat(Rounder);
        V first = x - (n * V.Splat(HalfPi0));
        V second = n * V.Splat(HalfPi1);
        V head = first - second;
        return head + (first - head - second - (n * V.Splat(HalfPi2)) - (n * V.Splat(HalfPi3)));
    }

    [MethodImpl(Inline)]
    private static V ReduceHalfTurns<V>(V x, out V quadrant)
        where V : struct, ILanes<V>
    {
        V quarters = V.Splat(2) * (x - (V.Splat(2) * V.Floor(x * V.Splat(0.5))));
        quadrant = quarters + V.Splat(Rounder);
        return (quarters - (quadrant - V.Splat(Rounder))) * V.Splat(HalfPiHigh);
    }

    [MethodImpl(Inline)]
    private static V Next<V>(V quadrant)
        where V : struct, ILanes<V> => V.AddBits(quadrant, V.SplatBits(1));

    [MethodImpl(Inline)]
    private static V SinInQuadrant<V>(V r, V quadrant)
        where V : struct, ILanes<V> => InQuadrant(SinNearZero(r), CosNearZero(r), quadrant);

    // Adding zero gives TanPi the signs of SinPi/CosPi at its zeros and poles, and changes nothing else.
    [MethodImpl(Inline)]
    private static V TanInQuadrant<V>(V r, V quadrant)
        where V : struct, ILanes<V>
    {
        V sin = SinNearZero(r);
        V cos = CosNearZero(r);
        return (InQuadrant(sin, cos, quadrant) + V.Splat(0)) / (InQuadrant(sin, cos, Next(quadrant)) + V.Splat(0));
    }

    [MethodImpl(Inline)]
    private static V InQuadrant<V>(V sin, V cos, V quadrant)
        where V : struct, ILanes<V> => TimesSignOf(V.Choose(HasBit(quadrant, 0), cos, sin), V.ShiftLeft(quadrant, 62));

    [MethodImpl(Inline)]
    private static V SinNearZero<V>(V r)
        where V : struct, ILanes<V>
    {
        V z = r * r;
        V z2 = z * z;
        return r + (r * z * (Line(Sin0, Sin1, z) + (z2 * (Line(Sin2, Sin3, z) + (z2 * Line(Sin4, Sin5, z))))));
    }

    [MethodImpl(Inline)]
    private static V CosNearZero<V>(V r)
        where V : struct, ILanes<V>
    {
        V z = r * r;
        V z2 = z * z;
        return V.Splat(1) - ((V.Splat(0.5) * z) - (z2 * (Line(Cos0, Cos1, z) + (z2 * (Line(Cos2, Cos3, z) + (z2 * Line(Cos4, Cos5, z)))))));
    }
}
