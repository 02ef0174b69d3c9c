using Microsoft.CodeAnalysis;
using SamplerGen.Compiler.Tests.Support;

namespace SamplerGen.Compiler.Tests.Analyzers;

/// <summary>SMP041: the formula allocates.</summary>
public sealed class AllocationTests
{
    [Theory]
    [InlineData("[|new double[] { 1, 2 }|][(int)(2 * u)]")]
    [InlineData("u + [|new List<double>()|].Count")]
    [InlineData("[|$\"{u}\"|].Length")]
    [InlineData("Apply([|x => x * u|])")]
    [InlineData("Unbox([|u|])")]
    public Task An_allocation_is_reported(string formula) => Reports(Sources.Inverse(
        formula, "static double Apply(Func<double, double> f) => f(1); static double Unbox(object x) => (double)x;"));

    [Fact]
    public Task An_allocation_in_a_helper_is_reported() => Reports(Sources.Inverse(
        "Pick(u)", "static double Pick(double x) { var table = [|new double[4]|]; table[1] = x; return table[1]; }"));

    [Fact]
    public Task An_allocation_in_a_density_is_reported() => Reports(Sources.Tagged(
        "[AcceptanceRejection(nameof(Steps), Envelope = nameof(Flat), EnvelopeInverseCdf = nameof(Same), C = 2)]",
        "static double Steps(double x) => [|new[] { 1.0, 2.0 }|][x < 0.5 ? 0 : 1];"));

    [Theory]
    [InlineData("new System.Numerics.Complex(u, 1).Magnitude")]
    [InlineData("Table[(int)(2 * u)]")]
    [InlineData("u > 0 ? u : throw new ArgumentException(\"An exception is no cost of a draw.\")")]
    public Task A_formula_that_allocates_nothing_for_a_draw_is_fine(string formula) =>
        Reports(Sources.Inverse(formula, "static readonly double[] Table = new double[] { 1, 2 };"));

    private static Task<TestBuild> Reports(string marked, params string[] mentions) =>
        Expect.ReportsAsync("SMP041", DiagnosticSeverity.Warning, marked, mentions);
}
