using SamplerGen.Formulas;

namespace SamplerGen.Generator;

/// <summary>Prints the body of one fused pass as code on vectors, where a condition is a mask.</summary>
/// <remarks>The argument is read from its column, unless a variable is named for it.</remarks>
internal sealed class VectorWriter(CodeWriter code, FormulaLayout layout, BlockSchedule schedule, string lanes, Expr step, string? argument = null) : ExpressionWriter(code)
{
    protected override string? Leaf(Expr node) =>
        !node.Varies ? $"{(node.Op.IsCondition() ? $"Sg::LaneMath<{lanes}>.Mask" : $"{lanes}.Splat")}({ScalarWriter.Invariant(layout, node)})"
        : node.Op == Op.Argument && argument is not null ? argument
        : (node.Op == Op.Argument || !node.Equals(step)) && schedule.ColumnOf(node) is { } column ? $"{lanes}.Load(block[{column}], i)"
        : null;

    protected override string TypeOf(Expr node) => lanes;

    protected override Text Special(Expr node) => node.Op switch
    {
        Op.And => Infix(node, "&", Level.And),
        Op.Or => Infix(node, "|", Level.Or),
        Op.Not => Prefix("~", node[0]),
        Op.Select => Call($"{lanes}.Choose", node),
        Op.Equal or Op.Abs or Op.Sqrt or Op.Floor or Op.Ceiling or Op.RoundToSingle => Call($"{lanes}.{node.Op}", node),
        _ => Call($"Sg::LaneMath<{lanes}>.{node.Op}", node),
    };
}
