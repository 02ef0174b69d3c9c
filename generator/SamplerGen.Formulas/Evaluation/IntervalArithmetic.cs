using SamplerGen.CompilerServices;
using static SamplerGen.CompilerServices.IntervalMath;

namespace SamplerGen.Formulas;

/// <summary>Encloses one operation over a box. A condition is [1, 1], [0, 0] or, if undecided, [0, 1].</summary>
public static partial class IntervalArithmetic
{
    /// <summary>Applies an operation of one or two operands; one of one operand ignores <paramref name="b"/>.</summary>
    public static Interval Apply(Op op, Interval a, Interval b) => op switch
    {
        Op.Less => Condition(a.Low < b.High, a.High < b.Low && !a.MayBeNaN && !b.MayBeNaN),
        Op.LessOrEqual => Condition(a.Low <= b.High, a.High <= b.Low && !a.MayBeNaN && !b.MayBeNaN),
        Op.Equal => Condition(a.Low <= b.High && b.Low <= a.High, a.IsPoint && b.IsPoint),
        Op.And => Min(a, b),
        Op.Or => Max(a, b),
        Op.Not => new(1 - a.High, 1 - a.Low),
        Op.Negate => -a,
        Op.Add => a + b,
        Op.Subtract => a - b,
        Op.Multiply => a * b,
        Op.Divide => a / b,
        Op.Abs => Abs(a),
        Op.Sqrt => Sqrt(a),
        Op.Floor => Floor(a),
        Op.Ceiling => Ceiling(a),
        Op.Truncate => Truncate(a),
        Op.Round => Round(a),
        Op.RoundToSingle => RoundToSingle(a),
        Op.Log => Log(a),
        Op.Log2 => Log2(a),
        Op.Log10 => Log10(a),
        Op.Log1P => Log1P(a),
        Op.Exp => Exp(a),
        Op.ExpM1 => ExpM1(a),
        Op.Cbrt => Cbrt(a),
        Op.Sin => Sin(a),
        Op.Cos => Cos(a),
        Op.Tan => Tan(a),
        Op.SinPi => SinPi(a),
        Op.CosPi => CosPi(a),
        Op.TanPi => TanPi(a),
        Op.Asin => Asin(a),
        Op.Acos => Acos(a),
        Op.Atan => Atan(a),
        Op.Sinh => Sinh(a),
        Op.Cosh => Cosh(a),
        Op.Tanh => Tanh(a),
        Op.Asinh => Asinh(a),
        Op.Acosh => Acosh(a),
        Op.Atanh => Atanh(a),
        Op.Gamma => Gamma(a),
        Op.LogGamma => LogGamma(a),
        Op.LogFactorial => LogFactorial(a),
        Op.Erf => Erf(a),
        Op.Erfc => Erfc(a),
        Op.NormalCdf => NormalCdf(a),
        Op.NormalQuantile => NormalQuantile(a),
        Op.Digamma => Digamma(a),
        Op.Trigamma => Trigamma(a),
        Op.Min => Min(a, b),
        Op.Max => Max(a, b),
        Op.CopySign => CopySign(a, b),
        Op.Remainder => Remainder(a, b),
        Op.Pow => Pow(a, b),
        Op.Hypot => Hypot(a, b),
        Op.Atan2 => Atan2(a, b),
        Op.Beta => Beta(a, b),
        Op.LogBeta => LogBeta(a, b),
        _ => throw new ArgumentOutOfRangeException(nameof(op), op, "The operation does not take one or two numbers."),
    };

    internal static Interval Condition(bool possible, bool certain) => new(possible && certain ? 1 : 0, possible ? 1 : 0);
}
