using Microsoft.CodeAnalysis;
using SamplerGen.Compiler.Tests.Support;

namespace SamplerGen.Compiler.Tests.HardSources;

/// <summary>Compiles one piece of source with every method attribute, and checks what each sampler draws.</summary>
internal static class Matrix
{
    private const int Count = 20_000;

    private const string Shared = """
        [global::SamplerGen.InverseTransform(nameof(Same))]
        internal sealed partial class UnitSource { private static double Same(double u) => u; }
        """;

    /// <summary>Each template is a file, and comes once for each method, in the namespace of the method's name unless it uses <c>$NAME</c>.</summary>
    public static TestBuild Build(BuildOptions options, params string[] templates) => TestBuild.Of(options,
        [Shared, .. from method in MethodCase.All from template in templates select method.Fill(template.Contains("$NAME", StringComparison.Ordinal) ? template : "namespace $NAME;\n" + template)]);

    /// <summary>
    /// Asserts that the source compiles with no warning from the compiler or the analyzers, and that for each method
    /// every <c>(sampler, power)</c> that <paramref name="subjects"/> lists draws with that power.
    /// </summary>
    public static async Task<TestBuild> RunAsync(string subjects, string[] templates, BuildOptions? options = null, string? allowed = null)
    {
        string factory = $$"""
            namespace $NAME;
            internal static class Subjects
            {
                public static global::System.Collections.Generic.IEnumerable<(global::SamplerGen.ISampler<$ARG>, double)> All() { {{subjects}} }
            }
            """;
        TestBuild build = Build(options ?? new BuildOptions(), [.. templates, factory]);
        Assert.Empty((await build.AnalyzeAsync()).Where(diagnostic => diagnostic.DefaultSeverity >= DiagnosticSeverity.Warning && diagnostic.Id != allowed).Select(diagnostic => diagnostic.ToString()));
        foreach (MethodCase method in MethodCase.All)
        {
            object all = build.Load().GetType(method.Name + ".Subjects", throwOnError: true)!.GetMethod("All")!.Invoke(null, null)!;
            int checks = method.IsInteger ? Check(method, (IEnumerable<(ISampler<int>, double)>)all, k => k) : Check(method, (IEnumerable<(ISampler<double>, double)>)all, x => x);
            Assert.NotEqual(0, checks);
        }

        return build;
    }

    private static int Check<T>(MethodCase method, IEnumerable<(ISampler<T> Sampler, double Power)> subjects, Func<T, double> toDouble) => subjects.Count(subject =>
    {
        T[] values = subject.Sampler.Samples(new Rng(11), Count);
        double mean = values.Average(toDouble), error = Math.Sqrt(values.Average(value => Math.Pow(toDouble(value) - mean, 2)) / Count);
        var rng = new Rng(11);

        Assert.True(Math.Abs(mean - method.Mean(subject.Power)) <= 5 * error, $"{method.Name} has mean {mean}, not {method.Mean(subject.Power)}.");
        Assert.Equal(values[..100], values[..100].Select(_ => subject.Sampler.Sample(rng)).ToArray());
        return true;
    });
}
