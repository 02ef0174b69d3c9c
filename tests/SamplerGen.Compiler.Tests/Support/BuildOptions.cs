using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace SamplerGen.Compiler.Tests.Support;

/// <summary>What a user's project file can change. Nullable, XML docs and warnings as errors are always on.</summary>
internal sealed record BuildOptions
{
    public string AssemblyName { get; init; } = "UserCode";

    public LanguageVersion LanguageVersion { get; init; } = LanguageVersion.Latest;

    public OutputKind Kind { get; init; } = OutputKind.DynamicallyLinkedLibrary;

    public bool CheckOverflow { get; init; }

    /// <summary>Adds global usings for System, System.Collections.Generic, System.Linq and SamplerGen.</summary>
    public bool ImplicitUsings { get; init; } = true;

    /// <summary>Other projects that this one references.</summary>
    public IReadOnlyList<TestBuild> References { get; init; } = [];

    public CSharpParseOptions ParseOptions => new(LanguageVersion, DocumentationMode.Diagnose);

    public CSharpCompilationOptions CompilationOptions => new(
        Kind,
        optimizationLevel: OptimizationLevel.Release,
        checkOverflow: CheckOverflow,
        nullableContextOptions: NullableContextOptions.Enable,
        generalDiagnosticOption: ReportDiagnostic.Error,
        warningLevel: 9999);
}
