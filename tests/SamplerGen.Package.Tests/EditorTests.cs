using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CodeActions;
using Microsoft.CodeAnalysis.CodeFixes;
using Microsoft.CodeAnalysis.Recommendations;
using Microsoft.CodeAnalysis.Text;
using SamplerGen.Package.Tests.Support;

namespace SamplerGen.Package.Tests;

[Collection(PackedFeed.Collection)]
public sealed class EditorTests(PackedFeed feed) : IDisposable
{
    private const string Right = """
        using SamplerGen;

        new Hump().ToString();

        [AcceptanceRejection(nameof(Density), Envelope = nameof(Flat), EnvelopeInverseCdf = nameof(Same), C = 1.5)]
        [Support(0, 1)]
        partial class Hump
        {
            static double Density(double x) => 6 * x * (1 - x);
            static double Flat(double x) => 1;
            static double Same(double u) => u;
        }
        """;

    private readonly OldWorkspace workspace = new(feed);

    [Theory]
    [InlineData("SMP001", "partial class", "class")]
    [InlineData("SMP002", "nameof(Flat)", "\"Level\"")]
    [InlineData("SMP011", "C = 1.5", "C = 1.2")]
    [InlineData("SMP020", "Support(0, 1)", "Support(1, 0)")]
    public async Task A_packed_fix_removes_the_packed_diagnostic(string id, string right, string wrong)
    {
        Document document = workspace.Open(Right.Replace(right, wrong, StringComparison.Ordinal));
        Diagnostic diagnostic = Assert.Single(await OldWorkspace.DiagnosticsAsync(document));
        Assert.Equal(id, diagnostic.Id);

        var actions = new List<CodeAction>();
        foreach (CodeFixProvider fix in workspace.Fixes.Where(fix => fix.FixableDiagnosticIds.Contains(id)))
        {
            await fix.RegisterCodeFixesAsync(new CodeFixContext(document, diagnostic, (action, _) => actions.Add(action), default));
        }

        var change = Assert.IsType<ApplyChangesOperation>(Assert.Single(await Assert.Single(actions).GetOperationsAsync(default)));
        Assert.Empty(await OldWorkspace.DiagnosticsAsync(change.ChangedSolution.GetDocument(document.Id)!));
    }

    [Fact]
    public async Task Completion_offers_Sample_and_Fill_once_the_type_is_tagged()
    {
        Document untagged = workspace.Open(Right.Replace("[Acc", "// [Acc", StringComparison.Ordinal));
        Assert.DoesNotContain(await CompletionsAsync(untagged), symbol => symbol.Name is "Sample" or "Fill");

        var offered = await CompletionsAsync(untagged.WithText(SourceText.From(Right)));

        var generated = offered.Where(symbol => symbol.ContainingType.Name == "Hump").ToList();
        Assert.Equal(["Fill", "Sample"], generated.Select(symbol => symbol.Name).Order(StringComparer.Ordinal));
        Assert.All(generated, symbol => Assert.Contains("<summary>", symbol.GetDocumentationCommentXml(), StringComparison.Ordinal));
    }

    public void Dispose() => workspace.Dispose();

    private static async Task<IEnumerable<ISymbol>> CompletionsAsync(Document document) =>
        await Recommender.GetRecommendedSymbolsAtPositionAsync(document, Right.IndexOf("ToString", StringComparison.Ordinal));
}
