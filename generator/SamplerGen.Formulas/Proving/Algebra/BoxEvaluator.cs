using SamplerGen.CompilerServices;

namespace SamplerGen.Formulas;

/// <summary>
/// Encloses polynomials, and their slopes against log |x|, over a box of |x|. Where plain intervals overflow or
/// lose a cancellation, a product is also tried through its logarithm, and a sum relative to its largest term.
/// </summary>
internal sealed class BoxEvaluator(Interner interner, Budget budget)
{
    // The two retries call each other, on ever slower-growing terms.
    private const int DeepestRetry = 4;

    private Interval box;
    private bool isWide;
    private int stamp, retries;

    public void MoveTo(double low, double high) => (box, isWide, stamp) = (new Interval(low, high), high > low * 1.5, stamp + 1);

    public static bool IsFinite(Interval range) => range.Low > double.NegativeInfinity && range.High < double.PositiveInfinity;

    public Interval Value(Polynomial sum)
    {
        if (sum.Value.Stamp == stamp)
        {
            return sum.Value.Range;
        }

        budget.Spend(sum.Terms.Length);
        Interval total = 0;
        bool rises = false, falls = false;
        foreach (Summand term in sum.Terms.Where(term => !term.Monomial.IsOne))
        {
            Interval value = Value(term);
            (total, rises, falls) = (Sure(total + value), rises || value.High > 0, falls || value.Low < 0);
        }

        int varying = sum.Terms.Length - (sum.Constant == 0 ? 0 : 1);
        if (rises && falls && varying > 1 && retries < DeepestRetry && (isWide || !IsFinite(total) || total.Contains(0)))
        {
            retries++;
            Summand[] terms = [.. sum.Terms.Where(term => !term.Monomial.IsOne)];
            Monomial lead = Largest(terms).Monomial;
            Interval relative = terms.Aggregate((Interval)0, (rest, term) => rest + (Value(interner.Multiply(term.Monomial, lead, -1)) * term.Coefficient));
            total = HasZero(lead) ? total : Narrow(total, Value(lead) * relative);
            retries--;
        }

        return (sum.Value = (stamp, total + sum.Constant)).Range;
    }

    public Interval Value(Summand term) => Value(term.Monomial) * term.Coefficient;

    public Interval Value(Monomial product)
    {
        if (product.Value.Stamp == stamp)
        {
            return product.Value.Range;
        }

        budget.Spend(2 * product.Factors.Length);
        product.Exponents ??= Polynomial.Of(product.Factors.Where(factor => factor.Atom.Kind == AtomKind.Exp).Select(factor => new Summand(factor.Power, factor.Atom.Exponent!)));
        Interval value = product.Exponents.IsZero ? 1 : IntervalMath.Exp(Value(product.Exponents));
        int parts = product.Exponents.IsZero ? 0 : 1;
        foreach ((Atom atom, double power) in product.Factors)
        {
            if (atom.Kind != AtomKind.Exp)
            {
                (value, parts) = (Sure(value * (power == 1 ? Value(atom) : IntervalMath.Pow(Value(atom), power))), parts + 1);
            }
        }

        bool isLoose = !IsFinite(value) || (isWide && !product.Exponents.IsZero);
        if (parts > 1 && isLoose && retries < DeepestRetry && !HasZero(product))
        {
            retries++;
            value = Narrow(value, IntervalMath.Exp(Value(interner.Log(product))) * Sign(product));
            retries--;
        }

        return (product.Value = (stamp, value)).Range;
    }

    public Interval Value(Atom atom) => atom.Value.Stamp == stamp ? atom.Value.Range : (atom.Value = (stamp, Sure(atom.Kind switch
    {
        AtomKind.Variable => box,
        AtomKind.Exp => IntervalMath.Exp(Value(atom.Exponent!)),
        AtomKind.Log when atom.Inner!.AboveOne is { } rest && Value(rest).Low > -0.5 => IntervalMath.Log1P(Value(rest)),
        AtomKind.Log => IntervalMath.Log(IntervalMath.Abs(Value(atom.Inner!))),
        AtomKind.Sum => Value(atom.First),
        AtomKind.Function => IntervalArithmetic.Apply(atom.Op, Value(atom.First), Value(atom.Second ?? atom.First)),
        AtomKind.Series => Series.Value(atom.Op, Value(atom.First)),
        _ => atom.Range,
    }))).Range;

    /// <summary>1 or −1 if a monomial is never negative or never positive on the box, else 0.</summary>
    public int Sign(Monomial product) => product.Factors.Aggregate(1, (sign, factor) => factor.Power % 2 is 1 or -1 ? sign * Sign(factor.Atom) : sign);

    public int Sign(Atom atom) => atom.Kind == AtomKind.Exp || Value(atom).Low >= 0 ? 1 : Value(atom).High <= 0 ? -1 : 0;

    /// <summary>The term that is largest in the middle of the box. Terms are compared by their ratios, which do not overflow together.</summary>
    public Summand Largest(Summand[] terms)
    {
        Summand lead = terms[0];
        foreach (Summand term in terms.Skip(1))
        {
            Interval ratio = IntervalMath.Abs(Value(interner.Multiply(term.Monomial, lead.Monomial, -1)) * term.Coefficient / lead.Coefficient);
            lead = Math.Max(ratio.Low, 1e-150) * Math.Min(ratio.High, 1e150) > 1 ? term : lead;
        }

        return lead;
    }

    public Interval Slope(Polynomial sum) => sum.Terms.Aggregate((Interval)0, (total, term) => Sure(total + (Slope(term.Monomial) * term.Coefficient)));

    private static Interval Sure(Interval range) => range.IsEmpty ? Interval.Entire : range;

    private static Interval Narrow(Interval first, Interval second) => Interval.Intersect(first, second) is { IsEmpty: false } both ? both : first;

    private bool HasZero(Monomial product) => product.Factors.Any(factor => factor.Atom.Kind != AtomKind.Exp && Value(factor.Atom).Contains(0));

    private Interval Slope(Monomial product)
    {
        if (product.Slope.Stamp == stamp)
        {
            return product.Slope.Range;
        }

        budget.Spend(2 * product.Factors.Length);
        Interval relative = 0, atZeros = 0;
        foreach ((Atom atom, double power) in product.Factors)
        {
            if (atom.Kind == AtomKind.Exp || (!Value(atom).Contains(0) && (product.Factors.Length > 1 || power != 1)))
            {
                relative += RelativeSlope(atom) * power;
            }
            else
            {
                // Across a pole a function can jump against the sign of its slope.
                atZeros += power < 0 ? Interval.Entire : Value(interner.Multiply(product, interner.Alone(atom).Terms[0].Monomial, -1)) * Slope(atom) * power;
            }
        }

        return (product.Slope = (stamp, Sure((Value(product) * relative) + atZeros))).Range;
    }

    /// <summary>The slope of the logarithm of an atom's magnitude.</summary>
    private Interval RelativeSlope(Atom atom) => atom.Kind switch
    {
        AtomKind.Variable => 1,
        AtomKind.Exp => Slope(atom.Exponent!),
        _ => Slope(atom) / Value(atom),
    };

    private Interval Slope(Atom atom) => atom.Slope.Stamp == stamp ? atom.Slope.Range : (atom.Slope = (stamp, Sure(atom.Kind switch
    {
        AtomKind.Variable => box,
        AtomKind.Log => Sign(atom.Inner!) == 0 ? Interval.Entire : RelativeSlope(atom.Inner!),
        AtomKind.Sum => Slope(atom.First),
        AtomKind.Function => Chain(atom, 0, atom.First) + (atom.Second is null ? 0 : Chain(atom, 1, atom.Second)),
        AtomKind.Series => Series.Derivative(atom.Op, Value(atom.First)) * Slope(atom.First),
        _ => 0,
    }))).Range;

    private Interval Chain(Atom function, int operand, Polynomial inner) => inner.IsConstant
        ? 0
        : IntervalArithmetic.Partial(function.Op, operand, Value(function.First), Value(function.Second ?? function.First)) * Slope(inner);
}
