using System.Runtime.CompilerServices;
using static SamplerGen.CompilerServices.Binary64;

namespace SamplerGen.CompilerServices;

/// <summary>The functions of <see cref="VectorMath"/> as types, so that the JIT makes a loop for each.</summary>
internal static class Functions
{
    public readonly struct Log : Passes.IUnaryWithShortcut
    {
        [MethodImpl(Inline)]
        public static V Of<V>(V x)
            where V : struct, ILanes<V> => VectorMath.Log(x);

        [MethodImpl(Inline)]
        public static bool IsOrdinary<V>(V x)
            where V : struct, ILanes<V> => VectorMath.AllWithin(x, SmallestNormal, double.MaxValue);

        [MethodImpl(Inline)]
        public static Reduced<V> Reduce<V>(V x)
            where V : struct, ILanes<V> => new(VectorMath.ReduceLog(x, out V f, out V k), k, f);

        [MethodImpl(Inline)]
        public static V Finish<V>(Reduced<V> x)
            where V : struct, ILanes<V> => VectorMath.LogOfRatio(x.Argument, x.Extra, x.Steps);
    }

    public readonly struct Log2 : Passes.IUnary
    {
        [MethodImpl(Inline)]
        public static V Of<V>(V x)
            where V : struct, ILanes<V> => VectorMath.Log2(x);
    }

    public readonly struct Log10 : Passes.IUnary
    {
        [MethodImpl(Inline)]
        public static V Of<V>(V x)
            where V : struct, ILanes<V> => VectorMath.Log10(x);
    }

    public readonly struct Log1P : Passes.IUnary
    {
        [MethodImpl(Inline)]
        public static V Of<V>(V x)
            where V : struct, ILanes<V> => VectorMath.Log1P(x);
    }

    public readonly struct Exp : Passes.IUnaryWithShortcut
    {
        [MethodImpl(Inline)]
        public static V Of<V>(V x)
            where V : struct, ILanes<V> => VectorMath.Exp(x);

        [MethodImpl(Inline)]
        public static bool IsOrdinary<V>(V x)
            where V : struct, ILanes<V> => VectorMath.AllWithin(x, -ScalarMath.ExpNormalLimit, ScalarMath.ExpNormalLimit);

        [MethodImpl(Inline)]
        public static Reduced<V> Reduce<V>(V x)
            where V : struct, ILanes<V> => new(VectorMath.ReduceByLn2(x, out V rounded), rounded, default);

        [MethodImpl(Inline)]
        public static V Finish<V>(Reduced<V> x)
            where V : struct, ILanes<V> => VectorMath.ExpOfReduced(x.Argument, x.Steps);
    }

    public readonly struct ExpM1 : Passes.IUnary
    {
        [MethodImpl(Inline)]
        public static V Of<V>(V x)
            where V : struct, ILanes<V> => VectorMath.ExpM1(x);
    }

    public readonly struct Cbrt : Passes.IUnary
    {
        [MethodImpl(Inline)]
        public static V Of<V>(V x)
            where V : struct, ILanes<V> => VectorMath.Cbrt(x);
    }

    public readonly struct Sin : Passes.IUnaryWithShortcut
    {
        [MethodImpl(Inline)]
        public static V Of<V>(V x)
            where V : struct, ILanes<V> => VectorMath.Sin(x);

        [MethodImpl(Inline)]
        public static bool IsOrdinary<V>(V x)
            where V : struct, ILanes<V> => !VectorMath.HasHugeAngle(x);

        [MethodImpl(Inline)]
        public static Reduced<V> Reduce<V>(V x)
            where V : struct, ILanes<V> => new(VectorMath.ReduceAngle(x, out V quadrant), quadrant, x);

        [MethodImpl(Inline)]
        public static V Finish<V>(Reduced<V> x)
            where V : struct, ILanes<V> => VectorMath.SinOfReduced(x.Argument, x.Steps, x.Extra);
    }

    public readonly struct Cos : Passes.IUnaryWithShortcut
    {
        [MethodImpl(Inline)]
        public static V Of<V>(V x)
            where V : struct, ILanes<V> => VectorMath.Cos(x);

        [MethodImpl(Inline)]
        public static bool IsOrdinary<V>(V x)
            where V : struct, ILanes<V> => !VectorMath.HasHugeAngle(x);

        [MethodImpl(Inline)]
        public static Reduced<V> Reduce<V>(V x)
            where V : struct, ILanes<V> => new(VectorMath.ReduceAngle(x, out V quadrant), quadrant, x);

        [MethodImpl(Inline)]
        public static V Finish<V>(Reduced<V> x)
            where V : struct, ILanes<V> => VectorMath.CosOfReduced(x.Argument, x.Steps);
    }

    public readonly struct Tan : Passes.IUnaryWithShortcut
    {
        [MethodImpl(Inline)]
        public static V Of<V>(V x)
            where V : struct, ILanes<V> => VectorMath.Tan(x);

        [MethodImpl(Inline)]
        public static bool IsOrdinary<V>(V x)
            where V : struct, ILanes<V> => !VectorMath.HasHugeAngle(x);

        [MethodImpl(Inline)]
        public static Reduced<V> Reduce<V>(V x)
            where V : struct, ILanes<V> => new(VectorMath.ReduceAngle(x, out V quadrant), quadrant, x);

        [MethodImpl(Inline)]
        public static V Finish<V>(Reduced<V> x)
            where V : struct, ILanes<V> => VectorMath.TanOfReduced(x.Argument, x.Steps, x.Extra);
    }

    public readonly struct SinPi : Passes.IUnary
    {
        [MethodImpl(Inline)]
        public static V Of<V>(V x)
            where V : struct, ILanes<V> => VectorMath.SinPi(x);
    }

    public readonly struct CosPi : Passes.IUnary
    {
        [MethodImpl(Inline)]
        public static V Of<V>(V x)
            where V : struct, ILanes<V> => VectorMath.CosPi(x);
    }

    public readonly struct TanPi : Passes.IUnary
    {
        [MethodImpl(Inline)]
        public static V Of<V>(V x)
            where V : struct, ILanes<V> => VectorMath.TanPi(x);
    }

    public readonly struct Asin : Passes.IUnary
    {
        [MethodImpl(Inline)]
        public static V Of<V>(V x)
            where V : struct, ILanes<V> => VectorMath.Asin(x);
    }

    public readonly struct Acos : Passes.IUnary
    {
        [MethodImpl(Inline)]
        public static V Of<V>(V x)
            where V : struct, ILanes<V> => VectorMath.Acos(x);
    }

    public readonly struct Atan : Passes.IUnary
    {
        [MethodImpl(Inline)]
        public static V Of<V>(V x)
            where V : struct, ILanes<V> => VectorMath.Atan(x);
    }

    public readonly struct Sinh : Passes.IUnary
    {
        [MethodImpl(Inline)]
        public static V Of<V>(V x)
            where V : struct, ILanes<V> => VectorMath.Sinh(x);
    }

    public readonly struct Cosh : Passes.IUnary
    {
        [MethodImpl(Inline)]
        public static V Of<V>(V x)
            where V : struct, ILanes<V> => VectorMath.Cosh(x);
    }

    public readonly struct Tanh : Passes.IUnary
    {
        [MethodImpl(Inline)]
        public static V Of<V>(V x)
            where V : struct, ILanes<V> => VectorMath.Tanh(x);
    }

    public readonly struct Asinh : Passes.IUnary
    {
        [MethodImpl(Inline)]
        public static V Of<V>(V x)
            where V : struct, ILanes<V> => VectorMath.Asinh(x);
    }

    public readonly struct Acosh : Passes.IUnary
    {
        [MethodImpl(Inline)]
        public static V Of<V>(V x)
            where V : struct, ILanes<V> => VectorMath.Acosh(x);
    }

    public readonly struct Atanh : Passes.IUnary
    {
        [MethodImpl(Inline)]
        public static V Of<V>(V x)
            where V : struct, ILanes<V> => VectorMath.Atanh(x);
    }

    public readonly struct Atan2 : Passes.IBinary
    {
        [MethodImpl(Inline)]
        public static V Of<V>(V first, V second)
            where V : struct, ILanes<V> => VectorMath.Atan2(first, second);
    }

    public readonly struct Hypot : Passes.IBinary
    {
        [MethodImpl(Inline)]
        public static V Of<V>(V first, V second)
            where V : struct, ILanes<V> => VectorMath.Hypot(first, second);
    }
}
