using System.Globalization;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using SamplerGen.Compiler.Tests.Support;

namespace SamplerGen.Compiler.Tests.HardSources;

/// <summary>Awkward names, constants, settings and code in a formula, under every method attribute.</summary>
public sealed class FormulaTextTests
{
    private const string Two = "return [(new Subject(), 2)];";

    [Theory]
    [InlineData("de-DE")]
    [InlineData("sv-SE")]
    [InlineData("tr-TR")]
    public async Task Constants_survive_any_culture(string culture)
    {
        string[] source =
        [
            """
            $TAG partial class Subject(double Index = -1.5)
            {
                $MORE
                double Power(double x) => x < double.NegativeInfinity || x > double.PositiveInfinity ? double.NaN
                    : 1 / (Index * -0.0) > 0 && Index * 1e-320 < 0 && Index > -2.5 ? 0.5 - Index : 7;
                double F($ARG x) => $FORMULA(Power(x))$;
            }
            """,
        ];
        static IEnumerable<string> Texts(TestBuild build) => build.Run.GeneratedSources.Select(file => file.HintName + file.SourceText);
        TestBuild invariant = Matrix.Build(new BuildOptions(), source);

        // The culture belongs to this asynchronous flow, and ends with it.
        CultureInfo.CurrentCulture = CultureInfo.CurrentUICulture = new CultureInfo(culture);
        Assert.Equal(Texts(invariant), Texts(await Matrix.RunAsync(Two, source)));
    }

    [Fact]
    public Task Compiler_settings_and_using_directives_do_not_matter() => Matrix.RunAsync(
        Two,
        [
            """
            using static System.Math;
            using M = System.Math;
            using Real = double;
            $TAG partial class Subject(int one = 1) { $MORE Real F($ARG x) => $FORMULA(Sqrt(M.Abs(-4 * one)) + (int)(x / 100.0) + (one >> 3))$; }
            """,
        ],
        new BuildOptions { ImplicitUsings = false, CheckOverflow = true, LanguageVersion = LanguageVersion.CSharp12 });

    [Fact]
    public Task Awkward_names_do_not_clash_with_generated_ones() => Matrix.RunAsync(
        "return [(new Subject(2, 1, 1, 1, 1, 1, 1, 1), 2), (new Shadows(), 3)];",
        [
            """
            $TAG partial class Subject(double @double, double λ, double rng, double destination, double u, double block, double k0, double owner)
            {
                $MORE
                double Name => λ;
                double F($ARG x) => $FORMULA(@double * Name * rng * destination * u * block * k0 * global::System.Math.BitIncrement(owner))$;
            }
            static class Math { public static double Sqrt(double x) => x; }
            $TAG partial class Shadows
            {
                $MORE
                readonly double System, SamplerGen, Sg, Sys, V, power;
                public Shadows() => (System, SamplerGen, Sg, Sys, V, power) = (1, 1, 1, 1, 1, 9);
                double F($ARG x) { double power = Math.Sqrt(3) * System * SamplerGen * Sg * Sys * V * this.power / 9; return $FORMULA(power)$; }
            }
            """,
        ]);

    [Fact]
    public Task Integer_and_float_arithmetic_mean_what_they_mean_in_CSharp() => Matrix.RunAsync(
        Two,
        [
            """
            $TAG partial class Subject(int one = 1, float big = 16777216)
            {
                $MORE
                double F($ARG x) => $FORMULA(2 + 1 / 2 + one / 2 + -3 * one % 2 + one + (big + 1 - big) + MathF.Floor(MathF.Sqrt(0.25f * one)))$;
            }
            """,
        ]);

    [Theory]
    [InlineData("double Power(double x) { double sum = 0; for (int i = 0; i < 4; i++) { sum += 0.5; } return sum + 0 * x; }")]
    [InlineData("double Power(double x) => Count(x, 2); double Count(double x, int n) => n == 0 ? 0 * x : 1 + Count(x, n - 1);")]
    [InlineData("double Power(double x) { if (x < 0 || x > 3) { throw new ArgumentOutOfRangeException(nameof(x)); } return 2; }")]
    [InlineData("readonly double[] table = [2, 2]; double Power(double x) { int i = (int)(8 * x) - 2; return i >= 0 && i < table.Length ? table[i] : 2; }")]
    [InlineData("double Power(double x) => 2 + System.Numerics.Complex.Abs(new(0 * x, 0));")]
    [InlineData("readonly Func<double, double> two = x => 2; double Power(double x) => two(x);")]
    public Task Code_that_the_tree_does_not_cover_is_still_right(string members) =>
        Matrix.RunAsync(Two, [$"$TAG partial class Subject {{ $MORE {members} double F($ARG x) => $FORMULA(Power(x))$; }}"]);

    [Fact]
    public async Task A_sum_of_500_terms_is_read()
    {
        string sum = string.Join(" + ", Enumerable.Range(1, 500).Select(i => $"(x > {i + 3} ? 1 : 0.004)"));
        TestBuild build = await Matrix.RunAsync(Two, [$"$TAG partial class Subject {{ $MORE static double F($ARG x) => $FORMULA({sum})$; }}"]);

        Assert.DoesNotContain(await build.AnalyzeAsync(), diagnostic => diagnostic.Id == "SMP040");
    }

    [Fact]
    public async Task Past_the_size_limit_a_formula_is_opaque()
    {
        string sum = string.Join(" + ", Enumerable.Repeat("x", 6000));
        TestBuild build = TestBuild.Of($"[InverseTransform(nameof(F))] partial class Subject {{ static double F(double x) => {sum}; }}");

        Assert.Contains("more than 10000 operations", Assert.Single(await build.AnalyzeAsync(), diagnostic => diagnostic.Id == "SMP040").ToString(), StringComparison.Ordinal);
        Assert.Equal(6000 * new Rng(1).NextUniform(), build.Sampler<double>("Subject").Sample(new Rng(1)), 1e-6);
    }

    [Fact]
    public Task Helpers_that_each_call_the_next_twice_do_not_blow_up()
    {
        string helpers = string.Concat(Enumerable.Range(0, 40).Select(i => $"static double H{i}(double x) => (H{i + 1}(x) + H{i + 1}(x)) / 2;\n"));
        return Matrix.RunAsync(Two, [$"$TAG partial class Subject {{ $MORE {helpers} static double H40(double x) => x > 9 ? 5 : 2; static double F($ARG x) => $FORMULA(H0(x))$; }}"]);
    }

    [Fact]
    public async Task Half_typed_code_crashes_nothing_and_other_samplers_still_generate()
    {
        const string Whole = "$TAG partial class Typed(double p) { $MORE double F($ARG x) { var y = p switch { > 1 => p, _ => 2 }; return $FORMULA(y)$; } }";
        const string Other = "[InverseTransform(nameof(F))] partial class Other { static double F(double u) => u; } abstract class UnitSource : ISampler<double>;";
        TestBuild build = TestBuild.Of("", Other);
        foreach (string text in MethodCase.All.Select(method => method.Fill(Whole)))
        {
            for (int cut = 0; cut < text.Length; cut += 19)
            {
                // The text as far as it has been typed, and the text with a gap in it.
                build = build.Edit(0, cut % 2 == 0 ? text[..cut] : text.Remove(cut, Math.Min(5, text.Length - cut)));
                await build.AnalyzeAsync();
                Assert.Contains(build.Run.GeneratedSources, file => file.HintName.StartsWith("Other.", StringComparison.Ordinal));
            }
        }
    }
}
