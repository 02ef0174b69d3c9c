using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Diagnostics;
using SamplerGen.Analyzers;
using SamplerGen.Compiler.Tests.Proving;

namespace SamplerGen.Benchmarks;

/// <summary>
/// Times the analyzer on each type of the corpus, with a right C and a wrong one. Every run has a new compilation,
/// as after a keystroke, and its time is the one that Roslyn charges to the analyzer: binding and reading the formulas, and all checks.
/// </summary>
internal static class AnalysisBenchmark
{
    private const int WarmUps = 3, Runs = 5;

    public static async Task RunAsync()
    {
        string[] libraries = [typeof(object).Assembly.Location, Path.Combine(Path.GetDirectoryName(typeof(object).Assembly.Location)!, "System.Runtime.dll"), typeof(Rng).Assembly.Location];
        var project = CSharpCompilation.Create(
            "Corpus",
            [CSharpSyntaxTree.ParseText("global using System; global using SamplerGen;")],
            libraries.Select(path => MetadataReference.CreateFromFile(path)),
            new CSharpCompilationOptions(OutputKind.DynamicallyLinkedLibrary));
        var cases = (from pair in CorpusPair.All
                     from factor in new[] { 1.001, 0.999 }
                     select (pair.Name, Factor: factor, Tree: CSharpSyntaxTree.ParseText(pair.Source(factor)), Times: new List<double>())).ToList();
        if (project.AddSyntaxTrees(cases.DistinctBy(each => each.Name).Select(each => each.Tree)).GetDiagnostics().FirstOrDefault(found => found.Severity == DiagnosticSeverity.Error) is { } error)
        {
            throw new InvalidOperationException($"The corpus does not compile: {error}");
        }

        for (int pass = 0; pass < WarmUps + Runs; pass++)
        {
            foreach (var each in cases)
            {
                each.Times.Add(await MillisecondsAsync(project.AddSyntaxTrees(each.Tree)));
            }
        }

        var slowestFirst = cases.Select(each => (each.Name, each.Factor, Time: Median(each.Times.Skip(WarmUps)))).OrderByDescending(each => each.Time).ToList();
        Console.WriteLine($"Warm analysis of one type: {cases.Count} cases, each the median of {Runs} runs");
        Console.WriteLine($"median {Median(slowestFirst.Select(each => each.Time)):F2} ms, worst {slowestFirst[0].Time:F2} ms, slowest single run {cases.Max(each => each.Times.Skip(WarmUps).Max()):F2} ms");
        foreach (var (name, factor, time) in slowestFirst.Take(10))
        {
            Console.WriteLine($"{time,9:F2} ms  {name}, C = {factor} × the supremum");
        }
    }

    private static double Median(IEnumerable<double> values)
    {
        double[] sorted = [.. values.Order()];
        return (sorted[(sorted.Length - 1) / 2] + sorted[sorted.Length / 2]) / 2;
    }

    private static async Task<double> MillisecondsAsync(Compilation compilation)
    {
        var analyzer = new SamplerAnalyzer();
        var options = new CompilationWithAnalyzersOptions(new AnalyzerOptions([]), onAnalyzerException: null, concurrentAnalysis: false, logAnalyzerExecutionTime: true);
        var result = await compilation.WithAnalyzers([analyzer], options).GetAnalysisResultAsync(CancellationToken.None);
        return result.GetAllDiagnostics().FirstOrDefault(found => found.Id is "AD0001" or "SMP001" or "SMP002" or "SMP003") is { } fault
            ? throw new InvalidOperationException($"The type was not analyzed: {fault}")
            : result.AnalyzerTelemetryInfo[analyzer].ExecutionTime.TotalMilliseconds;
    }
}
