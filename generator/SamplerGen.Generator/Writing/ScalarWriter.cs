using SamplerGen.Formulas;

namespace SamplerGen.Generator;

/// <summary>Prints trees as code on doubles.</summary>
/// <param name="code">Where locals go.</param>
/// <param name="layout">The formula struct.</param>
/// <param name="arguments">The text of each argument, or null in the constructor, where the fields are computed.</param>
internal sealed class ScalarWriter(CodeWriter code, FormulaLayout layout, string[]? arguments) : ExpressionWriter(code)
{
    private const int LongestRepeated = 80;

    /// <summary>The text of a constant or a field.</summary>
    public static string Invariant(FormulaLayout layout, Expr node) => node.Op switch
    {
        Op.Constant => CSharpText.Literal(node.Value),
        Op.True => "true",
        Op.False => "false",
        _ => layout.NameOf(node)!,
    };

    /// <summary>A value of the user's type as the tree holds it.</summary>
    public static string AsDouble(string text, NumberKind kind) => kind switch
    {
        NumberKind.Real => text,
        NumberKind.Truth => $"({text} ? 1.0 : 0.0)",
        _ => $"((double){text})",
    };

    /// <summary>An opaque call, made only if the user's code would reach it.</summary>
    public static string Opaque(FormulaLayout layout, Expr node, Func<Expr, string> operand)
    {
        UserCode user = node.Code!;
        string[] values = [.. user.Parameters.Select((kind, place) => AsArgument(operand(node[place + 1]), kind, node[place + 1].IsConstant))];
        string call = AsDouble(layout.Call(user, values), user.Result);
        return node[0].Op == Op.True ? call : $"({operand(node[0])} ? {call} : 0.0)";
    }

    // A constant that does not fit is never reached, as its hazard comes first, but C# would refuse the cast.
    private static string AsArgument(string text, NumberKind kind, bool isConstant) =>
        kind is NumberKind.Real or NumberKind.Truth ? text : isConstant ? $"unchecked(({kind.Keyword()}){text})" : $"({kind.Keyword()}){text}";

    protected override string? Leaf(Expr node) => node.Op == Op.Argument ? arguments![(int)node.Value]
        : node.Operands.Count == 0 || (!node.Varies && arguments is not null) ? Invariant(layout, node)
        : null;

    // The comparison is printed anew, so it must be short and hold no call. An arm that is NaN marks a fault, which is rare and so predictable.
    private bool IsBranchless(Expr choice) => choice[0] is { Varies: true, Op: Op.Less or Op.LessOrEqual }
        && choice[0].Operands.All(side => !HasCall(side) && this[side].Length <= LongestRepeated)
        && !choice.Operands.Any(HasCall)
        && !choice.Operands.Any(arm => arm.IsConstant && double.IsNaN(arm.Value));

    protected override string TypeOf(Expr node) => node.Op.IsCondition() ? "bool" : "double";

    protected override Text Special(Expr node) => node.Op switch
    {
        Op.Equal => Infix(node, "==", Level.Comparison),
        Op.And => Infix(node, "&&", Level.And),
        Op.Or => Infix(node, "||", Level.Or),
        Op.Not => Prefix("!", node[0]),
        Op.Remainder => Infix(node, "%", Level.Product),
        Op.RoundToSingle => Prefix("(double)(float)", node[0]),
        Op.Sqrt when node.Varies => Call("Sg::Scalars.Sqrt", node),
        Op.Select when IsBranchless(node) => new($"Sg::Scalars.If{node[0].Op}({this[node[0][0]]}, {this[node[0][1]]}, {this[node[1]]}, {this[node[2]]})", Level.Primary),
        Op.Select => new($"{At(node[0], Level.Or)} ? {At(node[1], Level.Or)} : {this[node[2]]}", Level.Conditional),
        Op.Opaque => new(Opaque(layout, node, operand => At(operand, Level.Primary)), Level.Primary),
        _ => Call($"{(node.Op.IsSpecialFunction() ? "global::SamplerGen.SpecialMath" : node.Op.IsFunction() ? "Sg::ScalarMath" : "Sys::Math")}.{node.Op}", node),
    };
}
