using System.Globalization;
using Microsoft.CodeAnalysis;

namespace SamplerGen.Compiler.Tests.HardSources;

/// <summary>Formulas that are long, deep, or short but exponential when written out, under every method attribute.</summary>
public sealed class SizeTests
{
    private const string Two = "return [(new Subject(), 2)];";

    [Fact]
    public async Task A_sum_of_500_terms_is_read()
    {
        string sum = string.Join(" + ", Enumerable.Range(1, 500).Select(i => $"(x > {i + 3} ? 1 : 0.004)"));
        var (_, found) = await Matrix.RunAsync(Two, [Subject("Subject", sum)]);

        Assert.DoesNotContain(found, diagnostic => diagnostic.Id == "SMP040");
    }

    [Fact]
    public async Task Past_either_limit_a_formula_is_opaque()
    {
        string sum = $"static double Sum(double x) => 2 + 0 * ({string.Join(" + ", Enumerable.Repeat("x", 6000))});";
        string chain = Helpers("Chain", 300, next => $"{next}(x)");
        var (_, found) = await Matrix.RunAsync(
            "return [(new Long(), 2), (new Deep(), 2)];", [Subject("Long", "Big.Sum(x)") + Subject("Deep", "Big.Chain0(x)")], once: $"static class Big {{ public {sum} {chain} }}");

        AssertReportedForEachMethod(found, "more than 10000 operations");
        AssertReportedForEachMethod(found, "more than 500 deep");
    }

    [Fact]
    public async Task Helpers_that_each_call_the_next_twice_do_not_blow_up()
    {
        // The first is run from the tree. The user's own code takes 2⁴⁰ steps, so the others, which fall back on it, are only compiled.
        string helpers = Helpers("Same", 40, next => $"({next}(x) + {next}(x)) / 2") + Helpers("Apart", 40, next => $"({next}(x / 2) + {next}(x / 3 + 1)) / 2")
            + Helpers("Guarded", 40, next => $"x < 0 ? throw new System.ArgumentException() : ({next}(x) + {next}(x)) / 2");
        var (_, found) = await Matrix.RunAsync(
            "return typeof(Subjects).Namespace == \"Proposed\" ? [(new Small(), 2)] : [(new Subject(), 2)];",
            [Subject("Subject", "Big.Same0(x)") + Subject("Small", "Big.Same37(x)") + Subject("Apart", "Big.Apart0(x)") + Subject("Guarded", "Big.Guarded0(x)")],
            once: $"static class Big {{ {helpers} }}");

        AssertReportedForEachMethod(found, "more than 10000 operations");
    }

    [Fact]
    public async Task Long_formulas_within_the_limits_are_read()
    {
        string sum = $"static double Sum(double x) => 2 + 1e-30 * ({string.Join(" + ", Enumerable.Repeat("x", 4900))});";
        string steps = $"static double Steps(double x) {{ double y = x; {string.Concat(Enumerable.Repeat("y = y * 0.5 + x; ", 1200))} return 2 + 1e-30 * y; }}";
        var (_, found) = await Matrix.RunAsync(
            "return [(new Long(), 2), (new Deep(), 2)];", [Subject("Long", "Big.Sum(x)") + Subject("Deep", "Big.Steps(x)")], once: $"static class Big {{ public {sum} public {steps} }}");
        Assert.DoesNotContain(found, diagnostic => diagnostic.Id == "SMP040");
    }

    private static string Subject(string name, string power) => $"$TAG partial class {name} {{ $MORE static double F($ARG x) => $FORMULA({power})$; }}\n";

    private static string Helpers(string name, int count, Func<string, string> body) =>
        string.Concat(Enumerable.Range(0, count).Select(i => $"public static double {name}{i}(double x) => {body($"{name}{i + 1}")};\n"))
        + $"public static double {name}{count}(double x) => x > 9 ? 5 : 2;\n";

    // With Vectorize = false there is nothing to report.
    private static void AssertReportedForEachMethod(IReadOnlyList<Diagnostic> found, string text) => Assert.Equal(
        MethodCase.All.Where(method => !method.Tag.Contains("Vectorize", StringComparison.Ordinal)).Select(method => method.Name).Order(),
        found.Where(diagnostic => diagnostic.Id == "SMP040" && diagnostic.GetMessage(CultureInfo.InvariantCulture).Contains(text, StringComparison.Ordinal)).Select(Matrix.MethodOf).Distinct().Order());
}
