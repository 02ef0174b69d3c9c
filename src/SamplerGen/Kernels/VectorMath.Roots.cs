using System.Runtime.CompilerServices;
using static SamplerGen.CompilerServices.Binary64;
using static SamplerGen.CompilerServices.Coefficients;

namespace SamplerGen.CompilerServices;

internal static partial class VectorMath
{
    [MethodImpl(Inline)]
    public static V Cbrt<V>(V x)
        where V : struct, ILanes<V>
    {
        V m = Split(V.Abs(x), out V k);
        V third = Line(Rounder, 1.0 / 3, k) - V.Splat(Rounder);
        V j = k - (V.Splat(3) * third);
        V m2 = m * m;
        V guess = Line(Cbrt0, Cbrt1, m) + (m2 * (Line(Cbrt2, Cbrt3, m) + (m2 * Line(Cbrt4, Cbrt5, m))));
        V root = (guess * (V.Splat(1) + (j * Line(CbrtOdd, CbrtEven, j)))) + V.Splat(ScalarMath.CbrtRounder) - V.Splat(ScalarMath.CbrtRounder);
        V cube = root * root * root;
        V d = ((m * TwoTo(j)) - cube) / cube;
        V series = V.Splat(1.0 / 3) + (d * Line(-1.0 / 9, 5.0 / 81, d));
        return V.Choose(IsPositiveFinite(V.Abs(x)), TimesSignOf((root + (root * d * series)) * TwoTo(third), x), x);
    }

    [MethodImpl(Inline)]
    public static V Hypot<V>(V x, V y)
        where V : struct, ILanes<V>
    {
        V infinity = V.Splat(double.PositiveInfinity);
        V infinite = V.Equal(V.Abs(x), infinity) | V.Equal(V.Abs(y), infinity);
        V size = V.Abs(x) + V.Abs(y);
        V shift = ((size > V.Splat(ScalarMath.HypotLimit)) & V.Splat(-ScalarMath.HypotShift))
            | ((size < V.Splat(1 / ScalarMath.HypotLimit)) & V.Splat(ScalarMath.HypotShift));
        x *= TwoTo(shift);
        y *= TwoTo(shift);
        return V.Choose(infinite, infinity, V.Sqrt((x * x) + (y * y)) * TwoTo(-shift));
    }
}
