using Microsoft.CodeAnalysis;
using SamplerGen.Compiler.Tests.Support;

namespace SamplerGen.Compiler.Tests.Analyzers;

/// <summary>SMP002: a named member is missing, ambiguous or of the wrong signature.</summary>
public sealed class NamedMemberTests
{
    [Fact]
    public Task A_missing_member_is_reported() => Reports(Sources.Tagged("""[InverseTransform([|"Absent"|])]"""), "Absent");

    [Theory]
    [InlineData("static double F() => 1;")]
    [InlineData("static double F(double u, double v) => u + v;")]
    [InlineData("static double F(int u) => u;")]
    [InlineData("static double F(ref double u) => u;")]
    [InlineData("static string F(double u) => \"\";")]
    [InlineData("static float F(double u) => 1;")]
    [InlineData("static void F(double u) { }")]
    [InlineData("static double F<T>(double u) => u;")]
    [InlineData("static double F => 1;")]
    public Task An_inverse_of_the_wrong_signature_is_reported(string member) =>
        Reports(Sources.Tagged("[InverseTransform([|nameof(F)|])]", member), "F");

    [Fact]
    public Task An_overload_of_the_right_signature_is_chosen() =>
        Reports(Sources.Tagged("[InverseTransform(nameof(Same))]", "static double Same(double u, double v) => u + v;"));

    [Fact]
    public Task Two_overloads_that_fit_equally_well_are_reported() =>
        Reports(Sources.Tagged(
            "[AcceptanceRejection([|nameof(Mass)|], Envelope = nameof(Flat), Proposal = nameof(Source), C = 2)]",
            "static double Mass(int k) => 1; static double Mass(long k) => 1; ISampler<int> Source => null!;"), "ambiguous");

    [Theory]
    [InlineData("static int Mass(double x) => 1;")]
    [InlineData("static double Mass(string x) => 1;")]
    public Task A_density_of_the_wrong_signature_is_reported(string member) => Reports(
        Sources.Tagged("[AcceptanceRejection([|nameof(Mass)|], Envelope = nameof(Flat), EnvelopeInverseCdf = nameof(Same), C = 2)]", member), "Mass");

    [Theory]
    [InlineData("Envelope = [|\"Absent\"|], EnvelopeInverseCdf = nameof(Same), C = 2", "Absent")]
    [InlineData("Envelope = nameof(Flat), EnvelopeInverseCdf = [|nameof(Bound)|], C = 2", "Bound")]
    [InlineData("Envelope = nameof(Flat), Proposal = [|nameof(Bound)|], C = 2", "Bound")]
    public Task A_wrong_envelope_or_proposal_is_reported(string options, string name) => Reports(Sources.Rejection(options), name);

    [Theory]
    [InlineData("C = 2, Squeeze = [|nameof(Die)|]", "Die")]
    [InlineData("CFrom = [|\"Absent\"|]", "Absent")]
    [InlineData("CFrom = [|nameof(Label)|]", "Label")]
    public Task A_wrong_member_in_an_option_is_reported(string options, string name) =>
        Reports(Sources.Enveloped(options, "static string Label => \"\";"), name);

    [Theory]
    [InlineData("MinFrom = [|\"Absent\"|], MaxFrom = nameof(Bound)")]
    [InlineData("MinFrom = nameof(Bound), MaxFrom = [|nameof(Flat)|]")]
    public Task A_wrong_bound_of_the_support_is_reported(string options) =>
        Reports(Sources.Tagged($"[InverseTransform(nameof(Same))] [Support({options})]"));

    [Fact]
    public Task An_inherited_member_is_found() => Reports("""
        class Base { protected double F(double u) => u; }
        [InverseTransform(nameof(F))] partial class Subject : Base;
        """);

    [Fact]
    public Task A_private_member_of_a_base_class_is_reported() => Reports("""
        class Base { double F(double u) => u; }
        [InverseTransform([|"F"|])] partial class Subject : Base;
        """);

    [Fact]
    public async Task Code_that_uses_the_broken_sampler_gets_no_further_errors()
    {
        var build = await Reports("""
            [InverseTransform([|"Absent"|])] partial class Subject;
            static class User { public static double Draw(Rng rng) => new Subject().Sample(rng); }
            """);

        build.AssertCompiles();
    }

    private static Task<TestBuild> Reports(string marked, params string[] mentions) =>
        Expect.ReportsAsync("SMP002", DiagnosticSeverity.Error, marked, mentions);
}
