using System.Collections.Immutable;
using Microsoft.CodeAnalysis;

namespace SamplerGen.Analyzers;

/// <summary>Reports the diagnostics of one type, each once: a helper that two formulas share is seen twice.</summary>
internal sealed class Reporter(Action<Diagnostic> sink)
{
    private readonly HashSet<(string, Location, string)> seen = [];

    public bool Has(DiagnosticDescriptor rule) => seen.Any(entry => entry.Item1 == rule.Id);

    public void Add(DiagnosticDescriptor rule, Location location, string message, ImmutableDictionary<string, string?>? properties = null)
    {
        if (seen.Add((rule.Id, location, message)))
        {
            sink(Diagnostic.Create(rule, location, properties, message));
        }
    }
}
