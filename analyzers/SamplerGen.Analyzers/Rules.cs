using Microsoft.CodeAnalysis;

namespace SamplerGen.Analyzers;

/// <summary>The diagnostics. An id is never reused; each message is written where its numbers are known.</summary>
internal static class Rules
{
    private const string Usage = "Usage", Correctness = "Correctness", Performance = "Performance";

    // Relative to the repository, as the manual has no public address.
    private const string Help = "docs/diagnostics.md#";

    public static readonly DiagnosticDescriptor NotExtensible = new("SMP001", "The type cannot be extended", "{0}", Usage, DiagnosticSeverity.Error, true, helpLinkUri: Help + "smp001");
    public static readonly DiagnosticDescriptor BadMember = new("SMP002", "A named member is missing, ambiguous or has the wrong signature", "{0}", Usage, DiagnosticSeverity.Error, true, helpLinkUri: Help + "smp002");
    public static readonly DiagnosticDescriptor BadOption = new("SMP003", "Attributes or options conflict, or a value is invalid", "{0}", Usage, DiagnosticSeverity.Error, true, helpLinkUri: Help + "smp003");
    public static readonly DiagnosticDescriptor NoBound = new("SMP010", "No envelope bound C is given", "{0}", Correctness, DiagnosticSeverity.Warning, true, helpLinkUri: Help + "smp010");
    public static readonly DiagnosticDescriptor AboveEnvelope = new("SMP011", "The density is above C times the envelope", "{0}", Correctness, DiagnosticSeverity.Error, true, helpLinkUri: Help + "smp011");
    public static readonly DiagnosticDescriptor NoFiniteBound = new("SMP012", "No finite C exists", "{0}", Correctness, DiagnosticSeverity.Error, true, helpLinkUri: Help + "smp012");
    public static readonly DiagnosticDescriptor LooseBound = new("SMP013", "C is larger than it needs to be", "{0}", Performance, DiagnosticSeverity.Info, true, helpLinkUri: Help + "smp013");
    public static readonly DiagnosticDescriptor NotProved = new("SMP014", "The envelope bound is not proved", "{0}", Correctness, DiagnosticSeverity.Info, true, helpLinkUri: Help + "smp014");
    public static readonly DiagnosticDescriptor BadSupport = new("SMP020", "The support cannot be served", "{0}", Correctness, DiagnosticSeverity.Warning, true, helpLinkUri: Help + "smp020");
    public static readonly DiagnosticDescriptor Unreached = new("SMP021", "The proposal never reaches a part of the support", "{0}", Correctness, DiagnosticSeverity.Warning, true, helpLinkUri: Help + "smp021");
    public static readonly DiagnosticDescriptor WrongInverse = new("SMP022", "The inverse CDF does not draw from the envelope", "{0}", Correctness, DiagnosticSeverity.Warning, true, helpLinkUri: Help + "smp022");
    public static readonly DiagnosticDescriptor BadDensity = new("SMP023", "The density is negative, NaN, zero everywhere or not integrable", "{0}", Correctness, DiagnosticSeverity.Warning, true, helpLinkUri: Help + "smp023");
    public static readonly DiagnosticDescriptor BadSqueezeOrBox = new("SMP024", "The squeeze is above the density, or the box is too small", "{0}", Correctness, DiagnosticSeverity.Error, true, helpLinkUri: Help + "smp024");
    public static readonly DiagnosticDescriptor BadInverse = new("SMP030", "The inverse CDF gives NaN, leaves the support or is not monotone", "{0}", Correctness, DiagnosticSeverity.Warning, true, helpLinkUri: Help + "smp030");
    public static readonly DiagnosticDescriptor NotLogConcave = new("SMP031", "The density is not log-concave", "{0}", Correctness, DiagnosticSeverity.Error, true, helpLinkUri: Help + "smp031");
    public static readonly DiagnosticDescriptor NotVectorized = new("SMP040", "The formula is not vectorised in full", "{0}", Performance, DiagnosticSeverity.Info, true, helpLinkUri: Help + "smp040");
    public static readonly DiagnosticDescriptor Allocates = new("SMP041", "The formula allocates", "{0}", Performance, DiagnosticSeverity.Warning, true, helpLinkUri: Help + "smp041");
    public static readonly DiagnosticDescriptor MutableState = new("SMP042", "A table is built from state that can change", "{0}", Correctness, DiagnosticSeverity.Warning, true, helpLinkUri: Help + "smp042");

    public static IEnumerable<DiagnosticDescriptor> All =>
    [
        NotExtensible, BadMember, BadOption,
        NoBound, AboveEnvelope, NoFiniteBound, LooseBound, NotProved,
        BadSupport, Unreached, WrongInverse, BadDensity, BadSqueezeOrBox,
        BadInverse, NotLogConcave,
        NotVectorized, Allocates, MutableState,
    ];
}
