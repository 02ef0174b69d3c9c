using System.Numerics;
using System.Xml.Linq;
using Proposal = SamplerGen.Validation.RejectionScheme.Proposal;

namespace SamplerGen.Validation;

/// <summary>Runs a rejection scheme, and draws its density under C · envelope with the accepted and rejected points.</summary>
internal sealed class RejectionFigure
{
    private const int MostTrials = 100_000, MostPoints = 1800, CurvePoints = 400;

    private readonly RejectionScheme scheme;
    private readonly (Proposal Proposal, double Height)[] trials;
    private readonly Proposal[] curve, uncovered;
    private readonly Axis x;
    private readonly double c;
    private readonly double? measured;

    /// <param name="scheme">The formulas.</param>
    /// <param name="rng">The generator of the trials.</param>
    /// <param name="count">How many trials to run.</param>
    /// <param name="measured">The acceptance rate of the sampler itself, where it is known.</param>
    private RejectionFigure(RejectionScheme scheme, Rng rng, int count, double? measured)
    {
        (this.scheme, this.measured) = (scheme, measured);
        trials = [.. Enumerable.Range(0, count).Select(_ => (Checked(scheme.Propose(rng)), rng.NextUniform()))];

        // Without a C, the envelope is raised or lowered until it touches the density.
        double lift = scheme.C is null ? trials.Select(trial => trial.Proposal.LogDensity - trial.Proposal.LogBound).Where(double.IsFinite).DefaultIfEmpty().Max() : 0;
        Proposal Lifted(Proposal proposal) => proposal with { LogBound = proposal.LogBound + lift };
        trials = Array.ConvertAll(trials, trial => (Lifted(trial.Proposal), trial.Height));
        c = scheme.C ?? Math.Exp(lift);

        // The accepted values alone would hide what the envelope wastes, and the proposals alone may lie mostly in heavy tails.
        double[] proposed = [.. trials.Select(trial => trial.Proposal.X).Where(double.IsFinite).DefaultIfEmpty()];
        double[] accepted = [.. trials.Where(IsAccepted).Select(trial => trial.Proposal.X).Where(double.IsFinite)];
        x = new Spread([.. accepted.Concat(proposed).Order()], scheme.IsInteger).Bulk();

        // The axis may reach past the range of the proposals, where the formulas need not hold.
        (double least, double greatest) = (proposed.Min(), proposed.Max());
        IEnumerable<double> grid = Enumerable.Range(0, CurvePoints + 1).Select(i => Math.Clamp(x.ValueAt((double)i / CurvePoints), least, greatest));
        curve = [.. (scheme.IsInteger ? grid.Select(point => Math.Round(point)).Distinct() : grid).Select(scheme.At).Select(Lifted)];
        uncovered = scheme.C is null ? [] : [.. trials.Select(trial => trial.Proposal).Concat(curve).Where(proposal => proposal.IsUncovered)];
    }

    /// <summary>Says where the density was found above C · envelope, or is null if nowhere.</summary>
    public string? Fault
    {
        get
        {
            if (uncovered.Length == 0)
            {
                return null;
            }

            Proposal worst = uncovered.MaxBy(proposal => proposal.Ratio);
            return $"The density is above C · envelope at points from x = {Markup.Number(uncovered.Min(point => point.X))} to {Markup.Number(uncovered.Max(point => point.X))}, "
                + $"so values there come too seldom. At x = {Markup.Number(worst.X)}, C would have to be {Markup.Number(worst.Ratio * c, 6)}.";
        }
    }

    /// <summary>The figure of the scheme in the options, or else of the sampler's attribute. It is null if there is neither.</summary>
    public static RejectionFigure? For<T>(ISampler<T> sampler, ReportOptions options, out string? whyNot)
        where T : struct, INumber<T>
    {
        whyNot = null;
        (Rng rng, int count) = (new(options.Seed, stream: 1), Math.Min(options.Count, MostTrials));
        if (options.Rejection is { } scheme)
        {
            return new(scheme, rng, count, measured: null);
        }

        try
        {
            return TaggedRejection<T>.Find(sampler) is { } tagged ? new(tagged.Scheme(), rng, count, tagged.MeasureAcceptance(options.Seed, count)) : null;
        }
        catch (MissingMemberException error)
        {
            whyNot = $"The sampler's trials are not drawn, since {error.Message}. Describe them in {nameof(ReportOptions)}.{nameof(ReportOptions.Rejection)}.";
            return null;
        }
    }

    public XElement Figure()
    {
        double Along(Proposal point, double logarithm) => logarithm + Math.Log(x.Stretch(point.X));

        // Heights are taken relative to a peak that is out of a double's range, and a pole is cut off.
        double[] peaks = [.. curve.SelectMany(point => new[] { Along(point, point.LogBound), Along(point, point.LogDensity) }).Where(double.IsFinite).DefaultIfEmpty().Order()];
        double peak = scheme.IsInteger ? peaks[^1] : Math.Min(peaks[^1], peaks[(int)(peaks.Length * 0.98)] + 1);
        double shift = Math.Abs(peak) > 600 ? peak : 0;
        double Height(Proposal point, double logarithm) => Math.Exp(Along(point, logarithm) - shift);

        // An integer's points are spread over the width of its step.
        bool hasSteps = scheme.IsInteger && curve.Length < CurvePoints / 2;
        IEnumerable<(double, double)> Line(Func<Proposal, double> logarithm) => curve.SelectMany(point =>
            (hasSteps ? new[] { point.X - 0.5, point.X + 0.5 } : [point.X]).Select(at => (at, Height(point, logarithm(point)))));
        IEnumerable<(double, double)> Points(bool accepted) => trials.Take(MostPoints).Select((trial, i) => (trial, Offset: scheme.IsInteger ? 0.9 * ((i * 0.6180339887 % 1) - 0.5) : 0))
            .Where(item => IsAccepted(item.trial) == accepted)
            .Select(item => (item.trial.Proposal.X + item.Offset, item.trial.Height * Height(item.trial.Proposal, item.trial.Proposal.LogBound)));

        string quantity = shift != 0 ? "height, relative to the peak" : x.WarpName is not null ? "density along this axis" : scheme.IsInteger ? "mass" : "density";
        string acceptance = Markup.Percent((double)trials.Count(IsAccepted) / trials.Length);
        using var chart = new Chart(x, "x", Axis.Linear(0, 1.06 * Math.Exp(peak - shift)), quantity, 860, 420);
        chart.Dots(Points(accepted: true), Chart.Blue, $"accepted, {acceptance}", 3.5f);
        chart.Dots(Points(accepted: false), Chart.Orange, "rejected", 3.5f);
        chart.Line(Line(point => point.LogBound), Chart.Grey, $"C · envelope, C = {Markup.Number(c)}");
        chart.Line(Line(point => point.LogDensity), Chart.Black, "density");
        if (uncovered.Length > 0)
        {
            chart.Line(Line(point => point.IsUncovered ? point.LogDensity : double.NaN), Chart.Red, "above the envelope", 3);
            chart.Dots(uncovered.Take(MostPoints / 10).Select(point => (point.X, Height(point, point.LogDensity))), Chart.Red, null);
        }

        string caption = $"The first {Markup.Count(Math.Min(MostPoints, trials.Length))} of {Markup.Count(trials.Length)} trials of these formulas, of which {acceptance} were accepted."
            + (scheme.C is null ? " The attribute gives no C, so the picture has the least C that covers them." : "")
            + (measured is { } rate ? $" The sampler itself accepted {Markup.Percent(rate)} of its trials." : "");
        return Page.Figure("rejection", "Acceptance and rejection", chart, caption, Fault is { } fault ? Page.Verdict("p", passed: false, fault) : null);
    }

    private static bool IsAccepted((Proposal Proposal, double Height) trial) => trial.Height < trial.Proposal.Ratio;

    private static Proposal Checked(Proposal proposal) =>
        double.IsNaN(proposal.X) ? throw new ArgumentException("The rejection scheme proposed NaN.")
        : double.IsNaN(proposal.LogDensity) || (double.IsNaN(proposal.LogBound) && !double.IsNegativeInfinity(proposal.LogDensity))
            ? throw new ArgumentException(
                $"The rejection scheme's {(double.IsNaN(proposal.LogDensity) ? "density" : "envelope")} is negative or NaN at x = {Markup.Number(proposal.X, 17)}.")
        : proposal;
}
