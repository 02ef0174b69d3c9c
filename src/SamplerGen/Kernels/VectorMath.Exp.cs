using System.Runtime.CompilerServices;
using static SamplerGen.CompilerServices.Binary64;
using static SamplerGen.CompilerServices.Coefficients;

namespace SamplerGen.CompilerServices;

internal static partial class VectorMath
{
    [MethodImpl(Inline)]
    public static V Exp<V>(V x)
        where V : struct, ILanes<V>
    {
        // Lanes that vanish are masked, not multiplied down: some processors take an underflow slowly.
        V kept = ~(x < V.Splat(-ScalarMath.ExpLimit));
        V bounded = V.Choose(x > V.Splat(ScalarMath.ExpLimit), V.Splat(ScalarMath.ExpLimit), x & kept);
        return Scale(V.Splat(1) + ExpM1NearZero(ReduceByLn2(bounded, out V rounded)), rounded) & kept;
    }

    /// <summary>The second half of <see cref="Exp"/>, where every lane is within <see cref="ScalarMath.ExpNormalLimit"/> of zero.</summary>
    [MethodImpl(Inline)]
    public static V ExpOfReduced<V>(V r, V rounded)
        where V : struct, ILanes<V> => ScaleNormal(V.Splat(1) + ExpM1NearZero(r), rounded);

    [MethodImpl(Inline)]
    public static V ExpM1<V>(V x)
        where V : struct, ILanes<V>
    {
        V q = ExpM1NearZero(ReduceByLn2(Clamp(x, ScalarMath.ExpM1Lowest, ScalarMath.ExpM1Highest), out V rounded));
        V half = TwoTo(rounded - V.Splat(Rounder + 1));
        return V.Choose(V.Abs(x) >= V.Splat(ScalarMath.ExpM1Linear), V.Splat(2) * ((half * q) + (half - V.Splat(0.5))), x);
    }

    [MethodImpl(Inline)]
    public static V ReduceByLn2<V>(V x, out V rounded)
        where V : struct, ILanes<V>
    {
        rounded = Line(Rounder, Log2OfE, x);
        V n = rounded - V.Splat(Rounder);
        return x - (n * V.Splat(Ln2High)) - (n * V.Splat(Ln2Low));
    }

    [MethodImpl(Inline)]
    private static V ExpM1NearZero<V>(V r)
        where V : struct, ILanes<V>
    {
        V r2 = r * r;
        V r4 = r2 * r2;
        V low = Line(Exp0, Exp1, r) * r2;
        V middle = Line(Exp2, Exp3, r) + (r2 * Line(Exp4, Exp5, r));
        V high = Line(Exp6, Exp7, r) + (r2 * Line(Exp8, Exp9, r));
        return r + low + (r4 * (middle + (r4 * high)));
    }

    [MethodImpl(Inline)]
    private static V ScaleNormal<V>(V value, V rounded)
        where V : struct, ILanes<V> => V.AddBits(value, V.ShiftLeft(rounded, FractionWidth));

    [MethodImpl(Inline)]
    private static V Scale<V>(V value, V rounded)
        where V : struct, ILanes<V>
    {
        V n = rounded - V.Splat(Rounder);
        V half = V.Floor(n * V.Splat(0.5));
        return value * TwoTo(half) * TwoTo(n - half);
    }
}
