using System.Globalization;
using Microsoft.CodeAnalysis;
using SamplerGen.Compiler.Tests.Support;

namespace SamplerGen.Compiler.Tests.Proving;

/// <summary>What the analyzer says of one pair.</summary>
internal sealed record Verdict(CorpusPair Pair, IReadOnlyList<Diagnostic> Diagnostics)
{
    public bool IsProved => !Diagnostics.Any(diagnostic => diagnostic.Id is "SMP011" or "SMP012" or "SMP014");

    public bool IsRefuted => Diagnostics.Any(diagnostic => diagnostic.Id == "SMP011");

    public bool StopsOrWarns => Diagnostics.Any(diagnostic => diagnostic.DefaultSeverity >= DiagnosticSeverity.Warning);

    /// <summary>Analyzes the pairs in one compilation, with each C at the given multiple of its supremum.</summary>
    public static async Task<(TestBuild Build, Verdict[] Verdicts)> OfAsync(IReadOnlyList<CorpusPair> pairs, double factor)
    {
        var build = TestBuild.Of([.. pairs.Select(pair => pair.Source(factor))]);
        var byFile = (await build.AnalyzeAsync()).ToLookup(diagnostic => diagnostic.Location.SourceTree?.FilePath);

        // A type that the analyzer cannot read draws no verdict, which must not pass for a proof.
        Assert.DoesNotContain(byFile.SelectMany(file => file), diagnostic => diagnostic.Id is "SMP001" or "SMP002" or "SMP003");
        Assert.Equal(pairs.Count, build.Run.GeneratedSources.Length);
        return (build, [.. pairs.Select((pair, index) => new Verdict(pair, [.. byFile[$"File{index}.cs"]]))]);
    }

    public override string ToString() =>
        $"{Pair.Name}: {Pair.Density}" + string.Concat(Diagnostics.Select(diagnostic => $"\n    {diagnostic.Id}: {diagnostic.GetMessage(CultureInfo.InvariantCulture)}"));
}
