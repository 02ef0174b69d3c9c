using SamplerGen.Formulas;
using static SamplerGen.Formulas.CSharpText;

namespace SamplerGen.Analyzers;

/// <summary>Checks that a type's inverse CDF, proposal and density each describe a distribution, and fit together.</summary>
internal static class DistributionChecks
{
    /// <returns>Whether the proposal misses a part of the density, so that no bound C can be right.</returns>
    public static bool Run(Declaration declaration, Reporter report, CancellationToken cancellation)
    {
        if (declaration.Problems.Count > 0)
        {
            return false;
        }

        bool isInteger = declaration.Variate.IsInteger(), isUnreached = false;
        ProposalFaults? proposal = null;
        if (declaration[Role.InverseCdf] is { } inverse && IsClosed(inverse) && InverseCheck.Run(declaration, inverse, report, cancellation) && declaration[Role.Density] is not null)
        {
            proposal = new ProposalFaults(inverse.Formula, isInteger, declaration.IsLog, cancellation);
        }

        if (declaration[Role.Density] is not { } density || SupportOf(declaration, proposal) is not { } support)
        {
            return false;
        }

        if (proposal is not null)
        {
            isUnreached = IsClosed(density) && ReportUnreached(declaration, proposal, support, report);
            ReportMismatch(declaration, proposal, support, report);
        }

        DensityCheck.Run(density, declaration.IsLog, support, report, cancellation);
        return isUnreached;
    }

    /// <summary>Whether the compiler can evaluate the formula and its hazards.</summary>
    public static bool IsClosed(Binding binding) => binding.Formula.Value.IsClosed && binding.Formula.AnyHazard.IsClosed;

    private static Domain? SupportOf(Declaration declaration, ProposalFaults? proposal)
    {
        bool isInteger = declaration.Variate.IsInteger();
        return declaration.SupportLocation is not null
            ? (declaration[Role.Min]?.Formula.Constant, declaration[Role.Max]?.Formula.Constant) is ({ } min, { } max) ? new Domain(min, max, isInteger) : null
            : declaration.Method == SamplingMethod.AcceptanceRejection ? proposal?.Range
            : new Domain(isInteger ? 0 : double.NegativeInfinity, double.PositiveInfinity, isInteger);
    }

    private static bool ReportUnreached(Declaration declaration, ProposalFaults proposal, Domain support, Reporter report)
    {
        (Binding inverse, Formula density) = (declaration[Role.InverseCdf]!, declaration[Role.Density]!.Formula);
        if (proposal.FindUnreached(density, support) is not var (x, from, to))
        {
            return false;
        }

        string where = double.IsInfinity(from) ? $"below {Number(to)}" : double.IsInfinity(to) ? $"above {Number(from)}" : $"between {Number(from)} and {Number(to)}";
        report.Add(Rules.Unreached, inverse.Location,
            $"'{inverse.Formula.Name}' proposes no value {where}, but '{density.Name}' has mass there, as at x = {Number(x, 8)}, so that part of the distribution is never drawn. "
            + "Use a proposal that covers the support, or narrow [Support]");
        return true;
    }

    private static void ReportMismatch(Declaration declaration, ProposalFaults proposal, Domain support, Reporter report)
    {
        Binding inverse = declaration[Role.InverseCdf]!;
        if (declaration[Role.Envelope] is { } envelope && IsClosed(envelope) && proposal.FindMismatch(envelope.Formula, declaration[Role.Density]!.Formula, support) is var (often, seldom, factor))
        {
            report.Add(Rules.WrongInverse, inverse.Location,
                $"'{inverse.Formula.Name}' does not draw from '{envelope.Formula.Name}': compared with x = {Number(seldom)}, it proposes x = {Number(often)} {Number(factor)} times as often "
                + "as the envelope says, which biases the values. Make it the inverse of the envelope's CDF, with the same parameters");
        }
    }
}
