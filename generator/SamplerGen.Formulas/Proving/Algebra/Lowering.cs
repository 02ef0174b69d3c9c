namespace SamplerGen.Formulas;

/// <summary>Spells operations in terms of the few that <see cref="Normalizer"/> knows.</summary>
internal static class Lowering
{
    /// <summary>The same real function in simpler operations, or null if there is no such spelling.</summary>
    public static Expr? Of(Expr node)
    {
        if (node.Operands.Count == 0)
        {
            return null;
        }

        Expr a = node[0], b = node[node.Operands.Count - 1];
        return node.Op switch
        {
            Op.Min => Expr.Select(a < b, a, b),
            Op.Max => Expr.Select(a < b, b, a),
            Op.CopySign => Expr.Select(b < 0.0, -1.0, 1.0) * Expr.Make(Op.Abs, a),
            Op.Remainder => a - (b * Expr.Make(Op.Truncate, a / b)),
            Op.Sqrt => Expr.Make(Op.Pow, a, 0.5),
            Op.Cbrt => Expr.Select(a < 0.0, -1.0, 1.0) * Expr.Make(Op.Pow, Expr.Make(Op.Abs, a), 1.0 / 3),
            Op.Hypot => Expr.Make(Op.Sqrt, (a * a) + (b * b)),
            Op.Log2 => Log(a) / Log(2.0),
            Op.Log10 => Log(a) / Log(10.0),
            Op.Log1P => Log(1.0 + a),
            Op.ExpM1 => Exp(a) - 1.0,
            Op.Sinh => (Exp(a) - Exp(-a)) / 2.0,
            Op.Cosh => (Exp(a) + Exp(-a)) / 2.0,
            Op.Tanh => (Exp(a) - Exp(-a)) / (Exp(a) + Exp(-a)),
            Op.Atanh => (Log(1.0 + a) - Log(1.0 - a)) / 2.0,
            Op.SinPi => Expr.Make(Op.Sin, Math.PI * a),
            Op.CosPi => Expr.Make(Op.Cos, Math.PI * a),
            Op.TanPi => Expr.Make(Op.Tan, Math.PI * a),
            Op.Tan => Expr.Make(Op.Sin, a) / Expr.Make(Op.Cos, a),
            Op.NormalCdf => Expr.Make(Op.Erfc, a * -Math.Sqrt(0.5)) / 2.0,
            Op.LogFactorial => LogGamma(a + 1.0),
            Op.LogBeta => LogGamma(a) + LogGamma(b) - LogGamma(a + b),
            Op.Beta => Exp(Expr.Make(Op.LogBeta, a, b)),
            _ => null,
        };
    }

    private static Expr Log(Expr value) => Expr.Make(Op.Log, value);

    private static Expr Exp(Expr value) => Expr.Make(Op.Exp, value);

    private static Expr LogGamma(Expr value) => Expr.Make(Op.LogGamma, value);
}
