extern alias Compiler;

using CsCheck;
using SamplerGen.Formulas;
using static SamplerGen.Compiler.Tests.Formulas.Boxes;
using Interval = Compiler::SamplerGen.CompilerServices.Interval;

namespace SamplerGen.Compiler.Tests.Formulas;

public class SlopeTests
{
    private static readonly Expr X = Expr.X;

    // By the mean value theorem, however wide the box.
    [Theory]
    [MemberData(nameof(Cases), MemberType = typeof(Boxes))]
    public void A_partial_holds_every_chord(Op op) => Gen.Select(Box, Box, Uniform(0, 1), Gen.Int[0, Arity(op) - 1]).ForAll(3000, sample =>
    {
        (Interval a, Interval b, double share, int operand) = sample;
        Interval partial = IntervalArithmetic.Partial(op, operand, a, b);
        double[] points = Points(operand == 0 ? a : b, share), others = Points(operand == 0 ? b : a, share);
        double other = others[(int)(share * others.Length)];
        foreach ((double from, double to) in points.Zip(points.Skip(1)).Where(pair => double.IsFinite(pair.First - pair.Second) && double.IsFinite(other)))
        {
            Interval rise = At(to) - At(from), chord = rise / ((Interval)to - from);
            if (double.IsFinite(rise.High - rise.Low) && Interval.Intersect(chord, partial).IsEmpty)
            {
                Assert.Fail($"Partial {operand} of {op}({a}, {b}) is {partial}, but the chord from {from:R} to {to:R} at {other:R} is {chord}.");
            }
        }

        Interval At(double x) => operand == 0 ? IntervalArithmetic.Apply(op, x, other) : IntervalArithmetic.Apply(op, other, x);
    });

    [Theory]
    [MemberData(nameof(Cases), MemberType = typeof(Boxes))]
    public void Partials_and_derivatives_match_difference_quotients(Op op)
    {
        int compared = 0;
        Gen.Select(Uniform(-4, 4), Uniform(-4, 4), Gen.Int[0, Arity(op) - 1]).ForAll(400, sample =>
        {
            (double a, double b, int operand) = sample;
            (Expr tree, double x) = operand == 0 ? (Node(op, X, b), a) : (Node(op, a, X), b);
            if (Quotient(tree, x) is not double slope)
            {
                return;
            }

            compared++;
            Interval partial = IntervalArithmetic.Partial(op, operand, a, b);
            Assert.True(op == Op.RoundToSingle || (IsNear(slope, partial.Low) && IsNear(slope, partial.High)), $"{Show(tree)} at {x}: {slope}, not {partial}.");
            Assert.True(op == Op.Trigamma ? Derivative.Of(tree) is null : IsNear(slope, new Tape(Derivative.Of(tree)!).Evaluate(x)), $"{Show(tree)} at {x}");
        });
        Assert.True(compared > 20 || op == Op.RoundToSingle);
    }

    [Fact]
    public void Derivatives_of_random_trees_match_difference_quotients()
    {
        int compared = 0;
        Gen.Select(Tree(3, [.. Operations.Except([Op.Trigamma, Op.RoundToSingle])]), Uniform(-3, 3)).ForAll(5000, sample =>
        {
            (Expr tree, double x) = sample;
            var tape = new Tape(Derivative.Of(tree)!, tree);
            double derivative = tape.Evaluate(x);

            // The chain rule says nothing where a part is infinite or NaN, and a huge part drowns the step.
            if (Enumerable.Range(0, tape.Length).All(node => Math.Abs(tape.ValueAt(node)) < 1e4) && Quotient(tree, x) is double slope)
            {
                compared++;
                Assert.True(IsNear(slope, derivative), $"{Show(tree)} at {x:R}: {slope}, not {derivative}.");
            }
        });
        Assert.True(compared > 2500);
    }

    [Fact]
    public void Zeros_are_pruned()
    {
        Assert.Equal(3 * X, Derivative.Of(Expr.Make(Op.Floor, X) + (3 * X * Expr.Argument(1)))!.Rewrite(node => node.Equals(Expr.Argument(1)) ? X : node));
        Assert.Equal(0, new Tape(Derivative.Of(Expr.Make(Op.Sqrt, Expr.Make(Op.Max, X, 0)))!).Evaluate(-1));
        Assert.True(Derivative.Of(Expr.Make(Op.RoundToSingle, X))!.Is(1));
    }

    [Theory]
    [InlineData(Op.Abs, 0, -1, 1)]
    [InlineData(Op.Max, 0, 0, 1)]
    [InlineData(Op.Floor, 0, double.NegativeInfinity, double.PositiveInfinity)]
    [InlineData(Op.Divide, 1, double.NegativeInfinity, double.PositiveInfinity)]
    [InlineData(Op.Tan, 0, double.NegativeInfinity, double.PositiveInfinity)]
    [InlineData(Op.Atan2, 0, double.NegativeInfinity, double.PositiveInfinity)]
    public void Kinks_are_bounded_and_jumps_are_not(Op op, int operand, double low, double high)
    {
        Interval partial = IntervalArithmetic.Partial(op, operand, new(-1, 2), new(-1, 2));
        Assert.Equal((low, high), (partial.Low, partial.High));
    }

    private static bool IsNear(double expected, double actual) => Math.Abs(expected - actual) <= 1e-5 * (1 + Math.Abs(expected));

    // Null where two step sizes disagree, as they do beside a pole or a jump, or outside the domain.
    private static double? Quotient(Expr tree, double x)
    {
        var tape = new Tape(tree);
        double fine = Central(1e-6), coarse = Central(1.37e-5);
        return Math.Abs(fine - coarse) <= 1e-6 * (1 + Math.Abs(fine)) && double.IsFinite(fine) ? fine : null;

        double Central(double step) => (tape.Evaluate(x + step) - tape.Evaluate(x - step)) / (2 * step);
    }
}
