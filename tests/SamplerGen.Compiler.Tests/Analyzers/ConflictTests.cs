using Microsoft.CodeAnalysis;
using SamplerGen.Compiler.Tests.Support;

namespace SamplerGen.Compiler.Tests.Analyzers;

/// <summary>SMP003: options conflict, a value is invalid, or a generated member exists.</summary>
public sealed class ConflictTests
{
    [Theory]
    [InlineData("0")]
    [InlineData("-1.5")]
    [InlineData("double.NaN")]
    [InlineData("double.PositiveInfinity")]
    public Task A_C_that_is_not_positive_and_finite_is_reported(string value) => Reports(Sources.Enveloped($"C = [|{value}|]"), "C");

    [Fact]
    public Task A_C_below_one_is_fine() => Reports(Sources.Enveloped("C = 0.25"));

    [Fact]
    public Task C_with_CFrom_is_reported() => Reports(Sources.Enveloped("C = 2, CFrom = [|nameof(Bound)|]"), "CFrom");

    [Fact]
    public Task Two_ways_to_propose_are_reported() =>
        Reports(Sources.Enveloped("C = 2, Proposal = [|nameof(Source)|]", "ISampler<double> Source => null!;"), "Proposal", "EnvelopeInverseCdf");

    [Fact]
    public Task No_envelope_at_all_is_reported() => Reports(Sources.Tagged("[[|AcceptanceRejection(nameof(Hump), C = 2)|]]"), "Envelope");

    [Theory]
    [InlineData("Envelope = [|nameof(Flat)|], C = 2")]
    [InlineData("EnvelopeInverseCdf = [|nameof(Same)|], C = 2")]
    public Task An_option_without_its_partner_is_reported(string options) => Reports(Sources.Rejection(options), "EnvelopeInverseCdf");

    [Fact]
    public Task A_second_method_attribute_is_reported() => Reports(Sources.Tagged("""
        [InverseTransform(nameof(Same))]
        [[|AcceptanceRejection(nameof(Hump), Envelope = nameof(Flat), EnvelopeInverseCdf = nameof(Same), C = 2)|]]
        """));

    [Theory]
    [InlineData("public double [|Sample|](Rng rng) => 0;", "Sample")]
    [InlineData("public void [|Fill|](Rng rng, Span<double> values) { }", "Fill")]
    [InlineData("public int [|Sample|] => 0;", "Sample")]
    [InlineData("public int [|Fill|] = 1;", "Fill")]
    public Task A_member_that_would_be_generated_is_reported(string member, string name) => Reports(Sources.Inverse("u", member), name);

    [Fact]
    public Task An_overload_of_a_generated_member_is_fine() => Reports(Sources.Inverse("u", "public double Sample(int seed) => Sample(new Rng(seed));"));

    private static Task<TestBuild> Reports(string marked, params string[] mentions) =>
        Expect.ReportsAsync("SMP003", DiagnosticSeverity.Error, marked, mentions);
}
