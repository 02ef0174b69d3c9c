using SamplerGen.CompilerServices;

namespace SamplerGen.Formulas;

internal enum AtomKind
{
    /// <summary>|x|. A box never holds 0, nor both signs.</summary>
    Variable,

    /// <summary>The exponential of a monomial. Its power in a product is that monomial's coefficient.</summary>
    Exp,

    /// <summary>The logarithm of another atom's magnitude.</summary>
    Log,

    /// <summary>A polynomial that is kept whole.</summary>
    Sum,

    /// <summary>An operation that the algebra does not take apart.</summary>
    Function,

    /// <summary>f(z) / z for a small z, where f(0) = 0.</summary>
    Series,

    /// <summary>Some number in a range. A bound that holds for each fixed value of it holds however it varies, so its slope is 0.</summary>
    Unknown,
}

/// <summary>An indivisible factor. Atoms are interned, so equal ones cancel.</summary>
internal sealed class Atom(int id, AtomKind kind) : Cached
{
    public int Id => id;

    public AtomKind Kind => kind;

    public Op Op { get; init; }

    public Polynomial First { get; init; } = Polynomial.Zero;

    public Polynomial? Second { get; init; }

    /// <summary>For a sum 1 + r, the r, whose small values the sum itself would round away.</summary>
    public Polynomial? AboveOne { get; init; }

    public Monomial? Exponent { get; init; }

    public Atom? Inner { get; init; }

    public Interval Range { get; init; }
}

/// <summary>A product of powers of atoms, in the order of their ids. Only an atom that is not negative has a fractional power.</summary>
internal sealed class Monomial(int id, Factor[] factors) : Cached
{
    public int Id => id;

    public Factor[] Factors => factors;

    public bool IsOne => factors.Length == 0;

    public Polynomial? Logarithm { get; set; }

    /// <summary>The sum of the exponents of its exponentials.</summary>
    public Polynomial? Exponents { get; set; }
}

internal readonly record struct Factor(Atom Atom, double Power)
{
    public bool IsEven => Power % 2 == 0;
}

/// <summary>Where <see cref="BoxEvaluator"/> keeps results, each stamped with the box that it is for.</summary>
internal abstract class Cached
{
    public (int Stamp, Interval Range) Value { get; set; }

    public (int Stamp, Interval Range) Slope { get; set; }
}
