using System.Collections.Immutable;
using Microsoft.CodeAnalysis;
using SamplerGen.Formulas;
using static SamplerGen.Formulas.CSharpText;

namespace SamplerGen.Analyzers;

/// <summary>SMP010 to SMP014, and SMP024 for a squeeze: asks the prover, and words its verdict.</summary>
internal sealed class EnvelopeCheck
{
    private const int Seeds = 16;
    private const string MayThrow = "the density or the envelope may throw inside the support";

    private readonly Declaration declaration;
    private readonly Reporter report;
    private readonly CancellationToken cancellation;
    private readonly Binding density, envelope;
    private readonly Expr? inverse;
    private readonly Domain support, reached;

    // Why a counterexample may lie where no value is ever drawn, if it may.
    private readonly string? doubt;

    private EnvelopeCheck(Declaration declaration, Reporter report, CancellationToken cancellation)
    {
        (this.declaration, this.report, this.cancellation) = (declaration, report, cancellation);
        (density, envelope) = (declaration.Bindings[Role.Density], declaration.Bindings[Role.Envelope]);
        inverse = declaration[Role.InverseCdf]?.Formula.Value is { IsClosed: true } closed ? closed : null;

        Formula min = declaration.Bindings[Role.Min].Formula, max = declaration.Bindings[Role.Max].Formula;
        bool isInteger = declaration.Variate.IsInteger();
        Domain? range = inverse is null ? null : ProposalRange.Of(inverse, isInteger, cancellation);
        support = new Domain(min.Constant ?? double.NegativeInfinity, max.Constant ?? double.PositiveInfinity, isInteger);
        reached = range is { } known ? support.Within(known) : support;
        doubt = min.Constant is null || max.Constant is null ? $"the support depends on '{(min.Constant is null ? min : max).Name}', which is known only at run time"
            : declaration.SupportLocation is null && range is null ? "the range of the proposal is unknown; add [Support]"
            : null;
    }

    private Binding? Bound => declaration[Role.Bound];

    private Location BoundLocation => Bound?.Location ?? declaration.Location;

    private string Quotient => declaration.IsLog ? $"exp({density.Formula.Name}(x) - {envelope.Formula.Name}(x))" : $"{density.Formula.Name}(x) / {envelope.Formula.Name}(x)";

    public static void Run(Declaration declaration, Reporter report, CancellationToken cancellation)
    {
        if (declaration is not { Method: SamplingMethod.AcceptanceRejection, HasErrors: false })
        {
            return;
        }

        var check = new EnvelopeCheck(declaration, report, cancellation);
        double? least = check.CheckBound();
        if (declaration.IsPrepared)
        {
            string advice = least is { } c ? $"Set C = {Number(c, 7)}, which is proved" : "Set C or CFrom";
            report.Add(Rules.NoBound, declaration.Location, $"'{declaration.Type.Name}' has no envelope bound C, so one is searched for at first use. {advice}", Fix(least));
        }

        check.CheckSqueeze();
    }

    private static ImmutableDictionary<string, string?>? Fix(double? least) =>
        least is { } c ? ImmutableDictionary<string, string?>.Empty.Add("Bound", Number(c, 7)) : null;

    /// <summary>Why the compiler cannot evaluate these formulas, or null if it can.</summary>
    private static string? Obstacle(params Binding[] bindings) => bindings
        .SelectMany(binding => Expr.InOrder([binding.Formula.Value]).Where(node => node.Code is not null).Select(node => (binding.Formula, node) switch
        {
            (var formula, { Code: var code }) when code == formula.Call => code!.Parameters.Count == 0
                ? $"'{formula.Name}' is known only at run time"
                : $"'{formula.Name}' is opaque to the compiler{(binding.Notes.Count > 0 ? $", because {binding.Notes[0].Reason}" : "")}",
            (var formula, { Op: Op.Input }) => $"'{formula.Name}' depends on '{node.Code!.Name}', which is known only at run time",
            (var formula, _) => $"'{formula.Name}' calls '{node.Code!.Name}', which is opaque to the compiler",
        }))
        .FirstOrDefault();

    /// <summary>Where the user's code throws. There the tree holds a placeholder, of which a verdict says nothing.</summary>
    private static Expr Throws(params Binding[] bindings) => bindings.SelectMany(binding => binding.Formula.Hazards)
        .Where(hazard => hazard.Kind == HazardKind.Throws).Aggregate(Expr.False, (any, hazard) => any | hazard.Condition);

    private static bool RestsOnThrow(Verdict verdict, params Binding[] bindings) =>
        verdict.Outcome is Outcome.Refuted or Outcome.Infinite or Outcome.Unbounded
        && Throws(bindings) is { IsClosed: true } throws && new Tape(throws).Evaluate(double.IsNaN(verdict.X) ? verdict.Limit : verdict.X) != 0;

    private Verdict Decide(Binding top, Binding bottom, Domain domain, double? bound) => Prover.Decide(
        new Claim(top.Formula.Value, bottom.Formula.Value, declaration.IsLog, domain, declaration.Variate), bound, inverse is null ? [] : Acceptance.Quantiles(inverse, Seeds), cancellation);

    private void NotProved(string reason)
    {
        if (Bound is not null)
        {
            report.Add(Rules.NotProved, BoundLocation, $"The bound C is not proved: {reason}. The run-time guard checks every value that is drawn");
        }
    }

    /// <summary>Reports the verdict on C, and returns the least bound if it was found.</summary>
    private double? CheckBound()
    {
        if ((Obstacle(density, envelope) ?? (reached.IsEmpty ? "no proposed value is in the support" : null)) is { } obstacle)
        {
            NotProved(obstacle);
            return null;
        }

        double? c = Bound?.Formula.Constant;
        Verdict verdict = Decide(density, envelope, reached, c);
        if ((doubt is not null && verdict.Outcome != Outcome.Proved) || RestsOnThrow(verdict, density, envelope))
        {
            NotProved(doubt ?? MayThrow);
            return null;
        }

        string at = $"x = {Number(verdict.X, 9)}";
        switch (verdict.Outcome)
        {
            case Outcome.Unbounded:
                string example = c is null || double.IsNaN(verdict.X) ? "" : $" (at {at} it is {Apart(verdict.Ratio, c.Value)}, and C is {Number(c.Value, 12)})";
                string remedy = double.IsInfinity(verdict.Limit) ? "a heavier tail" : "as strong a pole";
                report.Add(Rules.NoFiniteBound, envelope.Location, $"no C can work: {Quotient} grows without bound as x → {Number(verdict.Limit, 9)}{example}. Use an envelope with {remedy}");
                break;
            case Outcome.Infinite:
                report.Add(Rules.NoFiniteBound, envelope.Location, $"no C can work: at {at} the density is positive and the envelope is not, or the density is infinite. Use an envelope that covers it, or narrow [Support]");
                break;
            case Outcome.Refuted:
                string least = verdict.Least is { } known ? $"The smallest C that works is {Number(known, 7)}" : "C must be at least that";
                report.Add(Rules.AboveEnvelope, BoundLocation, $"C is too small, so the values would be biased: at {at}, {Quotient} is {Apart(verdict.Ratio, c!.Value)}, and C is {Number(c.Value, 12)}. {least}", Fix(verdict.Least));
                break;
            case Outcome.Proved:
                CheckProved(verdict, c!.Value);
                break;
            case Outcome.ProvedButForPoint:
                NotProved($"it holds everywhere but at the single point {at}, where {Quotient} is infinite");
                break;
            default:
                NotProved(c is null && Bound is not null ? Obstacle(Bound) ?? "C is not a constant" : $"the prover's budget ran out near {at}");
                break;
        }

        return verdict.Least;
    }

    private void CheckProved(Verdict verdict, double c)
    {
        Expr throws = Throws(density, envelope);
        if (throws.Op != Op.False && !Witness.Search(throws, reached, cancellation).IsImpossible)
        {
            NotProved(MayThrow);
        }
        else if (declaration.SupportLocation is not null && reached != support && Decide(density, envelope, support, c).Outcome != Outcome.Proved)
        {
            NotProved($"it holds on [{Number(reached.Min)}, {Number(reached.Max)}], which the proposal reaches, but that is not the whole support");
        }
        else if (doubt is null && verdict.Least is { } least && c > least * Prover.LooseFactor)
        {
            double mass = Acceptance.MassRatio(new Claim(density.Formula.Value, envelope.Formula.Value, declaration.IsLog, reached, declaration.Variate), inverse, verdict.X);
            string Rate(double bound) => Number(100 * Math.Min(mass / bound, 1), 3) + "%";
            report.Add(Rules.LooseBound, BoundLocation, $"C is larger than it needs to be: C = {Number(c, 12)} accepts {Rate(c)} of trials, and C = {Number(least, 7)}, which is proved, accepts {Rate(least)}", Fix(least));
        }
    }

    private void CheckSqueeze()
    {
        if (declaration[Role.Squeeze] is not { } squeeze || reached.IsEmpty)
        {
            return;
        }

        string? obstacle = Obstacle(squeeze, density);
        Verdict? verdict = obstacle is null ? Decide(squeeze, density, reached, 1) : null;
        if (verdict?.Outcome is Outcome.Proved or Outcome.ProvedButForPoint)
        {
            return;
        }

        obstacle ??= RestsOnThrow(verdict!, squeeze, density) ? "the squeeze or the density may throw inside the support" : null;
        if (verdict is null || obstacle is not null || verdict.Outcome == Outcome.Undecided || doubt is not null)
        {
            // When the density itself cannot be evaluated, that has been said once already.
            if (Obstacle(density) is null)
            {
                string reason = obstacle ?? doubt ?? $"the prover's budget ran out near x = {Number(verdict!.X, 9)}";
                report.Add(Rules.NotProved, squeeze.Location, $"The squeeze is not proved to be under the density: {reason}. The run-time guard checks a share of the values");
            }

            return;
        }

        double lower = new Tape(squeeze.Formula.Value).Evaluate(verdict.X), upper = new Tape(density.Formula.Value).Evaluate(verdict.X);
        string place = double.IsNaN(verdict.X) ? $"as x → {Number(verdict.Limit, 9)}"
            : $"at x = {Number(verdict.X, 9)}, {squeeze.Formula.Name}(x) is {Apart(lower, upper)} and {density.Formula.Name}(x) is {Apart(upper, lower)}";
        report.Add(Rules.BadSqueezeOrBox, squeeze.Location, $"The squeeze is above the density, so the values would be biased: {place}. Lower the squeeze, or remove it");
    }
}
