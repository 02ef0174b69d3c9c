using SamplerGen.Formulas;

namespace SamplerGen.Generator;

/// <summary>
/// Makes formulas cheaper. Scalar and block forms are printed from the same rewritten tree, so they keep each other's bits.
/// Arithmetic keeps the bits of C#; a power may move by a few ulp, as it does through the kernel.
/// </summary>
internal static class Rewriter
{
    private const int LargestUnrolledPower = 16;

    public static Formula Apply(Formula formula) => formula with
    {
        Value = Apply(formula.Value),
        Hazards = new(formula.Hazards.Select(hazard => hazard with { Condition = Apply(hazard.Condition), Value = Apply(hazard.Value) })),
    };

    public static Expr Apply(Expr value) => value.Rewrite(node => node.Op switch
    {
        Op.Pow when node[1].IsConstant && IsUnrolled(node[1].Value) => Power(node[0], node[1].Value),
        Op.Divide when node[1].IsConstant && HasExactReciprocal(node[1].Value) => node[0] * (1 / node[1].Value),
        Op.Select => BranchMerger.Merge(node),
        _ => node,
    });

    /// <summary>Whether a constant power becomes products and at most one square root.</summary>
    public static bool IsUnrolled(double exponent) => Math.Abs(exponent) <= LargestUnrolledPower && 2 * exponent % 1 == 0;

    private static bool HasExactReciprocal(double value) => Math.Abs(value) is > 1e-300 and < 1e300 && BitConverter.DoubleToInt64Bits(value) << 12 == 0;

    // One division after the products keeps exact cases exact, such as Pow(2, -3).
    private static Expr Power(Expr x, double exponent)
    {
        double size = Math.Abs(exponent);
        Expr product = size == Math.Floor(size) ? 1.0 : Expr.Make(Op.Sqrt, x + 0.0);
        Expr square = x;
        for (int bits = (int)size; bits > 0; bits >>= 1, square *= square)
        {
            product = (bits & 1) == 0 ? product : product * square;
        }

        return exponent < 0 ? 1.0 / product : product;
    }
}
