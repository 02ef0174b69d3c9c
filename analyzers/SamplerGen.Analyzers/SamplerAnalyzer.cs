using System.Collections.Immutable;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Diagnostics;
using SamplerGen.Formulas;

namespace SamplerGen.Analyzers;

/// <summary>Reads each tagged type once and runs every check on it.</summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
public sealed class SamplerAnalyzer : DiagnosticAnalyzer
{
    public override ImmutableArray<DiagnosticDescriptor> SupportedDiagnostics { get; } = Rules.All.ToImmutableArray();

    public override void Initialize(AnalysisContext context)
    {
        context.EnableConcurrentExecution();
        context.ConfigureGeneratedCodeAnalysis(GeneratedCodeAnalysisFlags.Analyze | GeneratedCodeAnalysisFlags.ReportDiagnostics);
        context.RegisterSymbolAction(Analyze, SymbolKind.NamedType);
    }

    private static void Analyze(SymbolAnalysisContext context)
    {
        var type = (INamedTypeSymbol)context.Symbol;
        var source = new SourceIndex(context.Compilation, context.CancellationToken);
        if (DeclarationReader.Read(source, type) is not { } declaration)
        {
            return;
        }

        var report = new Reporter(context.ReportDiagnostic);
        DeclarationChecks.Run(declaration, report);
        EnvelopeCheck.Run(declaration, report, context.CancellationToken);
        DistributionChecks.Run(declaration, report, context.CancellationToken);
        TableCheck.Run(declaration, report, context.CancellationToken);
        AllocationCheck.Run(source, declaration, report);
        MutableStateCheck.Run(source, declaration, report);
    }
}
