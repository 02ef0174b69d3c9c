using System.ComponentModel;
using System.Runtime.CompilerServices;

namespace SamplerGen.CompilerServices;

/// <summary>
/// Acceptance–rejection (von Neumann, 1951). A trial draws x, then a uniform v, and keeps x when
/// v · C &lt; density(x) / envelope(x). With logarithms, the test is v &lt; exp(density − envelope − log C).
/// </summary>
/// <typeparam name="TFormula">The generated formula.</typeparam>
/// <typeparam name="T">The type of the values.</typeparam>
[EditorBrowsable(EditorBrowsableState.Never)]
public partial struct Rejection<TFormula, T> : IPreview<T>
    where TFormula : struct, IRejectionFormula<T>
    where T : unmanaged
{
    // Twice the slack of the compile-time proof, so that rounding never trips a proved sampler.
    private const double Slack = 1 + 2e-9;

    // This share of trials skips the squeeze, or a fault in a place that the squeeze covers in full would never show.
    private const double Audited = 1.0 / 128;

    private readonly double bound;
    private TFormula formula;

    /// <summary>A sampler with the formula's own bound.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Rejection(TFormula formula)
        : this(formula, formula.Bound)
    {
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal Rejection(TFormula formula, double bound)
    {
        this.formula = formula;
        this.bound = bound;
        if (!(bound > (TFormula.IsLog ? double.NegativeInfinity : 0) && bound < double.PositiveInfinity))
        {
            throw Faults.BadBound(TFormula.Name, TFormula.IsLog ? ScalarMath.Exp(bound) : bound);
        }

        if (!(formula.Min <= formula.Max))
        {
            throw Faults.EmptySupport(TFormula.Name, formula.Min, formula.Max);
        }
    }

    /// <summary>What a uniform is scaled by, and so the highest level that a right envelope allows.</summary>
    private readonly double Top => TFormula.IsLog ? 1 : bound;

    /// <summary>Draws one value.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public T Sample(Rng rng) => Lookahead.Sample<Rejection<TFormula, T>, T>(ref this, rng);

    /// <summary>Fills a span with the values that as many calls of <see cref="Sample"/> would give.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Fill(Rng rng, Span<T> destination) => Lookahead.Fill(ref this, rng, destination);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    T IBlockFill<T>.Sample(Rng rng)
    {
        for (int trial = 0; trial < BlockFill.TrialLimit; trial++)
        {
            T x = TFormula.HasProposal ? formula.Propose(rng) : formula.InverseCdf(rng.NextUniform());
            if (Accepts(x, rng.NextUniform() * Top))
            {
                return x;
            }
        }

        throw NothingAccepted(this);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool Accepts(T x, double height)
    {
        if (!Variate<T>.IsInSupport(ref formula, x))
        {
            // A finite value outside the support is how a distribution gets truncated.
            return double.IsFinite(Variate<T>.ToDouble(x)) ? false : throw Faults.BadProposal(TFormula.Name, Variate<T>.ToDouble(x));
        }

        double floor = TFormula.HasSqueeze ? Level(formula.SqueezeRatio(x)) : 0;
        if (TFormula.HasSqueeze && height < floor && height >= Top * Audited && floor <= Top * Slack)
        {
            return true;
        }

        double level = Level(formula.Ratio(x));
        return height < (level >= 0 && level <= Top * Slack && (!TFormula.HasSqueeze || floor <= level * Slack) ? level : Examine(this, x));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private readonly double Level(double ratio) => TFormula.IsLog ? ScalarMath.Exp(ratio - bound) : ratio;
}
