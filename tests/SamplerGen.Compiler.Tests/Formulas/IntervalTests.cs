extern alias Compiler;

using System.Numerics;
using CsCheck;
using SamplerGen.Formulas;
using static SamplerGen.Compiler.Tests.Formulas.Boxes;
using Interval = Compiler::SamplerGen.CompilerServices.Interval;

namespace SamplerGen.Compiler.Tests.Formulas;

public class IntervalTests
{
    private const double Infinity = double.PositiveInfinity, Max = double.MaxValue;

    [Theory]
    [MemberData(nameof(Cases), MemberType = typeof(Boxes))]
    [InlineData(Op.Less)]
    [InlineData(Op.LessOrEqual)]
    [InlineData(Op.Equal)]
    public void A_range_holds_the_value_at_every_point(Op op)
    {
        bool binary = Arity(op) == 2 || op.IsCondition();
        Gen<Interval> operand = Gen.Select(Box, Gen.Int[0, 29], (box, kind) => kind == 0 ? Interval.Empty : new(box.Low, box.High, kind < 3));
        Gen.Select(operand, operand, Uniform(0, 1)).ForAll(4000, sample =>
        {
            (Interval a, Interval b, double share) = sample;
            Interval range = IntervalArithmetic.Apply(op, a, b);
            foreach (double x in Points(a, share))
            {
                foreach (double y in binary ? Points(b, share) : [0])
                {
                    // At a pole, the zero that ends a negative interval is −0.
                    (double left, double right) = (x == 0 && a is { Low: < 0, High: 0 } ? -0.0 : x, y == 0 && b is { Low: < 0, High: 0 } ? -0.0 : y);
                    double value = Arithmetic.Apply(op, left, right), system = SystemValue(op, left, right) ?? value;
                    if (!Holds(range, value) || !Holds(range, system))
                    {
                        Assert.Fail($"{op}({a}, {b}) = {range}, but ({left:R}, {right:R}) gives {value:R}, and {system:R} in System.Math.");
                    }
                }
            }
        });
    }

    [Theory]
    [MemberData(nameof(Cases), MemberType = typeof(Boxes))]
    public void A_narrow_box_has_a_narrow_range(Op op)
    {
        int inDomain = 0;
        Gen.Select(Uniform(-5, 5), Uniform(-5, 5)).ForAll(500, point =>
        {
            (double x, double y) = point;
            double value = Arithmetic.Apply(op, x, y);
            Interval range = IntervalArithmetic.Apply(op, new(x, x + 1e-13), new(y, y + 1e-13));
            inDomain += double.IsNaN(value) ? 0 : 1;
            Assert.True(double.IsNaN(value) ? range.IsEmpty : !range.MayBeNaN && range.High - range.Low <= 1e-8 * (1 + Math.Abs(value)), $"{op}{point} = {range}");
        });
        Assert.True(inDomain > 25);
    }

    [Fact]
    public void Arithmetic_holds_the_exact_result()
    {
        Gen<double> finite = Number.Where(double.IsFinite);
        Gen.Select(finite, finite).ForAll(20_000, pair =>
        {
            (Interval a, Interval b) = pair;
            (BigInteger x, BigInteger y, BigInteger one) = (Scaled(a.Low), Scaled(b.Low), Scaled(1));
            Assert.True(HoldsRatio(a + b, x + y, one) && HoldsRatio(a - b, x - y, one), $"Sum of {pair}");
            Assert.True(HoldsRatio(a * b, x * y, one * one), $"Product of {pair}");
            Assert.True(y.IsZero || HoldsRatio(a / b, x * y.Sign, BigInteger.Abs(y)), $"Quotient of {pair}");
            Assert.Equal(double.IsFinite(a.Low + b.Low) && Scaled(a.Low + b.Low) == x + y, (a + b).IsPoint);
            Interval root = IntervalArithmetic.Apply(Op.Sqrt, Math.Abs(a.Low), 0);
            Assert.InRange(BigInteger.Abs(x) * one, BigInteger.Pow(Scaled(root.Low), 2), BigInteger.Pow(Scaled(root.High), 2));
        });
    }

    [Theory]
    [InlineData(Op.Subtract, 1, 1, 0.5, 1, 0, 0.5, false)]
    [InlineData(Op.Add, Max, Max, Max, Max, Max, Infinity, false)]
    [InlineData(Op.Add, -Infinity, -Infinity, 1, 2, -Infinity, -Infinity, false)]
    [InlineData(Op.Add, -Infinity, -Infinity, 1, Infinity, -Infinity, -Infinity, true)]
    [InlineData(Op.Multiply, 0, 1, 1, Infinity, 0, Infinity, true)]
    [InlineData(Op.Multiply, 0.1, 0.3, -1, 1, -0.3, 0.3, false)]
    [InlineData(Op.Multiply, 1e-200, 1e-200, 1e-200, 1e-200, 0, double.Epsilon, false)]
    [InlineData(Op.Divide, 1, 1, 0, 2, 0.5, Infinity, false)]
    [InlineData(Op.Divide, 1, 1, -2, 0, -Infinity, -0.5, false)]
    [InlineData(Op.Divide, 0, 3, 3, 3, 0, 1, false)]
    [InlineData(Op.Pow, -2, 3, 3, 3, -8, 27, false)]
    [InlineData(Op.Pow, -2, 3, 4, 4, 0, 81, false)]
    [InlineData(Op.Pow, -1, 1, 0.3, 0.3, 0, 1, true)]
    [InlineData(Op.Pow, -1, 1, -2, -2, 1, Infinity, false)]
    [InlineData(Op.Remainder, 7, 8, 3, 3, 1, 2, false)]
    [InlineData(Op.Sqrt, -1, 9, 0, 0, 0, 3, true)]
    [InlineData(Op.Log, 0, 1, 0, 0, -Infinity, 0, false)]
    [InlineData(Op.Log, 0, 0, 0, 0, -Infinity, -Infinity, false)]
    [InlineData(Op.Exp, -Infinity, 0, 0, 0, 0, 1, false)]
    [InlineData(Op.Exp, -Infinity, -Infinity, 0, 0, 0, 0, false)]
    [InlineData(Op.Sin, 0, 3.1415926535897931, 0, 0, 0, 1, false)]
    [InlineData(Op.SinPi, 0, 1, 0, 0, 0, 1, false)]
    [InlineData(Op.TanPi, 0, 0.5, 0, 0, 0, Infinity, false)]
    [InlineData(Op.Tan, 1, 2, 0, 0, -Infinity, Infinity, false)]
    public void Exact_cases_stay_exact(Op op, double aLow, double aHigh, double bLow, double bHigh, double low, double high, bool mayBeNaN)
    {
        Interval range = IntervalArithmetic.Apply(op, new(aLow, aHigh), new(bLow, bHigh));
        Assert.Equal((low, high, mayBeNaN), (range.Low, range.High, range.MayBeNaN));
    }

    // The value times 2^1074, which is whole.
    private static BigInteger Scaled(double value)
    {
        int exponent = value == 0 ? 0 : Math.ILogB(value);
        return (new BigInteger(Math.ScaleB(value, 52 - exponent)) << (exponent + 1074)) >> 52;
    }

    private static bool HoldsRatio(Interval range, BigInteger top, BigInteger bottom) =>
        (range.Low == -Infinity || Scaled(range.Low) * bottom <= top << 1074) && (range.High == Infinity || top << 1074 <= Scaled(range.High) * bottom);

    private static double? SystemValue(Op op, double a, double b) => op switch
    {
        Op.Log => Math.Log(a),
        Op.Log2 => Math.Log2(a),
        Op.Log10 => Math.Log10(a),
        Op.Exp => Math.Exp(a),
        Op.Pow => Math.Pow(a, b),
        Op.Cbrt => Math.Cbrt(a),
        Op.Sin => Math.Sin(a),
        Op.Cos => Math.Cos(a),
        Op.Tan => Math.Tan(a),
        Op.Asin => Math.Asin(a),
        Op.Acos => Math.Acos(a),
        Op.Atan => Math.Atan(a),
        Op.Atan2 => Math.Atan2(a, b),
        Op.Sinh => Math.Sinh(a),
        Op.Cosh => Math.Cosh(a),
        Op.Tanh => Math.Tanh(a),
        Op.Asinh => Math.Asinh(a),
        Op.Acosh => Math.Acosh(a),
        Op.Atanh => Math.Atanh(a),
        _ => null,
    };
}
