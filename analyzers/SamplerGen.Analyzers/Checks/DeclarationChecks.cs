using System.Collections.Immutable;
using Microsoft.CodeAnalysis;
using SamplerGen.Formulas;

namespace SamplerGen.Analyzers;

/// <summary>Reports what was found while the declaration was read.</summary>
internal static class DeclarationChecks
{
    public static void Run(Declaration declaration, Reporter report)
    {
        foreach (Problem problem in declaration.Problems)
        {
            report.Add(RuleFor(problem.Kind), problem.Location, problem.Message,
                problem.Fix is var (key, value) ? ImmutableDictionary<string, string?>.Empty.Add(key, value) : null);
        }

        foreach (Binding binding in declaration.Bindings.Values.Where(_ => declaration.Vectorize))
        {
            foreach (Note note in binding.Notes)
            {
                report.Add(Rules.NotVectorized, note.Location ?? binding.Location, $"'{note.Subject}' is called one value at a time, because {note.Reason}");
            }
        }
    }

    private static DiagnosticDescriptor RuleFor(ProblemKind kind) => kind switch
    {
        ProblemKind.NotExtensible => Rules.NotExtensible,
        ProblemKind.BadMember => Rules.BadMember,
        ProblemKind.BadOption => Rules.BadOption,
        _ => Rules.BadSupport,
    };
}
