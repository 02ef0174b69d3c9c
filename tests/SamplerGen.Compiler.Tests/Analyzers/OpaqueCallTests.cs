using Microsoft.CodeAnalysis;
using SamplerGen.Compiler.Tests.Support;

namespace SamplerGen.Compiler.Tests.Analyzers;

/// <summary>SMP040: a call keeps the formula from being vectorised in full.</summary>
public sealed class OpaqueCallTests
{
    private const string Loop = "static double Series(double x) { double sum = 0; while (sum < 3) { sum += 1 + x; } return sum; }";

    [Fact]
    public Task A_call_into_another_assembly_is_reported() => Reports(Sources.Inverse("1 + [|Convert.ToDouble(u)|]"), "ToDouble");

    [Fact]
    public Task A_helper_with_a_loop_is_reported() => Reports(Sources.Inverse("2 * [|Series(u)|]", Loop), "Series");

    [Fact]
    public Task A_call_inside_a_readable_helper_is_reported_where_it_stands() =>
        Reports(Sources.Inverse("Outer(u) + Outer(1 - u)", $"static double Outer(double x) => 1 + [|Series(x)|]; {Loop}"), "Series");

    [Fact]
    public Task A_virtual_helper_is_reported() =>
        Reports(Sources.Inverse("1 + [|Bend(u)|]", "protected virtual double Bend(double x) => x;"), "Bend");

    [Fact]
    public Task A_delegate_is_reported() => Reports(Sources.Inverse("1 + [|bend(u)|]", "readonly Func<double, double> bend = Math.Sqrt;"));

    [Fact]
    public Task A_call_in_a_squeeze_is_reported() =>
        Reports(Sources.Enveloped("C = 1.5, Squeeze = nameof(Below)", $"static double Below(double x) => Hump(x) / [|Series(x)|]; {Loop}"), "Series");

    [Theory]
    [InlineData("-Math.Log(u) / Bound")]
    [InlineData("u < 0.5 ? double.Exp(u) : Math.Pow(Hump(u), 1.5)")]
    [InlineData("u * SpecialMath.Gamma(Bound)")]
    public Task A_formula_that_is_vectorised_in_full_is_fine(string formula) => Reports(Sources.Inverse(formula));

    [Fact]
    public Task Nothing_is_reported_when_vectorising_is_off() =>
        Reports(Sources.Tagged("[InverseTransform(nameof(F), Vectorize = false)]", $"static double F(double u) => 2 * Series(u); {Loop}"));

    private static Task<TestBuild> Reports(string marked, params string[] mentions) =>
        Expect.ReportsAsync("SMP040", DiagnosticSeverity.Info, marked, mentions);
}
