extern alias Compiler;

using CsCheck;
using SamplerGen.Formulas;
using Interval = Compiler::SamplerGen.CompilerServices.Interval;

namespace SamplerGen.Compiler.Tests.Formulas;

/// <summary>Random intervals, points inside them, and trees.</summary>
internal static class Boxes
{
    private const double Infinity = double.PositiveInfinity;

    private static readonly double[] Landmarks =
    [
        0, 0, 0.5, 1, 1, 1.5, 2, 3, 4, 8, 34, 0.25, Math.PI / 2, Math.PI, 1.4616321449683622, 171.7, 709.8, 745.2, 1e-17, 1e16, 1e154, 1e-162,
        double.Epsilon, 2.2250738585072014e-308, double.MaxValue, Infinity, Infinity,
    ];

    public static Op[] Operations { get; } = [.. Enum.GetValues<Op>().Where(op => op > Op.Select)];

    public static Gen<double> Number { get; } = Gen.Select(
        Gen.OneOf(Pick(Landmarks), Uniform(0, 1), Uniform(0, 6), Uniform(0, 200), Uniform(-324, 308.2).Select(power => Math.Pow(10, power))),
        Gen.Bool,
        (size, negative) => (negative ? -size : size) + 0.0);

    public static Gen<Interval> Box { get; } = Gen.OneOf(
        Gen.Select(Number, Number, Span),
        Number.Select(x => (Interval)x),
        Gen.Select(Number, Uniform(-16, 0), Gen.Bool, (x, power, up) => Span(x, x * (1 + ((up ? 1 : -1) * Math.Pow(10, power))))),
        Gen.Select(Number, Uniform(-7, 7), (x, width) => Span(x, x + width)));

    public static TheoryData<Op> Cases() => [.. Operations];

    public static Gen<double> Uniform(double low, double high) => new UniformGen(low, high);

    public static int Arity(Op op) =>
        op is Op.Add or Op.Subtract or Op.Multiply or Op.Divide or Op.Min or Op.Max or Op.CopySign or Op.Remainder or Op.Pow or Op.Hypot or Op.Atan2 or Op.Beta or Op.LogBeta ? 2 : 1;

    /// <summary>Runs a property on a fixed stream. CsCheck's own seed fixes only the first case.</summary>
    public static void ForAll<T>(this Gen<T> gen, int count, Action<T> check)
    {
        var random = new PCG(1, 2026);
        for (int i = 0; i < count; i++)
        {
            check(gen.Generate(random, null, out _));
        }
    }

    /// <summary>The ends, their neighbours, and points inside at which functions turn, jump or have poles.</summary>
    public static double[] Points(Interval box, double share)
    {
        double inner = (Math.Max(box.Low, -1e300) * (1 - share)) + (Math.Min(box.High, 1e300) * share);
        double[] points =
        [
            box.Low, box.High, Math.BitIncrement(box.Low), Math.BitDecrement(box.High), inner, Math.Round(inner), Math.Round(2 * inner) / 2,
            Math.Round(inner / (Math.PI / 2)) * (Math.PI / 2), 0, 1, -1, share, -share, 1.4616321449683622, box.MayBeNaN ? double.NaN : box.Low,
        ];
        return [.. points.Where(x => Holds(box, x)).Select(x => x + 0.0).Distinct()];
    }

    public static bool Holds(Interval range, double value) => double.IsNaN(value) ? range.MayBeNaN : range.Contains(value);

    public static Gen<Expr> Tree(int depth, Op[] operations)
    {
        Gen<Expr> leaf = Gen.Frequency((3, Gen.Const(Expr.X)), (1, Gen.Int[-6, 6].Select(n => (Expr)(n / 2.0))), (1, Uniform(-3, 3).Select(x => (Expr)x)));
        if (depth == 0)
        {
            return leaf;
        }

        Gen<Expr> part = Tree(depth - 1, operations);
        Gen<Op> op = Gen.OneOf(Pick(operations), Pick(Op.Add, Op.Subtract, Op.Multiply, Op.Divide, Op.Negate));
        Gen<Expr> test = Gen.Select(Pick(Op.Less, Op.LessOrEqual, Op.Equal), part, leaf, (relation, a, b) => Expr.Make(relation, a, b));
        Gen<Expr> condition = Gen.OneOf(test, Gen.Select(test, test, (p, q) => p & !q), Gen.Select(test, test, (p, q) => p | q));
        return Gen.Frequency((1, leaf), (7, Gen.Select(op, part, part, Node)), (1, Gen.Select(condition, part, part, Expr.Select)));
    }

    public static Expr Node(Op op, Expr a, Expr b) => Arity(op) == 2 ? Expr.Make(op, a, b) : Expr.Make(op, a);

    public static string Show(Expr node) =>
        node.IsConstant ? $"{node.Value:R}" : node.Op == Op.Argument ? "x" : $"{node.Op}({string.Join(", ", node.Operands.Select(Show))})";

    private static Gen<T> Pick<T>(params T[] choices) => Gen.Int[0, choices.Length - 1].Select(index => choices[index]);

    private static Interval Span(double a, double b) => new(Math.Min(a, b), Math.Max(a, b));

    // CsCheck's own numbers favour the small and the simple, which the landmarks already cover.
    private sealed class UniformGen(double low, double high) : Gen<double>
    {
        public override double Generate(PCG pcg, Size? min, out Size size)
        {
            size = new(0);
            return low + ((high - low) * Math.ScaleB(pcg.Next64() >> 11, -53));
        }
    }
}
