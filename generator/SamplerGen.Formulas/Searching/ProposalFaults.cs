using SamplerGen.CompilerServices;

namespace SamplerGen.Formulas;

/// <summary>Compares the closed inverse CDF of a rejection sampler's proposal with the density and the envelope.</summary>
public sealed class ProposalFaults
{
    private const double Tolerance = 1e-4;

    private readonly InverseProfile profile;
    private readonly Probe hazard;
    private readonly bool isLog, isMonotone;
    private readonly CancellationToken cancellation;
    private List<(double K, double Chance, double Before, double After)>? steps;

    public ProposalFaults(Formula inverse, bool isInteger, bool isLog, CancellationToken cancellation)
    {
        (this.isLog, this.cancellation) = (isLog, cancellation);
        profile = new InverseProfile(inverse.Value, isInteger, cancellation);
        hazard = new Probe(inverse.AnyHazard);
        isMonotone = profile.FindTurn() is null;
        Range = ProposalRange.Of(profile);
    }

    /// <summary>What <see cref="ProposalRange"/> gives.</summary>
    public Domain? Range { get; }

    private Probe Inverse => profile.Inverse;

    // For a monotone integer inverse: some of its values, each with its probability and the values on either side.
    private List<(double K, double Chance, double Before, double After)> Steps => steps ??= MeasureSteps();

    /// <summary>An x in the support where the density is positive, with the open range around it that no proposal falls in.</summary>
    public (double X, double From, double To)? FindUnreached(Formula density, Domain support)
    {
        if (Range is not { } range || !density.Value.IsClosed)
        {
            return null;
        }

        double zero = isLog ? double.NegativeInfinity : 0;
        var probe = new Probe(density.Value);
        foreach ((double from, double to) in Gaps().Prepend((range.Max, double.PositiveInfinity)).Prepend((double.NegativeInfinity, range.Min)))
        {
            Domain part = support.Within(new Domain(from + Slack(from), to - Slack(to), support.IsInteger));
            if ((support.IsInteger || part.First < part.Last)
                && Witness.Search(!density.AnyHazard & (density.Value > zero), part, cancellation, x => IsPositive(x, part), boxes: 96).At is { } x
                && IsNeverDrawn(x))
            {
                return (x, from, to);
            }
        }

        return null;

        double Slack(double end) => support.IsInteger ? 0.5 : Math.Max(profile.Slack(end), double.Epsilon);
        bool IsPositive(double x, Domain part)
        {
            double width = support.IsInteger ? 0 : 1e-12 * Math.Max(Math.Abs(x), profile.Spread);
            return probe.Over(Math.Max(x - width, part.First), Math.Min(x + width, part.Last)) is { IsEmpty: false } value && value.Low > zero + (isLog ? 0 : double.Epsilon);
        }
    }

    /// <summary>Two values in the support, and how many times more often the first is drawn than the envelope says, relative to the second.</summary>
    public (double Often, double Seldom, double Factor)? FindMismatch(Formula envelope, Formula density, Domain support)
    {
        if (!isMonotone || !envelope.Value.IsClosed)
        {
            return null;
        }

        // Where the density is zero every proposal is refused, so the envelope does not matter.
        var matters = new Probe(!envelope.AnyHazard & (density.Value.IsClosed ? !Expr.Equal(density.Value, isLog ? double.NegativeInfinity : 0) : Expr.True));
        Expr logEnvelope = isLog ? envelope.Value : Expr.Make(Op.Log, envelope.Value);
        var ratios = (profile.IsInteger ? DiscreteRatios(logEnvelope) : ContinuousRatios(logEnvelope))
            .Where(point => support.Contains(point.X) && point.Log is { IsEmpty: false, MayBeNaN: false } && point.Log.High - point.Log.Low < Tolerance && matters.At(point.X) == 1)
            .OrderBy(point => point.Log.Low).ToList();
        double excess = ratios.Count == 0 ? 0 : ratios[ratios.Count - 1].Log.Low - ratios[0].Log.High;
        return excess > Tolerance ? (ratios[0].X, ratios[ratios.Count - 1].X, Arithmetic.Apply(Op.Exp, excess, 0)) : null;
    }

    // Proposals have the density 1/|Q′(u)| at Q(u).
    private IEnumerable<(double X, Interval Log)> ContinuousRatios(Expr logEnvelope)
    {
        if (Derivative.Of(Inverse.Expression) is not { } slope)
        {
            return [];
        }

        var ratio = new Probe(logEnvelope.At(Inverse.Expression) + Expr.Make(Op.Log, Expr.Make(Op.Abs, slope)));
        int stride = 48 / ratio.Budget(48, least: 16);
        return profile.Grid.Where((u, place) => place % stride == 0 && u is > 1e-5 and < 1 - 1e-5 && hazard.At(u) == 0).Select(u => (Inverse.At(u), ratio.Over(u, u)));
    }

    private IEnumerable<(double X, Interval Log)> DiscreteRatios(Expr logEnvelope)
    {
        var probe = new Probe(logEnvelope);
        return from step in Steps
               let log = probe.Over(step.K, step.K)
               let logChance = Arithmetic.Apply(Op.Log, step.Chance, 0)
               where !log.IsEmpty && !log.MayBeNaN
               select (step.K, new Interval(log.Low - logChance, log.High - logChance));
    }

    private IEnumerable<(double From, double To)> Gaps()
    {
        IEnumerable<(double A, double B)> jumps = !isMonotone ? []
            : profile.IsInteger ? Steps.SelectMany(step => new[] { (step.K, step.Before), (step.K, step.After) })
            : profile.Breaks.Where(pair => pair.Before is > 1e-9 and < 1 - 1e-9 && hazard.At(pair.Before) + hazard.At(pair.After) == 0).SelectMany(JumpAt);
        return jumps.Select(jump => (From: Math.Min(jump.A, jump.B), To: Math.Max(jump.A, jump.B)))
            .Where(gap => gap.To - gap.From > (profile.IsInteger ? 1 : 2 * profile.Slack(gap.From))).Distinct().Take(Inverse.Budget(8, least: 2));
    }

    // A root is so steep at zero that it seems to jump between neighbouring doubles. A true jump dwarfs the steps beside it.
    private IEnumerable<(double A, double B)> JumpAt((double Before, double After) u)
    {
        (double a, double b) = (Inverse.At(u.Before), Inverse.At(u.After));
        double beside = Math.Abs(a - Inverse.At(u.Before - 1e-12)) + Math.Abs(Inverse.At(u.After + 1e-12) - b);
        return Math.Abs(b - a) > 100 * beside ? [(a, b)] : [];
    }

    // The table may have missed a branch, so look for a u that lands near x. Where the table turns, only a proof will do.
    private bool IsNeverDrawn(double x)
    {
        Expr near = Expr.Make(Op.Abs, Inverse.Expression - x) <= profile.Slack(x) / 2;
        Witness search = Witness.Search(near, InverseProfile.Uniform, cancellation);
        return isMonotone ? search.At is null : search.IsImpossible;
    }

    private List<(double K, double Chance, double Before, double After)> MeasureSteps()
    {
        List<(double K, double Chance, double Before, double After)> found = [];
        (double first, double last) = (InverseProfile.Uniform.Min, InverseProfile.Uniform.Max);
        var values = profile.Points.Where(point => point.U is > 1e-5 and < 1 - 1e-5 && hazard.At(point.U) == 0 && Math.Abs(point.X) < 1e15).GroupBy(point => point.X).ToList();
        int stride = 1 + (values.Count / Inverse.Budget(24, least: 4));
        foreach ((double u, double k) in values.Where((_, place) => place % stride == 0).Select(group => group.First()))
        {
            cancellation.ThrowIfCancellationRequested();
            double below = Boxes.Edge(u, first, v => Inverse.At(v) == k).Fails, above = Boxes.Edge(u, last, v => Inverse.At(v) == k).Fails;

            // A narrower step is blurred by rounding.
            if (above - below > 1e-8)
            {
                found.Add((k, above - below, Neighbour(below, k), Neighbour(above, k)));
            }
        }

        return found;

        double Neighbour(double u, double k) => hazard.At(u) == 0 ? Inverse.At(u) : k;
    }
}
