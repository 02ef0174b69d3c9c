using Microsoft.CodeAnalysis;
using SamplerGen.Compiler.Tests.Support;

namespace SamplerGen.Compiler.Tests.Analyzers;

/// <summary>SMP001: the type cannot be extended.</summary>
public sealed class ExtensibleTypeTests
{
    private const string Tag = "[InverseTransform(nameof(F))]";
    private const string Body = "{ static double F(double u) => u; }";

    [Theory]
    [InlineData("class")]
    [InlineData("struct")]
    [InlineData("record")]
    [InlineData("record struct")]
    [InlineData("static class")]
    public Task A_type_that_is_not_partial_is_reported(string kind) => Reports($"{Tag} {kind} [|Wait|] {Body}", "Wait", "partial");

    [Theory]
    [InlineData("file partial class")]
    [InlineData("ref partial struct")]
    public Task A_type_that_generated_code_cannot_extend_is_reported(string kind) => Reports($"{Tag} {kind} [|Wait|] {Body}", "Wait");

    [Theory]
    [InlineData("class [|Outer|] { partial class Middle")]
    [InlineData("partial class Top { struct [|Outer|]<T>")]
    [InlineData("file partial class [|Outer|] { partial class Middle")]
    public Task The_enclosing_type_at_fault_is_reported(string around) => Reports($"{around} {{ {Tag} partial class Wait {Body} }} }}", "Outer");

    [Fact]
    public Task Partial_types_all_the_way_out_are_fine() => Reports($"partial struct Outer<T> {{ {Tag} partial record Wait {Body} }}");

    [Fact]
    public async Task Other_samplers_are_still_generated()
    {
        var build = await Reports($"{Tag} class [|Wait|] {Body} {Tag} partial class Fine {Body}");

        Assert.Equal(new Rng(1).NextUniform(), build.Sampler<double>("Fine").Sample(new Rng(1)));
    }

    private static Task<TestBuild> Reports(string marked, params string[] mentions) =>
        Expect.ReportsAsync("SMP001", DiagnosticSeverity.Error, marked, mentions);
}
