using System.Runtime.CompilerServices;
using static SamplerGen.CompilerServices.Binary64;
using static SamplerGen.CompilerServices.Coefficients;

namespace SamplerGen.CompilerServices;

internal static partial class VectorMath
{
    [MethodImpl(Inline)]
    public static V Sinh<V>(V x)
        where V : struct, ILanes<V>
    {
        V e = ExpM1(V.Abs(x));
        return TimesSignOf(WithHalfExp(V.Abs(x), V.Splat(0.5) * (e + (e / (e + V.Splat(1))))), x);
    }

    [MethodImpl(Inline)]
    public static V Cosh<V>(V x)
        where V : struct, ILanes<V>
    {
        V e = Exp(V.Abs(x));
        return WithHalfExp(V.Abs(x), V.Splat(0.5) * (e + (V.Splat(1) / e)));
    }

    [MethodImpl(Inline)]
    public static V Tanh<V>(V x)
        where V : struct, ILanes<V>
    {
        V e = ExpM1(V.Splat(2) * Clamp(V.Abs(x), 0, ScalarMath.TanhLimit));
        return TimesSignOf(e / (e + V.Splat(2)), x);
    }

    [MethodImpl(Inline)]
    public static V Asinh<V>(V x)
        where V : struct, ILanes<V>
    {
        V a = V.Abs(x);
        return TimesSignOf(Area(a, a + (a * a / (V.Splat(1) + V.Sqrt(V.Splat(1) + (a * a))))), x);
    }

    [MethodImpl(Inline)]
    public static V Acosh<V>(V x)
        where V : struct, ILanes<V> =>
        V.Choose(x >= V.Splat(1), Area(x, x - V.Splat(1) + V.Sqrt((x - V.Splat(1)) * (x + V.Splat(1)))), V.Splat(double.NaN));

    [MethodImpl(Inline)]
    public static V Atanh<V>(V x)
        where V : struct, ILanes<V>
    {
        V a = V.Abs(x);
        return TimesSignOf(V.Splat(0.5) * Log1P((a + a) / (V.Splat(1) - a)), x);
    }

    /// <summary>log 2x for a huge x, whose Log1P is its Log; otherwise log(1 + excess).</summary>
    [MethodImpl(Inline)]
    private static V Area<V>(V x, V excess)
        where V : struct, ILanes<V>
    {
        V huge = x > V.Splat(ScalarMath.AreaLimit);
        return Log1P(V.Choose(huge, x, excess)) + (huge & V.Splat(Ln2));
    }

    [MethodImpl(Inline)]
    private static V WithHalfExp<V>(V x, V moderate)
        where V : struct, ILanes<V>
    {
        V large = x > V.Splat(ScalarMath.ExpNormalLimit);
        return V.MaskBits(large) == 0 ? moderate : V.Choose(large, HalfExp(x), moderate);
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static V HalfExp<V>(V x)
        where V : struct, ILanes<V>
    {
        V root = Exp(V.Splat(0.5) * x);
        return V.Splat(0.5) * root * root;
    }
}
