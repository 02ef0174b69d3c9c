using System.Runtime.CompilerServices;

namespace SamplerGen.CompilerServices;

// The slow paths take the sampler by value, so that the hot loop can keep it in registers.
public partial struct Rejection<TFormula, T>
{
    readonly SamplingException IBlockFill<T>.NothingAccepted() => NothingAccepted(this);

    private readonly double C => TFormula.IsLog ? ScalarMath.Exp(bound) : bound;

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static SamplingException NothingAccepted(Rejection<TFormula, T> sampler) => Faults.NothingAccepted(
        TFormula.Name,
        $"C = {sampler.C} may be far too large, the proposal may miss the density's mass on [{sampler.formula.Min}, {sampler.formula.Max}], or the random source may be stuck");

    /// <summary>Looks at density, envelope and squeeze apart where their ratio was unusual: throws, or gives the level.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    private static double Examine(Rejection<TFormula, T> sampler, T value)
    {
        double x = Variate<T>.ToDouble(value);
        double density = sampler.formula.Density(value), envelope = sampler.formula.Envelope(value);
        double zero = TFormula.IsLog ? double.NegativeInfinity : 0;
        if (!(density >= zero) || !(envelope >= zero))
        {
            throw density >= zero ? Faults.BadDensity(TFormula.Name, "envelope", x, envelope) : Faults.BadDensity(TFormula.Name, "density", x, density);
        }

        // Underflow in a tail, or a pole that both have: there is no mass to speak of at this point.
        if (density == envelope && (density == zero || double.IsPositiveInfinity(density)))
        {
            return 0;
        }

        // A difference of large logarithms carries their rounding errors.
        double slack = TFormula.IsLog && double.IsFinite(density) ? Slack + (Math.Abs(density) * 1e-15) : Slack;
        double level = sampler.Level(TFormula.IsLog ? density - envelope : density / Math.Abs(envelope));
        if (!(level <= sampler.Top * slack))
        {
            throw Faults.AboveEnvelope(TFormula.Name, x, density, envelope, sampler.C, level / sampler.Top, TFormula.IsLog);
        }

        if (TFormula.HasSqueeze)
        {
            double squeeze = sampler.formula.Squeeze(value);
            if (!(squeeze <= (TFormula.IsLog ? density + (slack - 1) : density * slack)))
            {
                throw Faults.BadSqueeze(TFormula.Name, x, squeeze, density);
            }
        }

        return level;
    }
}
