using Microsoft.CodeAnalysis;
using SamplerGen.Compiler.Tests.Support;

namespace SamplerGen.Compiler.Tests.Analyzers;

/// <summary>SMP010: a rejection sampler has no C.</summary>
public sealed class MissingBoundTests
{
    [Theory]
    [InlineData("EnvelopeInverseCdf = nameof(Same)")]
    [InlineData("EnvelopeInverseCdf = nameof(Same), IsLog = true")]
    [InlineData("Proposal = nameof(Source)")]
    public async Task A_missing_C_is_reported_and_the_sampler_still_compiles(string options)
    {
        var build = await Reports(Sources.Tagged(
            $"[[|AcceptanceRejection(nameof(Hump), Envelope = nameof(Flat), {options})|]] [Support(0, 1)]", "ISampler<double> Source => null!;"));

        Assert.NotNull(build.Sampler<double>("Subject"));
    }

    [Theory]
    [InlineData("C = 1.5")]
    [InlineData("CFrom = nameof(Bound)")]
    public Task A_given_C_is_fine(string option) => Reports(Sources.Enveloped(option));

    [Fact]
    public Task An_inverse_transform_needs_no_C() => Reports(Sources.Inverse("u"));

    private static Task<TestBuild> Reports(string marked, params string[] mentions) =>
        Expect.ReportsAsync("SMP010", DiagnosticSeverity.Warning, marked, mentions);
}
