using System.Collections.Immutable;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Diagnostics;
using SamplerGen.Analyzers;
using SamplerGen.Compiler.Tests.Analyzers;
using SamplerGen.Compiler.Tests.Support;

namespace SamplerGen.Compiler.Tests.Proving;

/// <summary>The analyzer's action is called directly: Roslyn's driver would throw on a cancelled token whatever the analyzer did.</summary>
public sealed class CancellationTests
{
    // The opaque squeeze draws SMP040 once the declaration is read, before the bound is checked.
    private static readonly string Source = Sources.Tagged(
        "[AcceptanceRejection(nameof(Hump), Envelope = nameof(Flat), EnvelopeInverseCdf = nameof(Same), Squeeze = nameof(Low), C = 1.49)] [Support(0, 1)]",
        "static double Low(double x) => Math.ScaleB(Hump(x), -1);");

    [Fact]
    public void A_token_that_is_cancelled_already_stops_the_analysis()
    {
        List<string> ids = [];

        Assert.ThrowsAny<OperationCanceledException>(() => Analyze(ids.Add, new CancellationToken(canceled: true)));
        Assert.Empty(ids);
    }

    [Fact]
    public void A_token_that_is_cancelled_after_reading_stops_the_prover()
    {
        using var source = new CancellationTokenSource();
        List<string> whole = [], cut = [];
        Analyze(whole.Add, source.Token);

        Assert.ThrowsAny<OperationCanceledException>(() => Analyze(
            id =>
            {
                cut.Add(id);
                source.Cancel();
            },
            source.Token));
        Assert.Contains("SMP011", whole);
        Assert.Equal(["SMP040"], cut);
    }

    private static void Analyze(Action<string> report, CancellationToken cancellation)
    {
        var compilation = TestBuild.Of(Source).Output;
        var host = new Host();
        new SamplerAnalyzer().Initialize(host);
#pragma warning disable CS0618 // The replacement is the driver, which this test must do without.
        host.Action!(new SymbolAnalysisContext(compilation.GetTypeByMetadataName("Subject")!, compilation, new AnalyzerOptions([]), found => report(found.Id), _ => true, cancellation));
#pragma warning restore CS0618
    }

    private sealed class Host : AnalysisContext
    {
        public Action<SymbolAnalysisContext>? Action { get; private set; }

        public override void RegisterSymbolAction(Action<SymbolAnalysisContext> action, ImmutableArray<SymbolKind> symbolKinds) => Action += action;

        public override void EnableConcurrentExecution() { }

        public override void ConfigureGeneratedCodeAnalysis(GeneratedCodeAnalysisFlags analysisMode) { }

        public override void RegisterCompilationAction(Action<CompilationAnalysisContext> action) => throw new NotSupportedException();

        public override void RegisterCompilationStartAction(Action<CompilationStartAnalysisContext> action) => throw new NotSupportedException();

        public override void RegisterSemanticModelAction(Action<SemanticModelAnalysisContext> action) => throw new NotSupportedException();

        public override void RegisterCodeBlockAction(Action<CodeBlockAnalysisContext> action) => throw new NotSupportedException();

        public override void RegisterCodeBlockStartAction<TKind>(Action<CodeBlockStartAnalysisContext<TKind>> action) => throw new NotSupportedException();

        public override void RegisterSyntaxTreeAction(Action<SyntaxTreeAnalysisContext> action) => throw new NotSupportedException();

        public override void RegisterSyntaxNodeAction<TKind>(Action<SyntaxNodeAnalysisContext> action, ImmutableArray<TKind> syntaxKinds) => throw new NotSupportedException();
    }
}
