using SamplerGen.Formulas;
using static SamplerGen.Formulas.CSharpText;

namespace SamplerGen.Analyzers;

/// <summary>Reports a closed inverse CDF that gives NaN, leaves the support or is not monotone.</summary>
internal static class InverseCheck
{
    /// <returns>Whether its values are numbers, so that further checks make sense.</returns>
    public static bool Run(Declaration declaration, Binding inverse, Reporter report, CancellationToken cancellation)
    {
        var faults = new InverseFaults(inverse.Formula, declaration.Variate.IsInteger(), cancellation);
        if (faults.FindNotFinite() is var (u, value))
        {
            Report($"{(declaration.Variate.IsInteger() ? "casts" : "gives")} {Number(value)}{(declaration.Variate.IsInteger() ? " to an integer" : "")} at u = {Uniform(u)}. "
                + "Make it finite for every u strictly between 0 and 1");
            return false;
        }

        // A support that is narrower than a proposal's range truncates the density. A bound that is not constant cannot be judged.
        double min = declaration[Role.Min]?.Formula.Constant ?? double.NegativeInfinity, max = declaration[Role.Max]?.Formula.Constant ?? double.PositiveInfinity;
        if (declaration.Method == SamplingMethod.InverseTransform && faults.FindOutside(min, max) is { } outside)
        {
            double x = faults.At(outside);
            Report($"gives {Number(x, 9)} at u = {Uniform(outside)}, {(x < min ? $"below the support's lower bound {Number(min, 9)}" : $"above the support's upper bound {Number(max, 9)}")}. "
                + "[Support] does not truncate an inverse CDF: correct the formula, or widen the support");
        }
        else if (faults.FindTurn() is var (a, b, c))
        {
            Report($"is not monotone: it gives {Point(a)}, {Point(b)} and {Point(c)}. An inverse CDF only rises or only falls: check its signs and the order of its branches");
        }

        return true;

        string Point(double at) => $"{Number(faults.At(at), 8)} at u = {Uniform(at)}";
        void Report(string fault) => report.Add(Rules.BadInverse, inverse.Location, $"'{inverse.Formula.Name}' {fault}");
    }

    private static string Uniform(double u) => u > 1 - 1e-5 ? $"1 - {Number(1 - u)}" : Number(u, 10);
}
