using Microsoft.CodeAnalysis;
using SamplerGen.CompilerServices;
using SamplerGen.Formulas;

namespace SamplerGen.Analyzers;

/// <summary>Builds a constant sampler's table, and reports now what it would otherwise throw at first use.</summary>
internal static class TableCheck
{
    public static void Run(Declaration declaration, Reporter report, CancellationToken cancellation)
    {
        var formulas = declaration.Bindings.ToDictionary(binding => binding.Key, binding => binding.Value.Formula);
        if (declaration.Problems.Count > 0 || ConstantTable.Build(declaration.Method, declaration.Variate, declaration.IsLog, formulas, cancellation)?.Fault is not { } fault)
        {
            return;
        }

        Binding function = declaration[Role.Cdf] ?? declaration.Bindings[Role.Density];
        Binding? side = declaration.Bindings.Where(binding => binding.Key is >= Role.UMax and <= Role.VMax && fault.Message.Contains(binding.Key.ToString()))
            .OrderBy(binding => fault.Message.IndexOf(binding.Key.ToString(), StringComparison.Ordinal)).FirstOrDefault().Value;
        (DiagnosticDescriptor rule, Location location) = fault.Fault switch
        {
            TableFault.NotLogConcave => (Rules.NotLogConcave, function.Location),
            TableFault.BoxTooSmall => (Rules.BadSqueezeOrBox, side?.Location ?? declaration.Location),
            TableFault.BadDensity => (Rules.BadDensity, function.Location),
            _ => (Rules.BadSupport, declaration.SupportLocation ?? declaration.Location),
        };

        // A function that is no density has been reported, and the rest follows from that.
        if (rule.DefaultSeverity == DiagnosticSeverity.Error || !report.Has(Rules.BadDensity))
        {
            report.Add(rule, location, $"'{function.Formula.Name}' cannot be sampled with [{declaration.Method}]: {fault.Message.TrimEnd('.')}");
        }
    }
}
