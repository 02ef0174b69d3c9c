using SamplerGen.CompilerServices;

namespace SamplerGen.Formulas;

/// <summary>
/// log(top / bottom) for two closed formulas, in real arithmetic: where both underflow, their ratio still has a value.
/// It is −∞ where the top is not positive, and otherwise +∞ where the bottom is not.
/// </summary>
internal sealed class LogRatio
{
    private const int MostOpenBranches = 4;
    private const double LeastNormal = 2.2250738585072014e-308;

    private static readonly Dictionary<Expr, bool> NoAssumptions = [];

    private readonly Expr top, bottom;
    private readonly bool isLog;
    private readonly Tape doubles;
    private readonly Budget budget;
    private readonly BoxEvaluator box;
    private readonly Normalizer normalizer;

    public LogRatio(Expr top, Expr bottom, bool isLog, Budget budget)
    {
        (this.isLog, this.budget, doubles) = (isLog, budget, new Tape(top, bottom));
        Sides = (doubles.IndexOf(top), doubles.IndexOf(bottom));
        (this.top, this.bottom) = isLog ? (Exp(top), Exp(bottom)) : (top, bottom);
        var interner = new Interner(budget);
        box = new BoxEvaluator(interner, budget);
        normalizer = new Normalizer(interner, box, budget, this.top, this.bottom);

        // Adding 0 · x keeps the exponential of a constant from being folded, which could underflow.
        static Expr Exp(Expr log) => Expr.Make(Op.Exp, log.Varies ? log : log + (0.0 * Expr.X));
    }

    /// <summary>Set to take the top's magnitude, whatever its sign.</summary>
    public bool IgnoresSign { get; init; }

    private (int Top, int Bottom) Sides { get; }

    /// <summary>The two formulas as doubles give them.</summary>
    public (double Top, double Bottom) Evaluate(double x)
    {
        budget.Spend(1 + (doubles.Length / 2));
        doubles.Evaluate(x);
        return (doubles.ValueAt(Sides.Top), doubles.ValueAt(Sides.Bottom));
    }

    /// <summary>The value as doubles give it, or NaN where overflow or underflow may have spoilt it.</summary>
    public double InDoubles(double x)
    {
        (double f, double g) = Evaluate(x);
        return isLog ? f - g
            : f < 0 ? double.NegativeInfinity
            : !(f >= LeastNormal) || double.IsInfinity(g) ? double.NaN
            : g <= 0 ? double.PositiveInfinity
            : g >= LeastNormal ? ScalarMath.Log(f) - ScalarMath.Log(g)
            : double.NaN;
    }

    /// <summary>The value at a point.</summary>
    public Interval At(double x)
    {
        if (x != 0)
        {
            return Value(FormsOn(x, x), x, x);
        }

        // The algebra has no place for 0, and doubles are exact enough there.
        (double f, double g) = Evaluate(0);
        return f == 0 && !isLog ? double.NegativeInfinity : InDoubles(0) is var value && double.IsNaN(value) ? Interval.Entire : value;
    }

    /// <summary>The polynomials that the ratio equals on a box of one sign, one for each way through the branches that are open there.</summary>
    public BoxForms FormsOn(double low, double high)
    {
        MoveTo(low, high);
        var forms = new BoxForms();
        Collect(low, high, NoAssumptions, forms);
        return forms;
    }

    public Interval Value(BoxForms forms, double low, double high)
    {
        MoveTo(low, high);
        return forms.Polynomials.Aggregate(forms.Fixed, (hull, form) => Interval.Hull(hull, box.Value(form)));
    }

    /// <summary>An upper bound on the box, no tighter than it takes to be <paramref name="enough"/>, and a point where the ratio may be high.</summary>
    public (double Upper, double Hint) Bound(BoxForms forms, double low, double high, double middle, double enough)
    {
        (double upper, double hint) = (forms.Fixed.IsEmpty ? double.NegativeInfinity : forms.Fixed.High, middle);
        foreach (Polynomial form in forms.Polynomials)
        {
            MoveTo(low, high);
            double bound = box.Value(form).High;
            if (!(bound <= enough))
            {
                // Slopes are against log |x|: a monotone box peaks at an end, and else the mean-value form applies.
                Interval slope = box.Slope(form);
                (double near, double far) = low > 0 ? (low, high) : (high, low);
                bool isMonotone = slope.Low >= 0 || slope.High <= 0;
                hint = !isMonotone ? middle : slope.Low >= 0 ? far : near;
                MoveTo(hint, hint);
                double refined = (box.Value(form) + (isMonotone ? 0 : slope * Reach(Math.Abs(near), Math.Abs(far), Math.Abs(hint)))).High;
                bound = refined < bound || double.IsNaN(bound) ? refined : bound;
            }

            upper = Math.Max(upper, double.IsNaN(bound) ? double.PositiveInfinity : bound);
        }

        return (upper, hint);
    }

    public double StepAt(Expr step, double x) => normalizer.StepAt(step, x);

    /// <summary>log(|x| / centre) over a box.</summary>
    private static Interval Reach(double near, double far, double centre) =>
        far > 2 * near ? IntervalMath.Log(new Interval(near, far) / centre) : IntervalMath.Log1P((new Interval(near, far) - centre) / centre);

    private void MoveTo(double low, double high) => box.MoveTo(low > 0 ? low : -high, low > 0 ? high : -low);

    private void Collect(double low, double high, Dictionary<Expr, bool> assumptions, BoxForms forms)
    {
        normalizer.MoveTo(low, high, assumptions);
        BoxAlgebra algebra = normalizer.Algebra;
        Polynomial f = normalizer.Of(top), g = normalizer.Of(bottom);
        forms.OpenStep ??= normalizer.OpenStep;
        if (normalizer.OpenBranch is { } branch)
        {
            forms.IsProvisional = true;
            forms.Fixed = assumptions.Count < MostOpenBranches ? forms.Fixed : Interval.Entire;
            foreach (bool taken in assumptions.Count < MostOpenBranches ? [true, false] : Array.Empty<bool>())
            {
                Collect(low, high, new(assumptions) { [branch] = taken }, forms);
            }

            return;
        }

        int SignOf(Polynomial side) => side.IsZero ? -1 : algebra.Group(side) is var term ? Math.Sign(term.Coefficient) * box.Sign(term.Monomial) : 0;
        if (f.IsZero || (!IgnoresSign && SignOf(f) < 0))
        {
            forms.Fixed = Interval.Hull(forms.Fixed, double.NegativeInfinity);
        }
        else if (SignOf(g) < 0)
        {
            forms.Fixed = Interval.Hull(forms.Fixed, box.Value(f).Low > 0 ? double.PositiveInfinity : Interval.Entire);
        }
        else
        {
            forms.Polynomials.Add(algebra.Expand(algebra.Log(f) - algebra.Log(g)));

            // Where the top may be negative, its magnitude only bounds the ratio from above.
            forms.Fixed = SignOf(f) == 0 && !IgnoresSign ? Interval.Hull(forms.Fixed, double.NegativeInfinity) : forms.Fixed;
        }

        forms.IsProvisional |= algebra.IsProvisional;
    }
}

/// <summary>What a log ratio equals on a box, and so on every part of it.</summary>
internal sealed class BoxForms
{
    public List<Polynomial> Polynomials { get; } = [];

    /// <summary>The values on branches that need no polynomial.</summary>
    public Interval Fixed { get; set; } = Interval.Empty;

    /// <summary>Whether a smaller box may get a better form.</summary>
    public bool IsProvisional { get; set; }

    public Expr? OpenStep { get; set; }
}
