using SamplerGen.CompilerServices;

namespace SamplerGen.Formulas;

/// <summary>
/// Products, powers, exponentials and logarithms of polynomials. Every result is an identity on the evaluator's
/// box; which identity is chosen depends on the signs and sizes there, so that what can cancel does.
/// </summary>
internal sealed class BoxAlgebra(Interner interner, BoxEvaluator box)
{
    // A coefficient past e^±300 is kept as an exponential, so that two of them can still be multiplied.
    private const double LargestLogCoefficient = 300;
    private const int MostExpandedTerms = 32, HighestExpandedPower = 4;

    /// <summary>Set when a sign, a branch or a step was open on the box, so that a smaller box may get a better form.</summary>
    public bool IsProvisional { get; set; }

    public Polynomial Multiply(Polynomial left, Polynomial right)
    {
        if (left.IsZero || right.IsZero)
        {
            return Polynomial.Zero;
        }

        (left, right) = left.IsConstant ? (right, left) : (left, right);
        return right.IsConstant && (left.Terms.Length == 1 || Factored(left) is not null) ? left * right.Constant : interner.Multiply(new(Group(left)), Group(right));
    }

    public Polynomial Power(Polynomial value, double power)
    {
        if (power == 0 || value.IsZero)
        {
            return power == 0 ? interner.Number(1) : power > 0 ? value : Infinity();
        }

        (double coefficient, Monomial product) = power % 1 == 0 ? Group(value) : Abs(value).Terms[0];
        double logSize = power * ScalarMath.Log(Math.Abs(coefficient));
        Summand scale = Math.Abs(logSize) <= LargestLogCoefficient
            ? new Summand(ScalarMath.Pow(coefficient, power), interner.One)
            : Exp(interner.Number(logSize)).Terms[0] with { Coefficient = coefficient < 0 && power % 2 != 0 ? -1 : 1 };
        return new(scale with { Monomial = interner.Product(scale.Monomial.Factors.Concat(product.Factors.Select(factor => Raise(factor, power)))) });
    }

    public Polynomial Abs(Polynomial value)
    {
        if (value.IsZero)
        {
            return value;
        }

        (double coefficient, Monomial product) = Group(value);
        return new(new Summand(Math.Abs(coefficient), interner.Product(product.Factors.Select(factor => factor with { Atom = Magnitude(factor.Atom) }))));
    }

    public Polynomial Exp(Polynomial exponent)
    {
        Polynomial result = interner.Number(1);
        foreach (Summand term in Expand(exponent).Terms)
        {
            result = Multiply(result, term switch
            {
                { Monomial.IsOne: true } when Math.Abs(term.Coefficient) <= LargestLogCoefficient => interner.Number(ScalarMath.Exp(term.Coefficient)),
                { Monomial.Factors: [{ Atom.Kind: AtomKind.Log, Power: 1 } log] } => Power(Abs(interner.Alone(log.Atom.Inner!)), term.Coefficient),
                { Monomial.Factors: [{ Atom.Range.Low: double.PositiveInfinity }] } when term.Coefficient < 0 => Polynomial.Zero,
                _ => interner.Alone(interner.Exp(term.Monomial), term.Coefficient),
            });
        }

        return result;
    }

    /// <summary>The logarithm of the magnitude.</summary>
    public Polynomial Log(Polynomial value)
    {
        if (value.IsZero)
        {
            return Infinity() * -1;
        }

        // In the logarithm of a logarithm near 1, the zero is taken out, as in log(1 + x) / x.
        (double coefficient, Monomial product) = Group(value);
        if (product.Factors.Any(factor => IsLogNearOne(factor.Atom)))
        {
            (coefficient, product) = product.Factors
                .Aggregate(interner.Number(coefficient), (rest, factor) => Multiply(rest, Power(Opened(factor.Atom), factor.Power))).Terms[0];
        }

        return interner.Log(product) + interner.Number(ScalarMath.Log(Math.Abs(coefficient)));
    }

    public Polynomial Infinity() => interner.Alone(interner.Unknown(Op.Constant, Polynomial.Zero, double.PositiveInfinity));

    public Polynomial Function(Op op, Polynomial first, Polynomial? second = null) => interner.Alone(interner.Function(AtomKind.Function, op, first, second));

    /// <summary>A function with f(0) = 0, as z times a series where z is small.</summary>
    public Polynomial ThroughZero(Op op, Polynomial z) =>
        Series.Covers(box.Value(z)) ? Multiply(z, interner.Alone(interner.Function(AtomKind.Series, op, z))) : Function(op, z);

    /// <summary>A polynomial that is not zero, as one term.</summary>
    public Summand Group(Polynomial sum)
    {
        if (sum.Terms.Length == 1)
        {
            return sum.Terms[0];
        }

        if ((Factored(sum) ?? WithoutCancellation(sum)) is { } grouped)
        {
            return grouped;
        }

        Interval range = box.Value(sum);
        double first = sum.Terms[0].Coefficient;
        double size = sum.Terms.All(term => Math.Abs(term.Coefficient) == Math.Abs(first)) ? Math.Abs(first) : 1;
        double scale = size * (range.Low >= 0 ? 1 : range.High <= 0 ? -1 : Math.Sign(first));
        IsProvisional |= range.Contains(0);
        return new Summand(scale, interner.Alone(interner.Sum(interner.Multiply(sum, new Summand(scale, interner.One), -1), cancels: true)).Terms[0].Monomial);
    }

    /// <summary>Multiplies out the sums in a polynomial where that costs no accuracy, so that their terms can cancel against others.</summary>
    public Polynomial Expand(Polynomial sum)
    {
        List<Summand> done = [];
        Stack<Summand> pending = new(sum.Terms);
        while (pending.Count > 0)
        {
            Summand term = pending.Pop();
            Atom? inner = term.Monomial.Factors.FirstOrDefault(factor => IsWorthExpanding(term, factor)).Atom;
            if (inner is null || done.Count + pending.Count + inner.First.Terms.Length > MostExpandedTerms)
            {
                done.Add(term);
                continue;
            }

            Monomial rest = interner.Multiply(term.Monomial, interner.Alone(inner).Terms[0].Monomial, -1);
            Array.ForEach(interner.Multiply(inner.First, term with { Monomial = rest }).Terms, pending.Push);
        }

        return Polynomial.Of(done);
    }

    private static Factor Raise(Factor factor, double power)
    {
        // An even power needs no magnitude, and must meet the bare atom's powers.
        factor = factor with { Power = factor.Power * power };
        return factor is { IsEven: true, Atom: { Kind: AtomKind.Function, Op: Op.Abs } } ? factor with { Atom = factor.Atom.First.Terms[0].Monomial.Factors[0].Atom } : factor;
    }

    private Atom Magnitude(Atom atom)
    {
        IsProvisional |= box.Sign(atom) == 0;
        return box.Sign(atom) > 0 ? atom : interner.Function(AtomKind.Function, Op.Abs, interner.Alone(atom));
    }

    private bool IsLogNearOne(Atom atom) => atom is { Kind: AtomKind.Log, Inner.AboveOne: { } rest } && Series.Covers(box.Value(rest));

    private Polynomial Opened(Atom atom) => IsLogNearOne(atom) ? ThroughZero(Op.Log1P, atom.Inner!.AboveOne!) : interner.Alone(atom);

    private bool IsWorthExpanding(Summand term, Factor factor)
    {
        const double LargestCancelling = 1e4;
        if (factor.Atom.Kind != AtomKind.Sum || factor.Power % 1 != 0 || factor.Power is < 1 or > HighestExpandedPower)
        {
            return false;
        }

        Interval? rest = factor.Atom.AboveOne is { } above ? box.Value(above) : null;
        bool isLinear = term.Monomial.Factors.Length == 1 && factor.Power == 1;
        return rest is { Low: >= -0.5, High: <= 0.5 }
            || (factor.Power == 1 && rest is { Low: >= -0.75 } && term.Monomial.Factors.Count(other => other.Atom.Kind == AtomKind.Sum) == 1)
            || (isLinear && factor.Atom.First.Terms.All(part => IntervalMath.Abs(box.Value(part) * term.Coefficient).High <= LargestCancelling));
    }

    /// <summary>A sum as its largest term times 1 + r, if the others cannot cancel that term: 1 + x² is x² · (1 + x⁻²) in a tail.</summary>
    private Summand? Factored(Polynomial sum)
    {
        Summand lead = box.Largest(sum.Terms);
        Polynomial relative = interner.Multiply(sum, lead, -1);
        return box.Value(relative) is { Low: >= 0.25, High: < double.PositiveInfinity }
            ? lead with { Monomial = interner.Multiply(lead.Monomial, interner.Alone(interner.Sum(relative, cancels: false)).Terms[0].Monomial) }
            : null;
    }

    /// <summary>Two terms that nearly cancel, as a product: 1 − cos z is 2 sin²(z/2), and 1 − e^z is −z times a series.</summary>
    private Summand? WithoutCancellation(Polynomial sum)
    {
        if (sum.Terms is not [var first, var second] || first.Coefficient * second.Coefficient > 0)
        {
            return null;
        }

        Monomial ratio = interner.Multiply(second.Monomial, first.Monomial, -1);
        if (first.Coefficient == -second.Coefficient && ratio.Factors is [{ Atom: { Kind: AtomKind.Function, Op: Op.Cos } cosine, Power: 1 }])
        {
            return interner.Multiply(Power(ThroughZero(Op.Sin, cosine.First * 0.5), 2) * 2, first).Terms[0];
        }

        if (box.Sign(ratio) <= 0 || !ratio.Factors.Any(factor => factor.Atom.Kind is AtomKind.Exp or AtomKind.Sum))
        {
            return null;
        }

        Polynomial z = interner.Log(ratio).Terms.Aggregate(
            interner.Number(ScalarMath.Log(-second.Coefficient / first.Coefficient)),
            (rest, term) => rest + (term.Monomial.Factors is [{ Power: 1 } only] ? Opened(only.Atom) * term.Coefficient : new(term)));
        return !z.IsZero && Series.Covers(box.Value(z)) ? interner.Multiply(ThroughZero(Op.ExpM1, z) * -1, first).Terms[0] : null;
    }
}
