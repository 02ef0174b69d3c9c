using Microsoft.CodeAnalysis;
using SamplerGen.Compiler.Tests.Support;

namespace SamplerGen.Compiler.Tests.Analyzers;

/// <summary>SMP020: the support is empty or unusable.</summary>
public sealed class SupportTests
{
    [Theory]
    [InlineData("[|double.NaN|], 1")]
    [InlineData("0, [|double.NaN|]")]
    [InlineData("max: [|double.NaN|], min: 0")]
    public Task A_NaN_bound_is_reported(string bounds) => Reports(Supported("Same", $"Support({bounds})"), "NaN");

    [Theory]
    [InlineData("2, 1")]
    [InlineData("double.PositiveInfinity, double.PositiveInfinity")]
    [InlineData("double.NegativeInfinity, double.NegativeInfinity")]
    public Task An_empty_support_is_reported(string bounds) => Reports(Supported("Same", $"[|Support({bounds})|]"));

    [Fact]
    public Task A_discrete_support_without_an_integer_is_reported() => Reports(Supported("Die", "[|Support(1.25, 1.75)|]"), "integer");

    [Theory]
    [InlineData("Same", "Support(0, 1)")]
    [InlineData("Same", "Support(double.NegativeInfinity, double.PositiveInfinity)")]
    [InlineData("Same", "Support(MaxFrom = nameof(Bound))")]
    [InlineData("Die", "Support(0.5, 6.5)")]
    public Task A_usable_support_is_fine(string inverse, string support) => Reports(Supported(inverse, support));

    private static string Supported(string inverse, string support) => Sources.Tagged($"[InverseTransform(nameof({inverse}))] [{support}]");

    private static Task<TestBuild> Reports(string marked, params string[] mentions) =>
        Expect.ReportsAsync("SMP020", DiagnosticSeverity.Warning, marked, mentions);
}
