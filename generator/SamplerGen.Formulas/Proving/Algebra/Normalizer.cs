using SamplerGen.CompilerServices;

namespace SamplerGen.Formulas;

/// <summary>Turns formula trees into polynomials that equal them, in real arithmetic, on one box.</summary>
internal sealed class Normalizer
{
    private const int DeepestTree = 300;

    // From these arguments on, an asymptotic form stands in for the function, so that its growth can cancel.
    private const double StirlingFrom = 30, MillsFrom = 20;

    private readonly Interner interner;
    private readonly BoxEvaluator box;
    private readonly Budget budget;
    private readonly Dictionary<Expr, Expr> lowered = [];
    private readonly Dictionary<Expr, Polynomial> done = [];
    private readonly Tape? decisions;
    private Dictionary<Expr, bool> assumed = [];
    private int sign, depth;

    public Normalizer(Interner interner, BoxEvaluator box, Budget budget, params Expr[] roots)
    {
        (this.interner, this.box, this.budget, Algebra) = (interner, box, budget, new BoxAlgebra(interner, box));
        HashSet<Expr> seen = [];
        List<Expr> steps = [];
        for (Stack<Expr> pending = new(roots); pending.Count > 0;)
        {
            foreach (Expr node in Expr.InOrder([pending.Pop()], node => !seen.Contains(node)).Where(seen.Add))
            {
                if (Lowering.Of(node) is { } simpler)
                {
                    pending.Push(lowered[node] = simpler);
                }
                else if (node.Op is Op.Select or Op.Floor or Op.Ceiling or Op.Truncate or Op.Round)
                {
                    steps.Add(node.Op == Op.Select ? node[0] : node);
                }
            }
        }

        decisions = steps.Count == 0 ? null : new Tape([.. steps]);
    }

    public BoxAlgebra Algebra { get; }

    /// <summary>The first condition that was open on the box and not assumed. Its true branch was taken.</summary>
    public Expr? OpenBranch { get; private set; }

    /// <summary>The first condition or rounding that changes inside the box.</summary>
    public Expr? OpenStep { get; private set; }

    /// <summary>Starts on a box of one sign, with some conditions taken as given.</summary>
    public void MoveTo(double low, double high, Dictionary<Expr, bool> assumptions)
    {
        (sign, assumed, depth, OpenBranch, OpenStep, Algebra.IsProvisional) = (Math.Sign(low), assumptions, 0, null, null, false);
        done.Clear();
        budget.Spend(decisions?.Length ?? 0);

        // A branch is decided as the user's doubles decide it.
        decisions?.EncloseDoubles(new Interval(low, high));
    }

    /// <summary>The value of a condition or a rounding at a point.</summary>
    public double StepAt(Expr step, double x)
    {
        budget.Spend(1 + (decisions!.Length / 4));
        decisions.Evaluate(x);
        return decisions.ValueAt(decisions.IndexOf(step));
    }

    public Polynomial Of(Expr node)
    {
        if (!done.TryGetValue(node, out Polynomial? result))
        {
            budget.Spend(++depth > DeepestTree ? int.MaxValue / 2 : 4);
            done[node] = result = lowered.TryGetValue(node, out Expr? simpler) ? Of(simpler) : Convert(node);
            depth--;
        }

        return result;
    }

    private Polynomial Convert(Expr node) => node.Op switch
    {
        Op.Constant when double.IsNaN(node.Value) => Unknown(node.Op, Polynomial.Zero, Interval.Entire),
        Op.Constant => double.IsInfinity(node.Value) ? Algebra.Infinity() * Math.Sign(node.Value) : interner.Number(node.Value),
        Op.Argument => interner.Alone(interner.Variable) * sign,
        Op.Select => Of(node[Decide(node[0]) ? 1 : 2]),
        Op.Negate => Of(node[0]) * -1,
        Op.Add or Op.Subtract => Sum(node),
        Op.Multiply => Of(node[0]) is { IsZero: true } zero ? zero : Algebra.Multiply(Of(node[0]), Of(node[1])),
        Op.Divide => Algebra.Multiply(Of(node[0]), Algebra.Power(Of(node[1]), -1)),
        Op.Abs => Algebra.Abs(Of(node[0])),
        Op.Exp => Algebra.Exp(Of(node[0])),
        Op.Log => Algebra.Log(Of(node[0])),
        Op.Pow => Power(Of(node[0]), Of(node[1])),
        Op.Floor or Op.Ceiling or Op.Truncate or Op.Round => Rounded(node),
        Op.RoundToSingle => Algebra.Multiply(Of(node[0]), Unknown(node.Op, Of(node[0]), new Interval(1 - 6e-8, 1 + 6e-8))),
        Op.Sin or Op.Atan => Algebra.ThroughZero(node.Op, Of(node[0])),
        Op.Erf => Erf(Of(node[0])),
        Op.Erfc => Erfc(Of(node[0])),
        Op.LogGamma => LogGamma(Of(node[0])),
        Op.Gamma when box.Value(Of(node[0])).Low >= 0 => Algebra.Exp(LogGamma(Of(node[0]))),
        _ => Algebra.Function(node.Op, Of(node[0]), node.Operands.Count > 1 ? Of(node[1]) : null),
    };

    // A long sum leans left, so its left edge is walked in a loop.
    private Polynomial Sum(Expr node)
    {
        List<Summand> terms = [];
        for (; node.Op is Op.Add or Op.Subtract; node = node[0])
        {
            terms.InsertRange(0, (Of(node[1]) * (node.Op == Op.Add ? 1 : -1)).Terms);
        }

        return Polynomial.Of(Of(node).Terms.Concat(terms));
    }

    private bool Decide(Expr condition)
    {
        Interval truth = decisions!.RangeAt(decisions.IndexOf(condition));
        if (truth.IsPoint)
        {
            return truth.Low != 0;
        }

        (OpenStep, Algebra.IsProvisional) = (OpenStep ?? condition, true);
        if (assumed.TryGetValue(condition, out bool taken))
        {
            return taken;
        }

        OpenBranch ??= condition;
        return true;
    }

    private Polynomial Rounded(Expr node)
    {
        Interval steps = decisions!.RangeAt(decisions.IndexOf(node));
        if (steps.IsPoint && BoxEvaluator.IsFinite(steps))
        {
            return interner.Number(steps.Low);
        }

        const int FewSteps = 4;
        OpenStep ??= steps.High - steps.Low <= FewSteps ? node : null;
        Polynomial z = Of(node[0]);
        bool mayRise = node.Op == Op.Ceiling || (node.Op == Op.Truncate && box.Value(z).Low < 0);
        bool mayFall = node.Op == Op.Floor || (node.Op == Op.Truncate && box.Value(z).High > 0);
        return z + Unknown(node.Op, z, node.Op == Op.Round ? new Interval(-0.5, 0.5) : new Interval(mayFall ? -1 : 0, mayRise ? 1 : 0));
    }

    private Polynomial Unknown(Op op, Polynomial argument, Interval range)
    {
        Algebra.IsProvisional = true;
        return interner.Alone(interner.Unknown(op, argument, range));
    }

    private Polynomial Power(Polynomial value, Polynomial exponent) =>
        exponent.IsConstant ? Algebra.Power(value, exponent.Constant)
        : !value.IsZero && box.Value(value).Low >= 0 ? Algebra.Exp(Algebra.Multiply(exponent, Algebra.Log(value)))
        : Algebra.Function(Op.Pow, value, exponent);

    private Polynomial Erf(Polynomial z) => box.Value(z) switch
    {
        { Low: >= 1 } => interner.Number(1) - Erfc(z),
        { High: <= -1 } => Erfc(z * -1) - interner.Number(1),
        _ => Algebra.ThroughZero(Op.Erf, z),
    };

    // erfc z = θ exp(−z²) / (z √π), with 1 − 1/(2z²) < θ < 1 (Abramowitz and Stegun, 7.1.23 and 7.1.24).
    private Polynomial Erfc(Polynomial z)
    {
        double least = box.Value(z).Low;
        if (!(least >= MillsFrom))
        {
            return Algebra.Function(Op.Erfc, z);
        }

        Polynomial tail = Algebra.Multiply(Algebra.Exp(Algebra.Power(z, 2) * -1), Algebra.Power(z, -1)) * (1 / Math.Sqrt(Math.PI));
        return Algebra.Multiply(tail, Unknown(Op.Erfc, z, new Interval(1 - (0.5 / least / least), 1)));
    }

    // Stirling's series. The first term left out, 1 / (1680 z^7), is below 3e-14.
    private Polynomial LogGamma(Polynomial z) => !(box.Value(z).Low >= StirlingFrom)
        ? Algebra.Function(Op.LogGamma, z)
        : Algebra.Expand(Algebra.Multiply(z - interner.Number(0.5), Algebra.Log(z))) - z + interner.Number(ScalarMath.Log(2 * Math.PI) / 2)
            + (Algebra.Power(z, -1) * (1.0 / 12)) - (Algebra.Power(z, -3) * (1.0 / 360)) + (Algebra.Power(z, -5) * (1.0 / 1260));
}
