using Microsoft.CodeAnalysis;
using SamplerGen.Compiler.Tests.Support;

namespace SamplerGen.Compiler.Tests.Analyzers;

/// <summary>SMP030: the inverse CDF gives NaN, leaves the support or is not monotone.</summary>
public sealed class BadInverseTests
{
    [Theory]
    [InlineData("Sqrt(2 * Log(1 - u))", null, "gives NaN")]
    [InlineData("Log(u - 1e-14)", null, "gives NaN")]
    [InlineData("u + Sqrt(Abs(u - 0.7312) - 1e-9)", null, "gives NaN at u = 0.731")]
    [InlineData("Exp(1 / u)", null, "gives ∞")]
    [InlineData("Log(u) / 5", "0, Inf", "below the support's lower bound 0")]
    [InlineData("-Log(u)", "0, 30", "above the support's upper bound 30")]
    [InlineData("2 + 10 * u", "2, 10", "above")]
    [InlineData("u * (1 - u)", null, "not monotone")]
    [InlineData("Tan(PI * u)", null, "not monotone")]
    [InlineData("u < 0.5 ? Log(2 * u) : -Log(2 * u - 1)", null, "not monotone")]
    [InlineData("u < 0.3 ? u : u - 0.001", null, "not monotone")]
    [InlineData("u - 1e-3 * Exp(-Pow((u - 0.7312) / 1e-5, 2))", null, "not monotone")]
    public Task A_continuous_fault_is_reported(string inverse, string? support, string text) => Reports(Samplers.Inverse(inverse, support, marked: true), text);

    [Theory]
    [InlineData("(int)Sqrt(u - 0.25)", null, "casts NaN to an integer")]
    [InlineData("(int)(6 * u)", "1, 6", "gives 0")]
    [InlineData("u < 0.2 ? 0 : u < 0.5 ? 2 : 1", null, "not monotone")]
    public Task A_discrete_fault_is_reported(string inverse, string? support, string text) => Reports(Samplers.Inverse(inverse, support, "int", marked: true), text);

    [Fact]
    public Task The_inverse_of_an_envelope_is_checked() => Reports(Samplers.Rejection("Exp(-x * x)", "Exp(-x)", "-Log(u - 1)", null, marked: "Q"), "NaN");

    private static Task<TestBuild> Reports(string marked, string text) => Expect.ReportsAsync("SMP030", DiagnosticSeverity.Warning, marked, text);
}
