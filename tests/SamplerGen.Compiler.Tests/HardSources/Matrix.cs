using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using SamplerGen.Compiler.Tests.Support;

namespace SamplerGen.Compiler.Tests.HardSources;

/// <summary>Compiles one piece of source with every method attribute, and checks what each sampler draws.</summary>
internal static class Matrix
{
    private const int Count = 20_000;

    private const string Usings = "using System; using SamplerGen;\n";

    private const string Shared = """
        [global::SamplerGen.InverseTransform(nameof(Same))]
        internal sealed partial class UnitSource { private static double Same(double u) => u; }
        """;

    /// <summary>The settings that ask the most of generated code. Every hard source is built with them, unless it says otherwise.</summary>
    public static BuildOptions Strict { get; } = new() { ImplicitUsings = false, CheckOverflow = true, LanguageVersion = LanguageVersion.CSharp12 };

    /// <summary>Each template is a file, and comes once for each method, in the namespace of the method's name unless it uses <c>$NAME</c>. One more file comes <paramref name="once"/>.</summary>
    public static TestBuild Build(BuildOptions options, string[] templates, string once = "") => TestBuild.Of(options,
        [Shared, once, .. from method in MethodCase.All from template in templates select method.Fill(Usings + (template.Contains("$NAME", StringComparison.Ordinal) ? template : "namespace $NAME;\n" + template))]);

    /// <summary>
    /// Asserts that the source compiles with no warning from the compiler or the analyzers, and that for each method
    /// every <c>(sampler, power)</c> that <paramref name="subjects"/> lists draws with that power.
    /// </summary>
    public static async Task<(TestBuild Build, IReadOnlyList<Diagnostic> Found)> RunAsync(string subjects, string[] templates, BuildOptions? options = null, string? allowed = null, string once = "")
    {
        string factory = $$"""
            namespace $NAME;
            internal static class Subjects
            {
                public static global::System.Collections.Generic.IEnumerable<(global::SamplerGen.ISampler<$ARG>, double)> All() { {{subjects}} }
            }
            """;
        TestBuild build = Build(options ?? Strict, [.. templates, factory], once);
        var found = await build.AnalyzeAsync();

        // One case leaves C out on purpose.
        Assert.Empty(found.Where(diagnostic => diagnostic.DefaultSeverity >= DiagnosticSeverity.Warning && diagnostic.Id != allowed && (diagnostic.Id != "SMP010" || MethodOf(diagnostic) != "Proposed"))
            .Select(diagnostic => diagnostic.ToString()));
        foreach (MethodCase method in MethodCase.All)
        {
            object all = build.Load().GetType(method.Name + ".Subjects", throwOnError: true)!.GetMethod("All")!.Invoke(null, null)!;
            int checks = method.IsInteger ? Check(method, (IEnumerable<(ISampler<int>, double)>)all, k => k) : Check(method, (IEnumerable<(ISampler<double>, double)>)all, x => x);
            Assert.NotEqual(0, checks);
        }

        return (build, found);
    }

    /// <summary>The name of the method in whose copy of a template a diagnostic lies.</summary>
    public static string MethodOf(Diagnostic diagnostic) =>
        MethodCase.All.Single(method => diagnostic.Location.SourceTree!.ToString().Contains("[global::SamplerGen." + method.Tag, StringComparison.Ordinal)).Name;

    /// <summary>Asserts that a sampler's mean is right to five standard errors, and that Sample gives the values of Fill.</summary>
    public static void AssertMean<T>(ISampler<T> sampler, Func<T, double> toDouble, double expected)
    {
        T[] values = sampler.Samples(new Rng(11), Count);
        double mean = values.Average(toDouble), error = Math.Sqrt(values.Average(value => Math.Pow(toDouble(value) - mean, 2)) / Count);
        var rng = new Rng(11);

        Assert.True(Math.Abs(mean - expected) <= 5 * error, $"{sampler.GetType()} has mean {mean}, not {expected}.");
        Assert.Equal(values[..100], values[..100].Select(_ => sampler.Sample(rng)).ToArray());
    }

    private static int Check<T>(MethodCase method, IEnumerable<(ISampler<T> Sampler, double Power)> subjects, Func<T, double> toDouble) => subjects.Count(subject =>
    {
        AssertMean(subject.Sampler, toDouble, method.Mean(subject.Power));
        return true;
    });
}
