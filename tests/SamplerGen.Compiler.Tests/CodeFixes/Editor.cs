using System.Collections.Immutable;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CodeActions;
using Microsoft.CodeAnalysis.CodeFixes;
using Microsoft.CodeAnalysis.Diagnostics;
using SamplerGen.Analyzers;
using SamplerGen.Compiler.Tests.Support;

namespace SamplerGen.Compiler.Tests.CodeFixes;

/// <summary>Applies a code fix to source files as an editor does.</summary>
internal sealed class Editor(CodeFixProvider fix) : FixAllContext.DiagnosticProvider
{
    /// <summary>The text after the fix of the first diagnostic, or null if no fix is offered for it.</summary>
    public async Task<string?> FixAsync(params string[] files) => (await RunAsync(files, all: false))?[0];

    /// <summary>The files after Fix All in the project.</summary>
    public async Task<string[]> FixAllAsync(params string[] files) => Assert.IsType<string[]>(await RunAsync(files, all: true));

    /// <summary>Fails unless the files compile and the analyzer reports nothing, which for a constant C means that it is proved.</summary>
    public static async Task AssertCleanAsync(params string?[] files)
    {
        Assert.All(files, Assert.NotNull);
        var found = await TestBuild.Of(files!).AssertCompiles().AnalyzeAsync();
        Assert.True(found.IsEmpty, $"{string.Join('\n', found)}\n{string.Join('\n', files)}");
    }

    public override async Task<IEnumerable<Diagnostic>> GetAllDiagnosticsAsync(Project project, CancellationToken cancellationToken)
    {
        var compilation = await project.GetCompilationAsync(cancellationToken);
        var found = await compilation!.WithAnalyzers([new SamplerAnalyzer()]).GetAnalyzerDiagnosticsAsync(cancellationToken);
        return found.Where(diagnostic => fix.FixableDiagnosticIds.Contains(diagnostic.Id))
            .OrderBy(diagnostic => diagnostic.Location.SourceTree!.FilePath, StringComparer.Ordinal).ThenBy(diagnostic => diagnostic.Location.SourceSpan.Start);
    }

    public override async Task<IEnumerable<Diagnostic>> GetDocumentDiagnosticsAsync(Document document, CancellationToken cancellationToken) =>
        (await GetAllDiagnosticsAsync(document.Project, cancellationToken)).Where(diagnostic => diagnostic.Location.SourceTree!.FilePath == document.Name);

    public override Task<IEnumerable<Diagnostic>> GetProjectDiagnosticsAsync(Project project, CancellationToken cancellationToken) => Task.FromResult(Enumerable.Empty<Diagnostic>());

    private async Task<string[]?> RunAsync(string[] files, bool all)
    {
        using var workspace = new AdhocWorkspace();
        var empty = TestBuild.Of().Output;
        var project = workspace.AddProject("UserCode", LanguageNames.CSharp).WithCompilationOptions(empty.Options).WithMetadataReferences(empty.References);
        foreach (var (index, text) in files.Concat(empty.SyntaxTrees.Select(tree => tree.ToString())).Index())
        {
            project = project.AddDocument($"File{index}.cs", text).Project;
        }

        var first = (await GetAllDiagnosticsAsync(project, default)).First();
        var document = project.GetDocument(first.Location.SourceTree)!;
        List<CodeAction> offered = [];
        await fix.RegisterCodeFixesAsync(new CodeFixContext(document, first, (action, _) => offered.Add(action), default));
        if (offered.SingleOrDefault() is not { } chosen)
        {
            return null;
        }

        if (all)
        {
            var context = new FixAllContext(document, fix, FixAllScope.Project, chosen.EquivalenceKey, fix.FixableDiagnosticIds, this, default);
            chosen = (await fix.GetFixAllProvider()!.GetFixAsync(context))!;
        }

        ImmutableArray<CodeActionOperation> operations = await chosen.GetOperationsAsync(default);
        var changed = operations.OfType<ApplyChangesOperation>().Single().ChangedSolution.GetProject(project.Id)!;
        return await Task.WhenAll(changed.Documents.Take(files.Length).Select(async each => (await each.GetTextAsync()).ToString()));
    }
}
