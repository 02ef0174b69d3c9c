using Microsoft.CodeAnalysis;
using SamplerGen.CodeFixes;
using SamplerGen.Compiler.Tests.Analyzers;
using SamplerGen.Compiler.Tests.Support;

namespace SamplerGen.Compiler.Tests.CodeFixes;

public sealed class MissingMemberFixTests
{
    private const string Throws = " => throw new NotImplementedException();";

    private readonly Editor editor = new(new MissingMemberFix());

    [Theory]
    [InlineData("[InverseTransform(nameof(New))]", "double New(double u)")]
    [InlineData("[InverseTransform(\"double\")]", "double @double(double u)")]
    [InlineData("[InverseTransform(nameof(Same))] [Support(MaxFrom = nameof(New))]", "double New")]
    [InlineData("[AcceptanceRejection(nameof(New), Envelope = nameof(Flat), EnvelopeInverseCdf = nameof(Same), C = 2)]", "double New(double x)")]
    [InlineData("[AcceptanceRejection(nameof(New), Envelope = nameof(Flat), EnvelopeInverseCdf = nameof(Die), C = 2)]", "double New(int k)")]
    [InlineData("[AcceptanceRejection(nameof(Hump), Envelope = nameof(New), EnvelopeInverseCdf = nameof(Same), C = 2)]", "double New(double x)")]
    [InlineData("[AcceptanceRejection(nameof(New), Envelope = nameof(Flat), EnvelopeInverseCdf = nameof(Same), Squeeze = nameof(Hump), C = 2)]", "double New(double x)")]
    [InlineData("[AcceptanceRejection(nameof(Mass), Envelope = nameof(New), EnvelopeInverseCdf = nameof(Die), C = 2)]", "double New(long k)")]
    [InlineData("[AcceptanceRejection(nameof(Mass), Envelope = nameof(Flat), EnvelopeInverseCdf = nameof(New), C = 2)]", "long New(double u)")]
    [InlineData("[AcceptanceRejection(nameof(Mass), Envelope = nameof(Flat), Proposal = nameof(New), C = 2)]", "ISampler<long> New")]
    [InlineData("[AcceptanceRejection(nameof(Hump), Envelope = nameof(Flat), EnvelopeInverseCdf = nameof(Same), CFrom = nameof(New))]", "double New")]
    public async Task The_member_has_the_signature_of_its_role(string attributes, string expected)
    {
        string before = Sources.Tagged(attributes, "static double Mass(long k) => 1;");

        string? text = await editor.FixAsync(before);

        Assert.Equal($"{before[..^1]}\n    private {expected}{Throws}\n}}", text);
        await AssertCompleteAsync(text!);
    }

    [Theory]
    [InlineData("static partial class A\n{\n}", "static partial class A\n{\n    private static")]
    [InlineData("partial class A { }", "partial class A\n{\n    private")]
    [InlineData("partial record A(double Rate);", "partial record A(double Rate)\n{\n    private")]
    public async Task An_empty_type_is_opened(string before, string after)
    {
        const string Tag = "[InverseTransform(nameof(F))]\n";

        string? text = await editor.FixAsync(Tag + before);

        Assert.Equal($"{Tag}{after} double F(double u){Throws}\n}}", text?.ReplaceLineEndings("\n"));
        await AssertCompleteAsync(text!);
    }

    [Theory]
    [InlineData("nameof(Bound)")]
    [InlineData("\"\"")]
    [InlineData("\"two words\"")]
    [InlineData("nameof(Subject)")]
    public async Task It_is_not_offered_for_a_name_that_is_taken_or_invalid(string name) =>
        Assert.Null(await editor.FixAsync(Sources.Tagged($"[InverseTransform({name})]")));

    [Fact]
    public async Task Fix_All_adds_each_member_once_to_its_own_type()
    {
        string[] after = await editor.FixAllAsync("""
            [AcceptanceRejection(nameof(F), Envelope = nameof(G), Squeeze = nameof(F), EnvelopeInverseCdf = nameof(H), CFrom = nameof(C))]
            partial class Outer
            {
                [InverseTransform(nameof(Q))]
                [Support(MinFrom = nameof(Low), MaxFrom = nameof(High))]
                partial class Inner;
            }
            """);

        Assert.Equal(7, after[0].Split(Throws).Length - 1);
        await AssertCompleteAsync(after[0]);
    }

    private static async Task AssertCompleteAsync(string text) =>
        Assert.DoesNotContain(await TestBuild.Of(text).AssertCompiles().AnalyzeAsync(), diagnostic => diagnostic.DefaultSeverity == DiagnosticSeverity.Error);
}
