using SamplerGen.Formulas;

namespace SamplerGen.Generator;

/// <summary>What the shape of an expression says about its sign.</summary>
internal static class Signs
{
    /// <summary>Whether the value is never below zero, whatever the argument and the parameters. It may be NaN.</summary>
    public static bool IsNeverNegative(Expr value) => IsNeverNegative(value, depth: 8);

    private static bool IsNeverNegative(Expr value, int depth) => depth > 0 && value.Op switch
    {
        Op.Constant => !Arithmetic.IsNegative(value.Value),
        Op.Exp or Op.Abs or Op.Cosh or Op.Erfc or Op.NormalCdf => true,
        Op.Multiply when value[0].Equals(value[1]) => true,
        Op.Add or Op.Multiply or Op.Divide => IsNeverNegative(value[0], depth - 1) && IsNeverNegative(value[1], depth - 1),
        Op.Select => IsNeverNegative(value[1], depth - 1) && IsNeverNegative(value[2], depth - 1),
        Op.Pow or Op.Sqrt => IsNeverNegative(value[0], depth - 1),
        _ => false,
    };
}
