using System.ComponentModel;

namespace SamplerGen.CompilerServices;

/// <summary>
/// Passes that apply a function to the first <c>count</c> lanes of a column, with the bits of its scalar form.
/// The result may be an argument's column. A pass runs on to the end of its last vector. For generated code only.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static partial class BlockMath
{
    /// <summary><see cref="ScalarMath.Log"/> of each lane.</summary>
    public static void Log<TLanes>(Column x, Column result, int count)
        where TLanes : struct, ILanes<TLanes> => Passes.MapQuickly<TLanes, Functions.Log>(x, result, count);

    /// <summary><see cref="ScalarMath.Log2"/> of each lane.</summary>
    public static void Log2<TLanes>(Column x, Column result, int count)
        where TLanes : struct, ILanes<TLanes> => Passes.Map<TLanes, Functions.Log2>(x, result, count);

    /// <summary><see cref="ScalarMath.Log10"/> of each lane.</summary>
    public static void Log10<TLanes>(Column x, Column result, int count)
        where TLanes : struct, ILanes<TLanes> => Passes.Map<TLanes, Functions.Log10>(x, result, count);

    /// <summary><see cref="ScalarMath.Log1P"/> of each lane.</summary>
    public static void Log1P<TLanes>(Column x, Column result, int count)
        where TLanes : struct, ILanes<TLanes> => Passes.Map<TLanes, Functions.Log1P>(x, result, count);

    /// <summary><see cref="ScalarMath.Exp"/> of each lane.</summary>
    public static void Exp<TLanes>(Column x, Column result, int count)
        where TLanes : struct, ILanes<TLanes> => Passes.MapQuickly<TLanes, Functions.Exp>(x, result, count);

    /// <summary><see cref="ScalarMath.ExpM1"/> of each lane.</summary>
    public static void ExpM1<TLanes>(Column x, Column result, int count)
        where TLanes : struct, ILanes<TLanes> => Passes.Map<TLanes, Functions.ExpM1>(x, result, count);

    /// <summary><see cref="ScalarMath.Cbrt"/> of each lane.</summary>
    public static void Cbrt<TLanes>(Column x, Column result, int count)
        where TLanes : struct, ILanes<TLanes> => Passes.Map<TLanes, Functions.Cbrt>(x, result, count);

    /// <summary><see cref="ScalarMath.Sin"/> of each lane.</summary>
    public static void Sin<TLanes>(Column x, Column result, int count)
        where TLanes : struct, ILanes<TLanes> => Passes.MapQuickly<TLanes, Functions.Sin>(x, result, count);

    /// <summary><see cref="ScalarMath.Cos"/> of each lane.</summary>
    public static void Cos<TLanes>(Column x, Column result, int count)
        where TLanes : struct, ILanes<TLanes> => Passes.MapQuickly<TLanes, Functions.Cos>(x, result, count);

    /// <summary><see cref="ScalarMath.Tan"/> of each lane.</summary>
    public static void Tan<TLanes>(Column x, Column result, int count)
        where TLanes : struct, ILanes<TLanes> => Passes.MapQuickly<TLanes, Functions.Tan>(x, result, count);

    /// <summary><see cref="ScalarMath.SinPi"/> of each lane.</summary>
    public static void SinPi<TLanes>(Column x, Column result, int count)
        where TLanes : struct, ILanes<TLanes> => Passes.Map<TLanes, Functions.SinPi>(x, result, count);

    /// <summary><see cref="ScalarMath.CosPi"/> of each lane.</summary>
    public static void CosPi<TLanes>(Column x, Column result, int count)
        where TLanes : struct, ILanes<TLanes> => Passes.Map<TLanes, Functions.CosPi>(x, result, count);

    /// <summary><see cref="ScalarMath.TanPi"/> of each lane.</summary>
    public static void TanPi<TLanes>(Column x, Column result, int count)
        where TLanes : struct, ILanes<TLanes> => Passes.Map<TLanes, Functions.TanPi>(x, result, count);

    /// <summary><see cref="ScalarMath.Asin"/> of each lane.</summary>
    public static void Asin<TLanes>(Column x, Column result, int count)
        where TLanes : struct, ILanes<TLanes> => Passes.Map<TLanes, Functions.Asin>(x, result, count);

    /// <summary><see cref="ScalarMath.Acos"/> of each lane.</summary>
    public static void Acos<TLanes>(Column x, Column result, int count)
        where TLanes : struct, ILanes<TLanes> => Passes.Map<TLanes, Functions.Acos>(x, result, count);

    /// <summary><see cref="ScalarMath.Atan"/> of each lane.</summary>
    public static void Atan<TLanes>(Column x, Column result, int count)
        where TLanes : struct, ILanes<TLanes> => Passes.Map<TLanes, Functions.Atan>(x, result, count);

    /// <summary><see cref="ScalarMath.Sinh"/> of each lane.</summary>
    public static void Sinh<TLanes>(Column x, Column result, int count)
        where TLanes : struct, ILanes<TLanes> => Passes.Map<TLanes, Functions.Sinh>(x, result, count);

    /// <summary><see cref="ScalarMath.Cosh"/> of each lane.</summary>
    public static void Cosh<TLanes>(Column x, Column result, int count)
        where TLanes : struct, ILanes<TLanes> => Passes.Map<TLanes, Functions.Cosh>(x, result, count);

    /// <summary><see cref="ScalarMath.Tanh"/> of each lane.</summary>
    public static void Tanh<TLanes>(Column x, Column result, int count)
        where TLanes : struct, ILanes<TLanes> => Passes.Map<TLanes, Functions.Tanh>(x, result, count);

    /// <summary><see cref="ScalarMath.Asinh"/> of each lane.</summary>
    public static void Asinh<TLanes>(Column x, Column result, int count)
        where TLanes : struct, ILanes<TLanes> => Passes.Map<TLanes, Functions.Asinh>(x, result, count);

    /// <summary><see cref="ScalarMath.Acosh"/> of each lane.</summary>
    public static void Acosh<TLanes>(Column x, Column result, int count)
        where TLanes : struct, ILanes<TLanes> => Passes.Map<TLanes, Functions.Acosh>(x, result, count);

    /// <summary><see cref="ScalarMath.Atanh"/> of each lane.</summary>
    public static void Atanh<TLanes>(Column x, Column result, int count)
        where TLanes : struct, ILanes<TLanes> => Passes.Map<TLanes, Functions.Atanh>(x, result, count);

    /// <summary><see cref="ScalarMath.Atan2"/> of each lane.</summary>
    public static void Atan2<TLanes>(Column y, Column x, Column result, int count)
        where TLanes : struct, ILanes<TLanes> => Passes.Map<TLanes, Functions.Atan2>(y, x, result, count);

    /// <summary><see cref="ScalarMath.Hypot"/> of each lane.</summary>
    public static void Hypot<TLanes>(Column x, Column y, Column result, int count)
        where TLanes : struct, ILanes<TLanes> => Passes.Map<TLanes, Functions.Hypot>(x, y, result, count);

    /// <summary><see cref="ScalarMath.Pow"/> of each lane.</summary>
    public static void Pow<TLanes>(Column x, Column y, Column result, int count)
        where TLanes : struct, ILanes<TLanes> => PowerPasses.Raise<TLanes>(x, y, result, count);

    /// <summary><see cref="ScalarMath.Pow"/> of each lane, with one exponent for all.</summary>
    public static void Pow<TLanes>(Column x, double y, Column result, int count)
        where TLanes : struct, ILanes<TLanes> => PowerPasses.Raise<TLanes>(x, y, result, count);
}
