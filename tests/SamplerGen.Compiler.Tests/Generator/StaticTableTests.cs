using SamplerGen.Compiler.Tests.Support;

namespace SamplerGen.Compiler.Tests.Generator;

/// <summary>A constant formula's table is static data; any other is built once at run time.</summary>
public sealed class StaticTableTests
{
    [Theory]
    [InlineData("NumericalInversion", "double", "Math.Exp(-x * x / scale)")]
    [InlineData("LogConcave", "double", "-x * x / scale")]
    [InlineData("RatioOfUniforms", "double", "Math.Exp(-x * x / scale)")]
    [InlineData("Discrete", "int", "Math.Exp(-x / scale)")]
    public void A_constant_table_needs_no_set_up_and_agrees_with_one_built_at_run_time(string method, string argument, string formula)
    {
        TestBuild Build(string header, string field) => TestBuild.Of(
            $"[{method}(nameof(F))] partial class Subject{header} {{ {field} double F({argument} x) => {formula}; }}");
        TestBuild constant = Build("", "const double scale = 3;"), variable = Build("(double scale)", "");

        Assert.Contains("ReadOnlySpan<ulong> Table", constant.GeneratedText, StringComparison.Ordinal);
        Assert.DoesNotContain("Cache", constant.GeneratedText, StringComparison.Ordinal);
        Assert.DoesNotContain("ReadOnlySpan<ulong> Table", variable.GeneratedText, StringComparison.Ordinal);
        Assert.All(Values(variable, argument, 3.0).Zip(Values(constant, argument)), pair => Assert.Equal(pair.First, pair.Second, 1e-6));
    }

    [Fact]
    public async Task Threads_that_start_together_build_one_table()
    {
        TestBuild build = TestBuild.Of("""
            [Discrete(nameof(F))] [Support(0, 999)]
            partial class Subject
            {
                public int Calls;
                double F(int k) { System.Threading.Interlocked.Increment(ref Calls); return k; }
            }
            """);
        ISampler<int> alone = build.Sampler<int>("Subject"), shared = build.Sampler<int>("Subject");
        int Calls(object sampler) => (int)sampler.GetType().GetField("Calls")!.GetValue(sampler)!;
        using var start = new Barrier(4);

        alone.Sample(new Rng(0));
        await Task.WhenAll(Enumerable.Range(0, 4).Select(seed => Task.Factory.StartNew(
            () =>
            {
                start.SignalAndWait();
                shared.Samples(new Rng(seed), 100);
            },
            CancellationToken.None, TaskCreationOptions.LongRunning, TaskScheduler.Default)));

        Assert.InRange(Calls(alone), 1000, int.MaxValue);
        Assert.Equal(Calls(alone), Calls(shared));
    }

    private static IEnumerable<double> Values(TestBuild build, string type, params object[] arguments) => type == "int"
        ? build.Sampler<int>("Subject", arguments).Samples(new Rng(7), 200).Select(value => (double)value)
        : build.Sampler<double>("Subject", arguments).Samples(new Rng(7), 200);
}
