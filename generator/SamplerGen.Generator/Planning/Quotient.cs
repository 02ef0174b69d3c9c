using SamplerGen.Formulas;

namespace SamplerGen.Generator;

/// <summary>
/// Builds density / envelope for an acceptance test, with all exponentials and general powers of both merged into
/// one exponential and all fixed factors into one number. The test only compares the result with a uniform, so its
/// last bits are free. Where the merged form is not sure it gives NaN, and the library looks at the two apart.
/// </summary>
internal sealed class Quotient
{
    private const int MostFactors = 32;
    private const double LeastNormal = 2.2250738585072014e-308;

    private readonly List<(Expr Factor, bool Divides, bool InEnvelope)> factors = [];
    private Expr isZero = Expr.False;
    private int splits;

    private Quotient()
    {
    }

    public static Expr Of(Expr density, Expr envelope)
    {
        var quotient = new Quotient();
        quotient.Split(density, divides: false, inEnvelope: false);
        quotient.Split(envelope, divides: true, inEnvelope: true);
        return quotient.Join();
    }

    private static bool IsExponential(Expr factor) => factor.Varies
        && (factor.Op == Op.Exp || (factor.Op == Op.Pow && !(factor[1].IsConstant && (Rewriter.IsUnrolled(factor[1].Value) || factor[1].Value % 1 == 0))));

    private static Expr Exponent(Expr factor) => factor.Op == Op.Exp ? factor[0] : factor[1] * Expr.Make(Op.Log, factor[0]);

    private static Expr Product(IEnumerable<Expr> parts) => parts.Aggregate((Expr)1.0, (product, part) => product * part);

    private void Split(Expr node, bool divides, bool inEnvelope)
    {
        bool opens = node.Varies && splits++ < MostFactors;
        if (opens && node.Op is Op.Multiply or Op.Divide)
        {
            Split(node[0], divides, inEnvelope);
            Split(node[1], divides != (node.Op == Op.Divide), inEnvelope);
        }
        else if (opens && node.Op == Op.Select && !divides && !inEnvelope && (node[1].Is(0) || node[2].Is(0)))
        {
            isZero |= node[1].Is(0) ? node[0] : !node[0];
            Split(node[node[1].Is(0) ? 2 : 1], divides, inEnvelope);
        }
        else
        {
            factors.Add((node, divides, inEnvelope));
        }
    }

    private Expr Join()
    {
        var exponentials = factors.FindAll(each => IsExponential(each.Factor));
        var plain = exponentials.Count > 1 ? factors.FindAll(each => !IsExponential(each.Factor)) : factors;
        Expr Part(bool varies, bool divides) => Product(plain.Where(each => each.Factor.Varies == varies && each.Divides == divides).Select(each => each.Factor));

        // The fixed factors may overflow or underflow together where they did not one by one.
        Expr scale = Part(varies: false, divides: false) / Part(varies: false, divides: true);
        Expr ratio = Expr.Select(Expr.Make(Op.Abs, scale) >= LeastNormal, scale, double.NaN) * Part(varies: true, divides: false);
        if (exponentials.Count > 1)
        {
            Expr first = exponentials[0].Divides ? -Exponent(exponentials[0].Factor) : Exponent(exponentials[0].Factor);
            ratio *= Expr.Make(Op.Exp, exponentials.Skip(1).Aggregate(first, (sum, each) => each.Divides ? sum - Exponent(each.Factor) : sum + Exponent(each.Factor)));
        }

        // A negative density over a negative envelope would pass for a good ratio.
        Expr sign = Product(plain.Where(each => each.InEnvelope && !Signs.IsNeverNegative(each.Factor)).Select(each => each.Factor));
        return Expr.Select(sign < 0.0, double.NaN, Expr.Select(isZero, 0.0, ratio / Part(varies: true, divides: true)));
    }
}
