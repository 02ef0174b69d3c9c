using SamplerGen.CompilerServices;

namespace SamplerGen.Formulas;

/// <summary>Evaluates one operation, with the bits that generated code gives. A condition is 1 or 0.</summary>
public static class Arithmetic
{
    /// <summary>Applies an operation of one or two operands; one of one operand ignores <paramref name="b"/>.</summary>
    public static double Apply(Op op, double a, double b) => op switch
    {
        Op.Less => a < b ? 1 : 0,
        Op.LessOrEqual => a <= b ? 1 : 0,
        Op.Equal => a == b ? 1 : 0,
        Op.And => a * b,
        Op.Or => Math.Max(a, b),
        Op.Not => 1 - a,
        Op.Negate => -a,
        Op.Add => a + b,
        Op.Subtract => a - b,
        Op.Multiply => a * b,
        Op.Divide => a / b,
        Op.Remainder => a % b,
        Op.Abs => Math.Abs(a),
        Op.Sqrt => Math.Sqrt(a),
        Op.Floor => Math.Floor(a),
        Op.Ceiling => Math.Ceiling(a),
        Op.Truncate => Math.Truncate(a),
        Op.Round => Math.Round(a),
        Op.RoundToSingle => (float)a,

        // The compiler may run on the .NET Framework, whose Min and Max do not order the two zeros.
        Op.Min => a == b ? (IsNegative(a) ? a : b) : Math.Min(a, b),
        Op.Max => a == b ? (IsNegative(a) ? b : a) : Math.Max(a, b),
        Op.CopySign => IsNegative(a) == IsNegative(b) ? a : -a,
        Op.Log => ScalarMath.Log(a),
        Op.Log2 => ScalarMath.Log2(a),
        Op.Log10 => ScalarMath.Log10(a),
        Op.Log1P => ScalarMath.Log1P(a),
        Op.Exp => ScalarMath.Exp(a),
        Op.ExpM1 => ScalarMath.ExpM1(a),
        Op.Cbrt => ScalarMath.Cbrt(a),
        Op.Sin => ScalarMath.Sin(a),
        Op.Cos => ScalarMath.Cos(a),
        Op.Tan => ScalarMath.Tan(a),
        Op.SinPi => ScalarMath.SinPi(a),
        Op.CosPi => ScalarMath.CosPi(a),
        Op.TanPi => ScalarMath.TanPi(a),
        Op.Asin => ScalarMath.Asin(a),
        Op.Acos => ScalarMath.Acos(a),
        Op.Atan => ScalarMath.Atan(a),
        Op.Sinh => ScalarMath.Sinh(a),
        Op.Cosh => ScalarMath.Cosh(a),
        Op.Tanh => ScalarMath.Tanh(a),
        Op.Asinh => ScalarMath.Asinh(a),
        Op.Acosh => ScalarMath.Acosh(a),
        Op.Atanh => ScalarMath.Atanh(a),
        Op.Pow => ScalarMath.Pow(a, b),
        Op.Hypot => ScalarMath.Hypot(a, b),
        Op.Atan2 => ScalarMath.Atan2(a, b),
        Op.Gamma => SpecialMath.Gamma(a),
        Op.LogGamma => SpecialMath.LogGamma(a),
        Op.LogFactorial => SpecialMath.LogFactorial(a),
        Op.Erf => SpecialMath.Erf(a),
        Op.Erfc => SpecialMath.Erfc(a),
        Op.NormalCdf => SpecialMath.NormalCdf(a),
        Op.NormalQuantile => SpecialMath.NormalQuantile(a),
        Op.Beta => SpecialMath.Beta(a, b),
        Op.LogBeta => SpecialMath.LogBeta(a, b),
        Op.Digamma => ScalarMath.Digamma(a),
        Op.Trigamma => ScalarMath.Trigamma(a),
        _ => throw new ArgumentOutOfRangeException(nameof(op), op, "The operation does not take one or two numbers."),
    };

    /// <summary>Whether the sign bit is set, as it is for −0.</summary>
    public static bool IsNegative(double value) => BitConverter.DoubleToInt64Bits(value) < 0;
}
