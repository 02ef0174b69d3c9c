using SamplerGen.Formulas;
using static SamplerGen.Formulas.CSharpText;

namespace SamplerGen.Analyzers;

/// <summary>Reports the first reason why a function is no density on a support.</summary>
internal static class DensityCheck
{
    public static void Run(Binding density, bool isLog, Domain support, Reporter report, CancellationToken cancellation)
    {
        if (DistributionChecks.IsClosed(density) && !support.IsEmpty && Describe(density.Formula, isLog, support, cancellation) is { } fault)
        {
            report.Add(Rules.BadDensity, density.Location, $"'{density.Formula.Name}' {fault}");
        }
    }

    private static string? Describe(Formula density, bool isLog, Domain support, CancellationToken cancellation)
    {
        const string Remedy = "Correct the formula, or narrow the support with [Support]";
        string where = $"the support [{Number(support.Min)}, {Number(support.Max)}]", total = support.IsInteger ? "sum" : "integral";
        var faults = new DensityFaults(density, isLog, support, cancellation);
        var integral = new IntegralFaults(density, isLog, support, cancellation);
        return faults.FindNegative() is { } negative
                ? $"is negative on {where}: it is {Number(faults.At(negative))} at x = {Number(negative, 9)}. {Remedy}. If it is a logarithm, set IsLog"
            : faults.FindNaN() is { } undefined
                ? $"is NaN at x = {Number(undefined, 9)}, in {where}. {Remedy}{(isLog ? "" : ". If a step overflows, give the logarithm and set IsLog")}"
            : faults.IsZero()
                ? $"is {(isLog ? "-∞" : "zero")} on all of {where}, so there is nothing to draw. Correct the formula or the support{(isLog ? "" : ". If it underflows, give the logarithm and set IsLog")}"
            : faults.FindInfiniteMass() is { } infinite
                ? $"has no finite sum on {where}: it is infinite at x = {Number(infinite)}. {Remedy}"
            : integral.FindHeavyTail() is { } tail
                ? $"has no finite {total} on {where}: as x → {Number(tail)} it falls no faster than 1/|x|. {Remedy}"
            : integral.FindPole() is { } pole
                ? $"has no finite integral on {where}: towards x = {Number(pole)} it grows at least as fast as one over the distance. {Remedy}"
            : null;
    }
}
