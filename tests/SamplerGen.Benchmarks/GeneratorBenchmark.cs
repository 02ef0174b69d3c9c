using System.Diagnostics;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Diagnostics;
using SamplerGen.Analyzers;
using SamplerGen.Generator;

namespace SamplerGen.Benchmarks;

/// <summary>
/// Times the generator and the analyzers on projects of 50 and 500 tagged types, one a file. The generator's time is
/// that of the whole driver, Roslyn's share included. A cold run has new trees and a new driver, in a warm process.
/// </summary>
internal static class GeneratorBenchmark
{
    private const int Runs = 3, Edits = 41;

    // # stands for the type's number, so that no two formulas are the same.
    private static readonly string[] Kinds =
    [
        "[InverseTransform(nameof(F))] partial class S#(double shape) { double F(double u) => Shared.Scale * Math.Pow(1 - u, -1.# / shape); }",
        """
        [AcceptanceRejection(nameof(F), Envelope = nameof(G), EnvelopeInverseCdf = nameof(Q), C = 1.6), Support(0, double.PositiveInfinity)]
        partial class S# { static double F(double x) => x * Math.Exp(-1.# * x); static double G(double x) => Math.Exp(-x / 2) / 2; static double Q(double u) => -2 * Math.Log(u); }
        """,
        "[NumericalInversion(nameof(F))] partial class S# { static double F(double x) => Math.Exp(-1.# * Shared.Square(x)); }",
        "[LogConcave(nameof(F))] partial class S#(double mean) { double F(double x) => -1.# * Shared.Square(x - mean); }",
        "[RatioOfUniforms(nameof(F))] partial class S# { static double F(double x) => 1 / Shared.Square(1.# + x * x); }",
        "[Discrete(nameof(F)), Support(1, 100)] partial class S# { static double F(int k) => Math.Pow(k, -1.#); }",
        "[Transformation(nameof(F), nameof(source))] partial class S#(S0 source) { static double F(double x) => Math.Log(1.# + x); }",
    ];

    private static readonly string[] Libraries =
        [typeof(object).Assembly.Location, Path.Combine(Path.GetDirectoryName(typeof(object).Assembly.Location)!, "System.Runtime.dll"), typeof(Rng).Assembly.Location];

    public static async Task RunAsync()
    {
        await MeasureAsync(500);
        Console.WriteLine($"Milliseconds: medians of {Runs} cold runs and of {Edits} edits");
        Console.WriteLine($"{"types",5} {"generator, cold",16} {"analyzers",10} {"edit elsewhere",15} {"edit one sampler",17}");
        foreach (int types in new[] { 50, 500 })
        {
            var (cold, analyzers, elsewhere, own) = await MeasureAsync(types);
            Console.WriteLine($"{types,5} {cold,16:F1} {analyzers,10:F1} {elsewhere,15:F2} {own,17:F2}");
        }
    }

    private static async Task<(double Cold, double Analyzers, double Elsewhere, double Own)> MeasureAsync(int types)
    {
        List<double> cold = [], analyzers = [];
        while (true)
        {
            Compilation project = Project(types);
            GeneratorDriver driver = CSharpGeneratorDriver.Create(new SamplerGenerator());
            cold.Add(Milliseconds(ref driver, project, types));
            analyzers.Add(await AnalyzeAsync(project.AddSyntaxTrees(driver.GetRunResult().GeneratedTrees)));
            if (cold.Count == Runs)
            {
                return (Median(cold), Median(analyzers), EditTime(driver, project, types, 0, Application), EditTime(driver, project, types, types, edit => Sampler(types - 1) + $"// {edit}"));
            }
        }
    }

    private static string Sampler(int number) => "namespace Models;\n" + Kinds[number % Kinds.Length].Replace("#", $"{number}", StringComparison.Ordinal);

    // The file that uses the samplers. Each edit changes a body, a member and a type.
    private static string Application(int edit) =>
        $"namespace Models; static class Application {{ static double Draw{edit}(Rng rng) => {edit} * new S0(3).Sample(rng); }} class Added{edit};";

    private static CSharpCompilation Project(int types)
    {
        string[] files =
        [
            Application(0),
            .. Enumerable.Range(0, types).Select(Sampler),
            "global using System; global using SamplerGen;",
            "namespace Models; static class Shared { public const double Scale = 2; public static double Square(double x) => x * x; }",
        ];
        return CSharpCompilation.Create(
            "Project",
            files.Select(text => CSharpSyntaxTree.ParseText(text)),
            Libraries.Select(path => MetadataReference.CreateFromFile(path)),
            new CSharpCompilationOptions(OutputKind.DynamicallyLinkedLibrary));
    }

    private static double EditTime(GeneratorDriver driver, Compilation project, int types, int file, Func<int, string> text)
    {
        List<double> times = [];
        for (int edit = 1; edit <= Edits; edit++)
        {
            project = project.ReplaceSyntaxTree(project.SyntaxTrees.ElementAt(file), CSharpSyntaxTree.ParseText(text(edit)));
            times.Add(Milliseconds(ref driver, project, types));
        }

        return Median(times);
    }

    private static double Milliseconds(ref GeneratorDriver driver, Compilation project, int types)
    {
        long start = Stopwatch.GetTimestamp();
        driver = driver.RunGenerators(project);
        double time = Stopwatch.GetElapsedTime(start).TotalMilliseconds;
        GeneratorRunResult result = driver.GetRunResult().Results.Single();
        return result.GeneratedSources.Length == types ? time : throw new InvalidOperationException($"The generator wrote {result.GeneratedSources.Length} files for {types} types.", result.Exception);
    }

    private static async Task<double> AnalyzeAsync(Compilation compilation)
    {
        var analyzer = new SamplerAnalyzer();
        var options = new CompilationWithAnalyzersOptions(new AnalyzerOptions([]), onAnalyzerException: null, concurrentAnalysis: false, logAnalyzerExecutionTime: true);
        var result = await compilation.WithAnalyzers([analyzer], options).GetAnalysisResultAsync(CancellationToken.None);
        return result.GetAllDiagnostics().FirstOrDefault(found => found.Severity >= DiagnosticSeverity.Warning) is { } fault
            ? throw new InvalidOperationException($"The project is wrong: {fault}")
            : result.AnalyzerTelemetryInfo[analyzer].ExecutionTime.TotalMilliseconds;
    }

    private static double Median(List<double> times) => times.Order().ElementAt(times.Count / 2);
}
