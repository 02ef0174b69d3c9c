using System.Runtime.CompilerServices;
using static SamplerGen.CompilerServices.Binary64;
using static SamplerGen.CompilerServices.Coefficients;

namespace SamplerGen.CompilerServices;

internal static partial class VectorMath
{
    [MethodImpl(Inline)]
    public static V Asin<V>(V x)
        where V : struct, ILanes<V> => Atan(x / V.Sqrt((V.Splat(1) - x) * (V.Splat(1) + x)));

    [MethodImpl(Inline)]
    public static V Acos<V>(V x)
        where V : struct, ILanes<V> => V.Splat(2) * Atan(V.Sqrt((V.Splat(1) - x) / (V.Splat(1) + x)));

    [MethodImpl(Inline)]
    public static V Atan<V>(V x)
        where V : struct, ILanes<V>
    {
        V a = V.Abs(x);
        V one = V.Splat(1);
        V far = a > V.Splat(TanThreeEighthsPi);
        V turned = a > V.Splat(TanEighthPi);
        V t = V.Choose(far, V.Splat(-1), a - (turned & one)) / V.Choose(far, a, (turned & a) + one);
        V quarters = V.Choose(far, one, turned & V.Splat(0.5));
        return TimesSignOf((quarters * V.Splat(HalfPiHigh)) + (t + (AtanBeyondLinear(t) + (quarters * V.Splat(HalfPiLow)))), x);
    }

    [MethodImpl(Inline)]
    public static V Atan2<V>(V y, V x)
        where V : struct, ILanes<V>
    {
        V angle = Atan(V.Choose(V.Equal(V.Abs(y), V.Abs(x)), V.Splat(1) & ~V.Equal(x, V.Splat(0)), V.Abs(y / x)));
        return TimesSignOf(V.Choose(HasBit(x, 63), V.Splat(Math.PI) - angle, angle), y);
    }

    [MethodImpl(Inline)]
    private static V AtanBeyondLinear<V>(V t)
        where V : struct, ILanes<V>
    {
        V z = t * t;
        V z2 = z * z;
        V z4 = z2 * z2;
        V low = Line(AtanP0, AtanP1, z) + (z2 * Line(AtanP2, AtanP3, z));
        V middle = Line(AtanP4, AtanP5, z) + (z2 * Line(AtanP6, AtanP7, z));
        V high = Line(AtanP8, AtanP9, z) + (z2 * Line(AtanP10, AtanP11, z));
        return t * z * (low + (z4 * (middle + (z4 * high))));
    }
}
