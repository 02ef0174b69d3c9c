namespace SamplerGen.Formulas;

internal readonly record struct Summand(double Coefficient, Monomial Monomial);

/// <summary>A sum of multiples of monomials, in the order of their ids, so that the constant comes first.</summary>
internal sealed class Polynomial(params Summand[] terms) : Cached
{
    /// <summary>
    /// Coefficients that agree this closely cancel: x / 3 and x · (1.0 / 3) are the same rate. In a log density the
    /// difference reaches the proof's slack only where a term is past 10^4, and the density far below any double.
    /// </summary>
    public const double Rounding = 1e-13;

    public static Polynomial Zero => new();

    public Summand[] Terms => terms;

    public bool IsZero => terms.Length == 0;

    public bool IsConstant => IsZero || terms is [{ Monomial.IsOne: true }];

    public double Constant => terms is [{ Monomial.IsOne: true } first, ..] ? first.Coefficient : 0;

    public static Polynomial operator +(Polynomial left, Polynomial right) => Of(left.Terms.Concat(right.Terms));

    public static Polynomial operator -(Polynomial left, Polynomial right) => left + (right * -1);

    public static Polynomial operator *(Polynomial value, double factor) =>
        factor == 0 ? Zero : new(Array.ConvertAll(value.Terms, term => term with { Coefficient = Checked(term.Coefficient * factor) }));

    /// <summary>Collects like terms.</summary>
    public static Polynomial Of(IEnumerable<Summand> parts)
    {
        List<Summand> sum = [];
        foreach (Summand part in parts)
        {
            int place = sum.Count;
            while (place > 0 && sum[place - 1].Monomial.Id >= part.Monomial.Id)
            {
                place--;
            }

            if (place == sum.Count || sum[place].Monomial != part.Monomial)
            {
                sum.Insert(place, part);
            }
            else
            {
                // Nothing multiplies a constant, so its rounding needs no help.
                double before = sum[place].Coefficient;
                sum[place] = part with { Coefficient = part.Monomial.IsOne ? before + part.Coefficient : Add(before, part.Coefficient) };
            }
        }

        sum.RemoveAll(term => term.Coefficient == 0);
        return new([.. sum]);
    }

    /// <summary>A sum in which what is left of a cancellation by rounding is zero.</summary>
    public static double Add(double a, double b) => Math.Abs(a + b) <= Rounding * Math.Abs(a) ? 0 : a + b;

    /// <summary>A coefficient that has neither overflowed nor underflowed.</summary>
    public static double Checked(double coefficient) => Math.Abs(coefficient) is >= 1e-307 and <= double.MaxValue ? coefficient : throw new OutOfBudgetException();
}
