using SamplerGen.Formulas;

namespace SamplerGen.Generator;

/// <summary>Prints a tree as code on intervals, with which a table's builder finds the mass.</summary>
internal sealed class IntervalWriter(CodeWriter code, FormulaLayout layout) : ExpressionWriter(code)
{
    protected override string? Leaf(Expr node) => node.Op == Op.Argument ? "x"
        : node.Varies ? null
        : node.Op.IsCondition() ? $"({ScalarWriter.Invariant(layout, node)} ? 1.0 : 0.0)"
        : ScalarWriter.Invariant(layout, node);

    protected override string TypeOf(Expr node) => "Sg::Interval";

    protected override Text Compose(Expr node) => node.Op switch
    {
        Op.Multiply when node[0].Equals(node[1]) => new($"Sg::IntervalMath.Square({this[node[0]]})", Level.Primary),
        Op.Less or Op.LessOrEqual => Special(node),
        _ => base.Compose(node),
    };

    protected override Text Special(Expr node) =>
        Call("Sg::IntervalMath." + node.Op switch { Op.Select => "Choose", Op.And => "Min", Op.Or => "Max", var op => op.ToString() }, node);
}
