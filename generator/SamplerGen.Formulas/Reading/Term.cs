namespace SamplerGen.Formulas;

/// <summary>A C# value while a formula is read.</summary>
/// <param name="Node">The value in the tree.</param>
/// <param name="Kind">Its C# type.</param>
/// <param name="IsExact">False for a <c>long</c> that the double may have rounded.</param>
internal readonly record struct Term(Expr Node, NumberKind Kind, bool IsExact = true)
{
    public static Term Real(Expr node) => new(node, NumberKind.Real);

    public static Term Truth(Expr condition) => new(condition, NumberKind.Truth);

    public static Term Zero(NumberKind kind) => new(kind == NumberKind.Truth ? Expr.False : 0.0, kind);

    /// <summary>A value that comes from outside the tree, where a <c>bool</c> is 1 or 0.</summary>
    public static Term Outside(Expr node, NumberKind kind) =>
        kind == NumberKind.Truth ? Truth(!Expr.Equal(node, 0.0)) : new(node, kind, kind != NumberKind.Whole64);

    public static Term Select(Expr condition, Term whenTrue, Term whenFalse) =>
        new(Expr.Select(condition, whenTrue.Node, whenFalse.Node), whenTrue.Kind, whenTrue.IsExact && whenFalse.IsExact);
}
