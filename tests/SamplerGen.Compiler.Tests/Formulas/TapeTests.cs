extern alias Compiler;

using CsCheck;
using SamplerGen.Formulas;
using static SamplerGen.Compiler.Tests.Formulas.Boxes;
using Interval = Compiler::SamplerGen.CompilerServices.Interval;

namespace SamplerGen.Compiler.Tests.Formulas;

public class TapeTests
{
    private static readonly Expr X = Expr.X;

    [Fact]
    public void Ranges_hold_the_values_of_random_trees() => Gen.Select(Tree(3, Operations), Box, Uniform(0, 1)).ForAll(20_000, sample =>
    {
        (Expr tree, Interval box, double share) = sample;
        var tape = new Tape(tree);
        (Interval outward, Interval doubles) = (tape.Enclose(box), tape.EncloseDoubles(box));
        int[] poles = [.. Expr.InOrder([tree]).Where(node => node.Op is Op.Divide or Op.Pow or Op.Gamma or Op.Digamma).Select(node => tape.IndexOf(node[node.Op == Op.Divide ? 1 : 0]))];
        foreach (double x in Points(box, share))
        {
            // Only EncloseDoubles follows the sign of a zero into a pole.
            double value = tape.Evaluate(x);
            if (!Holds(doubles, value) || !(Holds(outward, value) || poles.Any(pole => tape.ValueAt(pole) == 0)))
            {
                Assert.Fail($"{Show(tree)} on {box} is {outward}, or {doubles} in doubles, but {value:R} at {x:R}.");
            }
        }
    });

    [Fact]
    public void A_point_gives_what_constant_folding_gives() => Gen.Select(Tree(3, Operations), Number).ForAll(3000, sample =>
    {
        (Expr tree, double x) = sample;
        var tape = new Tape(tree);
        double value = tape.Evaluate(x);
        Interval range = tape.EncloseDoubles(x);
        Assert.Equal((value, value), (range.Low, range.High));

        // Folding gives every NaN one sign, which only CopySign can see.
        Assert.True(value.Equals(tree.At(x).Value) || Expr.InOrder([tree]).Any(node => node.Op == Op.CopySign), Show(tree));
    });

    [Fact]
    public void Correctly_rounded_operations_are_not_widened_in_doubles()
    {
        Assert.Equal("[1, 1]", new Tape(2 * X < 1).EncloseDoubles(new(0, Math.BitDecrement(0.5))).ToString());
        Assert.Equal("[0, 1]", new Tape(Expr.Make(Op.Sqrt, 1 - (X * X))).EncloseDoubles(new(-1, 1)).ToString());
        Assert.Equal(0.1 * 0.7, new Tape(0.1 * X).EncloseDoubles(new(0, 0.7)).High);
    }

    [Fact]
    public void Doubles_follow_the_sign_of_a_zero_into_a_pole()
    {
        Assert.Equal(double.PositiveInfinity, new Tape(1 / (X - 1)).EncloseDoubles(new(0, 1)).High);
        Assert.Equal(double.NegativeInfinity, new Tape(1 / -(X - 1)).EncloseDoubles(new(0, 1)).Low);
        Assert.Equal(1, new Tape(1 / (1 - X)).EncloseDoubles(new(0, 1)).Low);
    }

    [Fact]
    public void A_decided_condition_takes_one_branch()
    {
        Expr log = Expr.Make(Op.Log, X);
        var tape = new Tape(Expr.Select(Expr.Equal(log, log), log, 7));
        Assert.Equal("[7, 7]", tape.Enclose(new(-2, -1)).ToString());
        Assert.Equal("[0, 0]", tape.Enclose(1).ToString());
        Assert.Equal("[0, 7] or NaN", Interval.Intersect(tape.Enclose(new(-1, 1)), new(0, 9, true)).ToString());
    }

    [Fact]
    public void Points_and_ranges_are_stored_apart()
    {
        var tape = new Tape(X + 1, X * X);
        int square = tape.IndexOf(X * X);
        Assert.Equal(4, tape.Evaluate(3));
        tape.EncloseDoubles(5);
        Assert.Equal((9, 25, -1), (tape.ValueAt(square), tape.RangeAt(square).Low, tape.IndexOf(-X)));
    }

    [Fact]
    public void User_code_is_unknown()
    {
        var code = new UserCode("F", "F()", default, new([]), UsesInstance: false);
        var tape = new Tape(Expr.Input(code) + X);
        Assert.Equal(double.NaN, tape.Evaluate(1));
        Assert.All([tape.Enclose(1), tape.EncloseDoubles(1)], range => Assert.Equal("[-Infinity, Infinity] or NaN", range.ToString()));
        Assert.Equal(Expr.Input(code), Derivative.Of(Expr.Input(code) * X));
        Assert.Null(Derivative.Of(Expr.Opaque(code, Expr.True, [X])));
    }

    [Fact]
    public void A_deep_tree_needs_no_stack()
    {
        Expr sum = Enumerable.Range(0, 30_000).Aggregate(X, (tree, _) => tree + X);
        Assert.Equal(60_002, new Tape(sum).Enclose(2).High);
        Assert.True(Derivative.Of(sum)!.Is(30_001));
    }
}
