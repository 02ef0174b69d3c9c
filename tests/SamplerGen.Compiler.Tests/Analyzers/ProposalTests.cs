using Microsoft.CodeAnalysis;
using SamplerGen.Compiler.Tests.Support;
using SamplerGen.Formulas;

namespace SamplerGen.Compiler.Tests.Analyzers;

/// <summary>SMP021 and SMP022: the proposal misses a part of the density, or does not follow the envelope.</summary>
public sealed class ProposalTests
{
    [Theory]
    [InlineData("Exp(-x * x / 2)", "Exp(-x)", "-Log(u)", "-Inf, Inf", "double", false, "below 0")]
    [InlineData("-x * x / 2", "-x", "-Log(u)", "-Inf, Inf", "double", true, "below 0")]
    [InlineData("Sin(x)", "1", "3 * u", "0, PI", "double", false, "above 3")]
    [InlineData("x < 1 || Abs(x - 7.312) < 1e-6 ? 1 : 0", "1", "u", "0, 10", "double", false, "x = 7.31")]
    [InlineData("1", "1", "u < 0.5 ? 2 * u : 2 * u + 1", null, "double", false, "between 1 and 2")]
    [InlineData("Pow(0.25, x)", "Pow(0.5, x)", "(long)Ceiling(Log(u) / Log(0.5))", "0, Inf", "long", false, "below 1")]
    [InlineData("1", "1", "2 * (int)(4 * u)", null, "int", false, "between 0 and 2")]
    public Task A_part_that_is_never_proposed_is_reported(string density, string envelope, string inverse, string? support, string type, bool isLog, string text) =>
        Expect.ReportsAsync("SMP021", DiagnosticSeverity.Warning, Samplers.Rejection(density, envelope, inverse, support, type, isLog, marked: "Q"), text);

    [Theory]
    [InlineData("Pow(x, 0.3) * Exp(-5.6 * x)", "4 * Exp(-4 * x)", "-Log(u) / 5.6", "double", false)]
    [InlineData("-x * x", "-4 * x", "-Log(u) / 4.01", "double", true)]
    [InlineData("Exp(-x * x)", Samplers.Cauchy, "2 * " + Samplers.CauchyInverse, "double", false)]
    [InlineData("x * x", "x", "u * u", "double", false)]
    [InlineData("Pow(0.1, x)", "Pow(0.8, x)", "(long)Floor(Log(u) / Log(0.2))", "long", false)]
    [InlineData("-x", "0", "(int)Round(5 * u)", "int", true)]
    public Task An_inverse_of_another_envelope_is_reported(string density, string envelope, string inverse, string type, bool isLog) =>
        Expect.ReportsAsync("SMP022", DiagnosticSeverity.Warning, Samplers.Rejection(density, envelope, inverse, null, type, isLog, marked: "Q"), "'Q' does not draw from 'G'");

    // Rounding at the ends proposes 0 and 5 half as often as the rest.
    [Fact]
    public Task The_size_of_the_mismatch_is_shown() =>
        Expect.ReportsAsync("SMP022", DiagnosticSeverity.Warning, Samplers.Rejection("1", "1", "(int)Round(5 * u)", null, "int", marked: "Q"), " 2 times as often");

    [Fact]
    public void The_range_is_the_mathematical_one()
    {
        const double Inf = double.PositiveInfinity;
        Expr u = Expr.X, log = Expr.Make(Op.Log, u);
        Assert.Equal(new Domain(0, Inf, false), ProposalRange.Of(-log, false));
        Assert.Equal(new Domain(-Inf, Inf, false), ProposalRange.Of(Expr.Make(Op.Tan, Math.PI * (u - 0.5)), false));
        Assert.Equal(new Domain(-Inf, Inf, false), ProposalRange.Of(Expr.Make(Op.Log, Expr.Make(Op.Tan, Math.PI / 2 * u)), false));
        Assert.Equal(new Domain(0, 1, false), ProposalRange.Of(Expr.Make(Op.Pow, u, 0.01), false));
        Assert.Equal(new Domain(-Inf, Inf, false), ProposalRange.Of(Expr.Select(u < 0.5, Expr.Make(Op.Log, 2 * u), -Expr.Make(Op.Log, (2 * u) - 1)), false));
        Assert.Equal(0.25, ProposalRange.Of(u * (1 - u), false)!.Value.Max, 1e-15);
        Assert.Equal(new Domain(1, 6, true), ProposalRange.Of(1 + Expr.Make(Op.Floor, 6 * u), true));
        Assert.Equal(new Domain(1, Inf, true), ProposalRange.Of(Expr.Make(Op.Ceiling, log / Math.Log(0.8)), true));
        Assert.Null(ProposalRange.Of(Expr.Make(Op.Sqrt, log), false));
    }
}
