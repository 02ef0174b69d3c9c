namespace SamplerGen.Formulas;

/// <summary>Differentiates a tree by its first argument.</summary>
public static class Derivative
{
    private const double Ln2 = 0.6931471805599453;
    private const double Ln10 = 2.302585092994046;
    private const double TwoOverRootPi = 1.1283791670955126;

    private static readonly Expr Zero = 0;

    /// <summary>
    /// The derivative: that of the branch taken, 0 for a step function, and one side's at a kink. Rounding to a float
    /// counts as no change. Null if an opaque node depends on the argument, or the derivative of Trigamma is needed.
    /// </summary>
    public static Expr? Of(Expr value)
    {
        // Holds only the nodes that depend on the argument.
        Dictionary<Expr, Expr?> slopes = new() { [Expr.X] = 1 };
        foreach (Expr node in Expr.InOrder([value], node => node.Varies).Where(node => node.Operands.Any(slopes.ContainsKey)))
        {
            if (node.Op == Op.Opaque)
            {
                return null;
            }

            slopes[node] = node.Op is Op.Floor or Op.Ceiling or Op.Truncate or Op.Round || node.Op.IsCondition() ? Zero
                : node.Operands.Any(operand => Slope(operand) is null) ? null
                : Chain(node, [.. node.Operands.Select(operand => Slope(operand)!)]);
        }

        return Slope(value);

        Expr? Slope(Expr node) => slopes.TryGetValue(node, out Expr? slope) ? slope : Zero;
    }

    private static Expr? Chain(Expr node, Expr[] slopes) => node.Op switch
    {
        _ when slopes.All(slope => slope.Is(0)) => Zero,
        Op.Trigamma => null,
        Op.Select => Expr.Select(node[0], slopes[1], slopes[2]),
        Op.Min => Expr.Select(node[0] <= node[1], slopes[0], slopes[1]),
        Op.Max => Expr.Select(node[1] <= node[0], slopes[0], slopes[1]),
        Op.Multiply when node[0].Equals(node[1]) => Scale(slopes[0], slope => 2 * node[0] * slope),
        _ => slopes.Select((slope, operand) => Scale(slope, part => Term(node, operand, part))).Aggregate(Sum),
    };

    // Keeps a branch's zero away from the factor, which may be infinite there, as in Sqrt(Max(x, 0)).
    private static Expr Scale(Expr slope, Func<Expr, Expr> scale) =>
        slope.Is(0) ? Zero
        : slope.Op == Op.Select && slope[2].Is(0) ? Expr.Select(slope[0], scale(slope[1]), Zero)
        : slope.Op == Op.Select && slope[1].Is(0) ? Expr.Select(slope[0], Zero, scale(slope[2]))
        : scale(slope);

    private static Expr Sum(Expr left, Expr right) => left.Is(0) ? right : right.Is(0) ? left : right.Op == Op.Negate ? left - right[0] : left + right;

    // The partial derivative by one operand, times that operand's slope d.
    private static Expr Term(Expr node, int operand, Expr d)
    {
        Expr a = node[0], b = node[node.Operands.Count - 1];
        return node.Op switch
        {
            Op.Negate => -d,
            Op.Add or Op.RoundToSingle => d,
            Op.Subtract => operand == 0 ? d : -d,
            Op.Multiply => node[1 - operand].Is(0) ? Zero : d * node[1 - operand],
            Op.Divide => operand == 0 ? d / b : -(d * node / b),
            Op.Abs => d * Sign(a),
            Op.Sqrt => 0.5 * d / node,
            Op.CopySign => operand == 0 ? d * Sign(a) * Sign(b) : Zero,
            Op.Remainder => operand == 0 ? d : -(d * Call(Op.Round, (a - node) / b)),
            Op.Log => d / a,
            Op.Log2 => d / Ln2 / a,
            Op.Log10 => d / Ln10 / a,
            Op.Log1P => d / (1 + a),
            Op.Exp or Op.ExpM1 => d * Call(Op.Exp, a),
            Op.Pow when operand == 0 => Expr.Select(Expr.Equal(b, 0), Zero, d * b * (b.Is(1) ? 1 : b.Is(2) ? a : Call(Op.Pow, a, b - 1))),
            Op.Pow => Expr.Select(Expr.Equal(a, 0), Zero, d * Call(Op.Log, a) * node),
            Op.Cbrt => d / (3 * Square(node)),
            Op.Hypot => d * (node[operand] / node),
            Op.Sin => d * Call(Op.Cos, a),
            Op.Cos => -(d * Call(Op.Sin, a)),
            Op.Tan => d * (1 + Square(node)),
            Op.SinPi => d * Math.PI * Call(Op.CosPi, a),
            Op.CosPi => -(d * Math.PI * Call(Op.SinPi, a)),
            Op.TanPi => d * Math.PI * (1 + Square(node)),
            Op.Asin => d / Call(Op.Sqrt, (1 - a) * (1 + a)),
            Op.Acos => -(d / Call(Op.Sqrt, (1 - a) * (1 + a))),
            Op.Atan => d / (1 + Square(a)),
            Op.Atan2 => d * ((operand == 0 ? b : -a) / Call(Op.Hypot, a, b)) / Call(Op.Hypot, a, b),
            Op.Sinh => d * Call(Op.Cosh, a),
            Op.Cosh => d * Call(Op.Sinh, a),
            Op.Tanh => d / Square(Call(Op.Cosh, a)),
            Op.Asinh => d / Call(Op.Hypot, a, 1),
            Op.Acosh => d / (Call(Op.Sqrt, a - 1) * Call(Op.Sqrt, a + 1)),
            Op.Atanh => d / ((1 - a) * (1 + a)),
            Op.Gamma => d * node * Call(Op.Digamma, a),
            Op.LogGamma => d * Call(Op.Digamma, a),
            Op.LogFactorial => d * Call(Op.Digamma, a + 1),
            Op.Beta or Op.LogBeta => (node.Op == Op.Beta ? d * node : d) * (Call(Op.Digamma, node[operand]) - Call(Op.Digamma, a + b)),
            Op.Erf => d * TwoOverRootPi * Call(Op.Exp, -Square(a)),
            Op.Erfc => d * -TwoOverRootPi * Call(Op.Exp, -Square(a)),
            Op.NormalCdf => d / SpecialMath.SqrtTwoPi * Call(Op.Exp, -0.5 * Square(a)),
            Op.NormalQuantile => d * SpecialMath.SqrtTwoPi * Call(Op.Exp, 0.5 * Square(node)),
            Op.Digamma => d * Call(Op.Trigamma, a),
            _ => throw new ArgumentOutOfRangeException(nameof(node), node.Op, "The operation has no rule of differentiation."),
        };
    }

    private static Expr Call(Op op, params Expr[] operands) => Expr.Make(op, operands);

    private static Expr Sign(Expr value) => Call(Op.CopySign, 1, value);

    private static Expr Square(Expr value) => value * value;
}
