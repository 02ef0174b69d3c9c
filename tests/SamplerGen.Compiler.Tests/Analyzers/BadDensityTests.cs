using Microsoft.CodeAnalysis;
using SamplerGen.Compiler.Tests.Support;

namespace SamplerGen.Compiler.Tests.Analyzers;

/// <summary>SMP023: the density is negative, NaN, zero or not integrable.</summary>
public sealed class BadDensityTests
{
    [Theory]
    [InlineData("x * (1 - x)", "0, 2", "is negative")]
    [InlineData("Abs(x - 0.7312) - 1e-7", "0, 1", "at x = 0.731")]
    [InlineData("Sqrt(x) * Exp(-x)", "-Inf, Inf", "is NaN")]
    [InlineData("Sqrt(1 - x * x)", "-1, 1.001", "is NaN")]
    [InlineData("x < 0 ? 1 : 0", "1, 2", "is zero")]
    [InlineData("Exp(-x)", "800, 900", "is zero")]
    [InlineData("1 / x", "1, Inf", "as x → ∞")]
    [InlineData("1", "-Inf, 0", "as x → -∞")]
    [InlineData("x / (1 + x * x)", "0, Inf", "as x → ∞")]
    [InlineData("(2 + Sin(x)) / x", "1, Inf", "as x → ∞")]
    [InlineData("Exp(x * x / 2)", "-Inf, Inf", "no finite integral")]
    [InlineData("Exp(-x) / x", "0, Inf", "towards x = 0")]
    [InlineData("1 / (Exp(x) - 1)", "0, Inf", "towards x = 0")]
    [InlineData("1 / (1 - x * x)", "0, 1", "towards x = 1")]
    [InlineData("1 / Abs(x - 0.3)", "0, 1", "towards x = 0.3")]
    [InlineData("Pow(x * x - 2, -2)", "0, 3", "towards x = 1.41421")]
    public Task A_continuous_fault_is_reported(string density, string support, string text) => Reports(Samplers.Density(density, support, marked: true), text);

    [Theory]
    [InlineData("5 - x", "0, 6", "is -1 at x = 6")]
    [InlineData("1.0 / x", "1, Inf", "no finite sum")]
    [InlineData("Pow(x, -2)", "0, Inf", "infinite at x = 0")]
    [InlineData("x * Log(x)", "0, 9", "NaN at x = 0")]
    [InlineData("Exp(-200) * Pow(200, x) / Gamma(x + 1.0)", "0, Inf", "is NaN")]
    public Task A_discrete_fault_is_reported(string density, string support, string text) => Reports(Samplers.Density(density, support, "int", marked: true), text);

    [Theory]
    [InlineData("Log(x) - x * x", "-Inf, Inf", "is NaN")]
    [InlineData("-Log(x)", "1, Inf", "as x → ∞")]
    [InlineData("-Log(x) - x", "0, Inf", "towards x = 0")]
    [InlineData("x > 5 ? 0 : -Inf", "0, 1", "is -∞ on all")]
    public Task A_fault_of_a_logarithm_is_reported(string density, string support, string text) => Reports(Samplers.Density(density, support, isLog: true, marked: true), text);

    [Fact]
    public Task The_range_of_the_proposal_is_the_support_by_default() =>
        Reports(Samplers.Rejection("x * Exp(-x * x)", Samplers.Cauchy, Samplers.CauchyInverse, null, marked: "F"), "negative on the support [-∞, ∞]");

    private static Task<TestBuild> Reports(string marked, string text) => Expect.ReportsAsync("SMP023", DiagnosticSeverity.Warning, marked, text);
}
