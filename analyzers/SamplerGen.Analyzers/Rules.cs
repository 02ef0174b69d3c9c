using Microsoft.CodeAnalysis;

namespace SamplerGen.Analyzers;

/// <summary>The diagnostics. An id is never reused; each message is written where its numbers are known.</summary>
internal static class Rules
{
    private const string Usage = "Usage", Correctness = "Correctness", Performance = "Performance";

    public static readonly DiagnosticDescriptor NotExtensible = new("SMP001", "The type cannot be extended", "{0}", Usage, DiagnosticSeverity.Error, true);
    public static readonly DiagnosticDescriptor BadMember = new("SMP002", "A named member is missing, ambiguous or has the wrong signature", "{0}", Usage, DiagnosticSeverity.Error, true);
    public static readonly DiagnosticDescriptor BadOption = new("SMP003", "Attributes or options conflict, or a value is invalid", "{0}", Usage, DiagnosticSeverity.Error, true);
    public static readonly DiagnosticDescriptor NoBound = new("SMP010", "No envelope bound C is given", "{0}", Correctness, DiagnosticSeverity.Warning, true);
    public static readonly DiagnosticDescriptor BadSupport = new("SMP020", "The support cannot be served", "{0}", Correctness, DiagnosticSeverity.Warning, true);
    public static readonly DiagnosticDescriptor NotVectorized = new("SMP040", "The formula is not vectorised in full", "{0}", Performance, DiagnosticSeverity.Info, true);
    public static readonly DiagnosticDescriptor Allocates = new("SMP041", "The formula allocates", "{0}", Performance, DiagnosticSeverity.Warning, true);

    public static IEnumerable<DiagnosticDescriptor> All => [NotExtensible, BadMember, BadOption, NoBound, BadSupport, NotVectorized, Allocates];
}
