using SamplerGen.CompilerServices;

namespace SamplerGen.Formulas;

/// <summary>Makes atoms and monomials, one object for each, and does the algebra that holds on every box.</summary>
internal sealed class Interner
{
    private const int StepsToIntern = 4;

    private readonly Dictionary<long[], Atom> atoms = new(new KeyComparer());
    private readonly Dictionary<long[], Monomial> monomials = new(new KeyComparer());
    private readonly Dictionary<(int, int, double), Monomial> products = [];
    private readonly Budget budget;

    public Interner(Budget budget)
    {
        this.budget = budget;
        One = Product([]);
        Variable = Intern([(long)AtomKind.Variable], id => new Atom(id, AtomKind.Variable));
    }

    public Monomial One { get; }

    public Atom Variable { get; }

    public Polynomial Number(double value) => value == 0 ? Polynomial.Zero : new(new Summand(value, One));

    public Polynomial Alone(Atom atom, double power = 1) => new(new Summand(1, Product([new Factor(atom, power)])));

    public Atom Exp(Monomial exponent) => Intern([(long)AtomKind.Exp, exponent.Id], id => new Atom(id, AtomKind.Exp) { Exponent = exponent });

    /// <summary>A sum kept whole. One that cancels is keyed exactly, as rounding a coefficient would move its root.</summary>
    public Atom Sum(Polynomial sum, bool cancels) => Intern(
        [(long)AtomKind.Sum, .. Key(sum, exact: cancels)],
        id => new Atom(id, AtomKind.Sum) { First = sum, AboveOne = sum.Constant == 1 ? new([.. sum.Terms.Skip(1)]) : null });

    public Atom Function(AtomKind kind, Op op, Polynomial first, Polynomial? second = null) => Intern(
        [(long)kind, (long)op, first.Terms.Length, .. Key(first, exact: true), .. Key(second ?? Polynomial.Zero, exact: true)],
        id => new Atom(id, kind) { Op = op, First = first, Second = second });

    /// <summary>A number that depends on an argument in a way that <paramref name="op"/> stands for.</summary>
    public Atom Unknown(Op op, Polynomial argument, Interval range) => Intern(
        [(long)AtomKind.Unknown, (long)op, Bits(range.Low), Bits(range.High), .. Key(argument, exact: true)],
        id => new Atom(id, AtomKind.Unknown) { Range = range });

    /// <summary>left · right^power.</summary>
    public Monomial Multiply(Monomial left, Monomial right, double power = 1)
    {
        if (right.IsOne || (left.IsOne && power == 1))
        {
            return right.IsOne ? left : right;
        }

        if (!products.TryGetValue((left.Id, right.Id, power), out Monomial? product))
        {
            products[(left.Id, right.Id, power)] = product = Product(left.Factors.Concat(right.Factors.Select(factor => factor with { Power = factor.Power * power })));
        }

        return product;
    }

    public Polynomial Multiply(Polynomial sum, Summand factor, double power = 1)
    {
        budget.Spend(sum.Terms.Length);
        return Polynomial.Of(sum.Terms.Select(term => new Summand(
            Polynomial.Checked(power < 0 ? term.Coefficient / factor.Coefficient : term.Coefficient * factor.Coefficient), Multiply(term.Monomial, factor.Monomial, power))));
    }

    public Monomial Product(IEnumerable<Factor> parts)
    {
        List<Factor> factors = [];
        foreach (Factor part in parts)
        {
            int place = factors.FindIndex(other => other.Atom.Id >= part.Atom.Id);
            if (place >= 0 && factors[place].Atom == part.Atom)
            {
                factors[place] = part with { Power = Polynomial.Add(factors[place].Power, part.Power) };
            }
            else
            {
                factors.Insert(place < 0 ? factors.Count : place, part);
            }
        }

        factors.RemoveAll(factor => factor.Power == 0);
        budget.Spend(StepsToIntern + factors.Count);
        var key = new long[2 * factors.Count];
        for (int i = 0; i < factors.Count; i++)
        {
            (key[2 * i], key[(2 * i) + 1]) = (factors[i].Atom.Id, Rounded(factors[i].Power));
        }

        if (!monomials.TryGetValue(key, out Monomial? monomial))
        {
            monomials[key] = monomial = new Monomial(monomials.Count, [.. factors]);
        }

        return monomial;
    }

    /// <summary>The logarithm of a monomial's magnitude: products become sums, and exponentials their exponents.</summary>
    public Polynomial Log(Monomial monomial) => monomial.Logarithm ??= Polynomial.Of(monomial.Factors.Select(factor => new Summand(factor.Power, Log(factor.Atom))));

    private static long Bits(double value) => BitConverter.DoubleToInt64Bits(value);

    // Drops the last 7 bits, so that one number reached by two routes gives one key.
    private static long Rounded(double value) => (Bits(value) + 64) >> 7;

    private static IEnumerable<long> Key(Polynomial sum, bool exact) =>
        sum.Terms.SelectMany(term => new[] { term.Monomial.Id, exact ? Bits(term.Coefficient) : Rounded(term.Coefficient) });

    private Monomial Log(Atom atom) => atom switch
    {
        { Kind: AtomKind.Exp } => atom.Exponent!,
        { Kind: AtomKind.Function, Op: Op.Abs } => Log(atom.First.Terms[0].Monomial.Factors[0].Atom),
        _ => Product([new Factor(Intern([(long)AtomKind.Log, atom.Id], id => new Atom(id, AtomKind.Log) { Inner = atom }), 1)]),
    };

    private Atom Intern(long[] key, Func<int, Atom> create)
    {
        budget.Spend(StepsToIntern + key.Length);
        if (!atoms.TryGetValue(key, out Atom? atom))
        {
            atoms[key] = atom = create(atoms.Count);
        }

        return atom;
    }

    private sealed class KeyComparer : IEqualityComparer<long[]>
    {
        public bool Equals(long[] x, long[] y) => x.AsSpan().SequenceEqual(y);

        public int GetHashCode(long[] key)
        {
            long hash = 0;
            foreach (long word in key)
            {
                hash = (hash ^ word ^ (hash >> 29)) * 0x2545F4914F6CDD1D;
            }

            return (int)(hash >> 32);
        }
    }
}
