using SamplerGen.CompilerServices;
using static SamplerGen.CompilerServices.IntervalMath;

namespace SamplerGen.Formulas;

public static partial class IntervalArithmetic
{
    private const double Infinity = double.PositiveInfinity;

    private static readonly Interval Ln2 = Log(2), Ln10 = Log(10), RootPi = Sqrt(Pi), RootTwoPi = Sqrt(2 * Pi);

    /// <summary>
    /// Encloses the partial derivative by operand 0 or 1 over the part of the box inside the domain. At a kink it holds
    /// the slopes of both sides. It is <see cref="Interval.Entire"/> if the function may jump or has a pole inside the box.
    /// </summary>
    public static Interval Partial(Op op, int operand, Interval a, Interval b)
    {
        (Interval own, Interval other) = operand == 0 ? (a, b) : (b, a);
        return op switch
        {
            Op.Negate => -1,
            Op.Add => 1,
            Op.Subtract => operand == 0 ? 1 : -1,
            Op.Multiply => other,
            Op.Divide => Straddles(b) ? Interval.Entire : operand == 0 ? 1 / b : -(a / b) / b,
            Op.Abs => Sign(a),
            Op.Sqrt => 0.5 / Sqrt(a),
            Op.Floor or Op.Ceiling or Op.Truncate or Op.Round or Op.RoundToSingle => IsLevel(Apply(op, a, b)) ? 0 : Interval.Entire,
            Op.Min => Share(own, other),
            Op.Max => Share(-own, -other),
            Op.CopySign => b.MayBeNaN || b.Contains(0) ? Interval.Entire : operand == 0 ? Sign(a) * Sign(b) : 0,
            Op.Remainder => b.Contains(0) || !IsLevel(Truncate(a / b)) ? Interval.Entire : operand == 0 ? 1 : -Truncate(a / b),
            Op.Log => 1 / a.Within(0, Infinity),
            Op.Log2 => 1 / Ln2 / a.Within(0, Infinity),
            Op.Log10 => 1 / Ln10 / a.Within(0, Infinity),
            Op.Log1P => 1 / (1 + a).Within(0, Infinity),
            Op.Exp or Op.ExpM1 => Exp(a),
            Op.Pow => operand == 0 ? PowByBase(a, b) : PowByExponent(a, b),
            Op.Cbrt => 1 / (3 * Square(Cbrt(a))),
            Op.Hypot => a.Contains(0) && b.Contains(0) ? Sign(own) * new Interval(0, 1) : (own / Hypot(a, b)).Clip(-1, 1),
            Op.Sin => Cos(a),
            Op.Cos => -Sin(a),
            Op.Tan => TangentSlope(Tan(a)),
            Op.SinPi => Pi * CosPi(a),
            Op.CosPi => -Pi * SinPi(a),
            Op.TanPi => Pi * TangentSlope(TanPi(a)),
            Op.Asin => 1 / Sqrt(OneLessSquare(a)),
            Op.Acos => -1 / Sqrt(OneLessSquare(a)),
            Op.Atan => 1 / (1 + Square(a)),
            Op.Atan2 => MeetsCut(a, b) ? Interval.Entire : (operand == 0 ? b : -a) / Hypot(a, b) / Hypot(a, b),
            Op.Sinh => Cosh(a),
            Op.Cosh => Sinh(a),
            Op.Tanh => Square(1 / Cosh(a)),
            Op.Asinh => 1 / Hypot(a, 1),
            Op.Acosh => 1 / (Sqrt(a - 1) * Sqrt(a.Within(1, Infinity) + 1)),
            Op.Atanh => 1 / OneLessSquare(a),
            Op.Gamma => MeetsGammaPole(a) ? Interval.Entire : Gamma(a) * Digamma(a),
            Op.LogGamma => Digamma(a),
            Op.LogFactorial => Digamma(a.Within(0, Infinity) + 1),
            Op.Beta => Beta(a, b) * LogBetaSlope(own, other),
            Op.LogBeta => LogBetaSlope(own, other),
            Op.Erf => 2 / RootPi * Exp(-Square(a)),
            Op.Erfc => -2 / RootPi * Exp(-Square(a)),
            Op.NormalCdf => Exp(-0.5 * Square(a)) / RootTwoPi,
            Op.NormalQuantile => Exp(0.5 * Square(NormalQuantile(a))) * RootTwoPi,
            Op.Digamma => MeetsGammaPole(a) ? Interval.Entire : Trigamma(a),
            Op.Trigamma => MeetsGammaPole(a) ? Interval.Entire : Tetragamma(a),
            _ => throw new ArgumentOutOfRangeException(nameof(op), op, "The operation does not make a number from one or two numbers."),
        };
    }

    private static bool Straddles(Interval x) => x.Low < 0 && x.High > 0;

    private static bool IsLevel(Interval x) => x.Low == x.High;

    private static bool MeetsGammaPole(Interval x) => x.Low < 0 && Math.Ceiling(x.Low) <= x.High;

    private static Interval Sign(Interval x) => new(x.Low >= 0 && x.High > 0 ? 1 : -1, x.High <= 0 && x.Low < 0 ? -1 : 1, x.MayBeNaN);

    // The slope of a minimum by one of its operands.
    private static Interval Share(Interval own, Interval other) =>
        new(own.High <= other.Low && own.Low < other.High ? 1 : 0, other.High <= own.Low && other.Low < own.High ? 0 : 1, own.MayBeNaN || other.MayBeNaN);

    private static Interval TangentSlope(Interval tangent) => tangent.Low == -Infinity && tangent.High == Infinity ? tangent : 1 + Square(tangent);

    // The factors keep their digits near ±1, and the square is the tighter on a wide box.
    private static Interval OneLessSquare(Interval x)
    {
        x = Abs(x).Within(0, 1);
        return Interval.Intersect((1 - x) * (1 + x), 1 - Square(x));
    }

    private static Interval PowByBase(Interval x, Interval y) =>
        y.IsPoint && y.Low == 0 ? 0
        : Straddles(x) && y.Low < 0 && Math.Ceiling(y.Low) <= y.High ? Interval.Entire
        : y * Pow(x, y - 1);

    // A negative base has powers only at the integers, and a power of 0 jumps where the exponent is 0.
    private static Interval PowByExponent(Interval x, Interval y) => x.Low < 0 || (x.Low == 0 && y.Contains(0)) ? Interval.Entire : Pow(x, y) * Log(x);

    private static Interval LogBetaSlope(Interval own, Interval other)
    {
        (own, other) = (own.Within(0, Infinity), other.Within(0, Infinity));

        // ψ(own) − ψ(own + other) is also −other ψ′ at a point between the two, and that form does not cancel.
        return Interval.Intersect(Digamma(own) - Digamma(own + other), -other * Trigamma(Interval.Hull(own, own + other)));
    }

    // ψ″ between two poles. The asymptotic series alternates about it, so the first term left out bounds the error.
    private static Interval Tetragamma(Interval x)
    {
        if (x.Low < 0)
        {
            return Tetragamma(1 - x) - (2 * Pow(Pi / SinPi(x), 3) * CosPi(x));
        }

        const int Steps = 16;
        Interval w = 1 / (x + Steps);
        Interval sum = Square(w) + Pow(w, 3) + (Pow(w, 4) / 2) - (Pow(w, 6) / 6) + (new Interval(0, 1) * Pow(w, 8) / 6);
        for (int step = 0; step < Steps; step++)
        {
            sum += 2 * Pow(1 / (x + step), 3);
        }

        return -sum;
    }
}
