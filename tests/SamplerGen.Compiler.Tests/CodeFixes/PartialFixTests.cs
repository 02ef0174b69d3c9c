using SamplerGen.CodeFixes;

namespace SamplerGen.Compiler.Tests.CodeFixes;

public sealed class PartialFixTests
{
    private const string Tag = "[InverseTransform(nameof(F))]", Body = "{ static double F(double u) => u; }";

    private readonly Editor editor = new(new PartialFix());

    [Theory]
    [InlineData("class", "partial class")]
    [InlineData("internal static class", "internal static partial class")]
    [InlineData("readonly record struct", "readonly partial record struct")]
    [InlineData("// A comment\n    record", "// A comment\n    partial record")]
    public async Task Partial_comes_last_and_the_layout_stays(string before, string after)
    {
        string? text = await editor.FixAsync($"{Tag}\n{before} A {Body}");

        Assert.Equal($"{Tag}\n{after} A {Body}", text);
        await Editor.AssertCleanAsync(text);
    }

    [Fact]
    public async Task A_container_is_fixed() =>
        await Editor.AssertCleanAsync(await editor.FixAsync($"partial class Outer {{ struct Middle<T> {{ {Tag} partial class A {Body} }} }}"));

    [Theory]
    [InlineData("file partial class")]
    [InlineData("file class")]
    [InlineData("ref struct")]
    public async Task It_is_not_offered_where_partial_would_not_help(string kind) => Assert.Null(await editor.FixAsync($"{Tag} {kind} A {Body}"));

    [Fact]
    public async Task Fix_All_marks_a_shared_container_once()
    {
        string[] files = [$"class Outer {{ {Tag} class A {Body} class Middle {{ {Tag} class B {Body} }} }}", $"{Tag} class C {Body}"];

        string[] after = await editor.FixAllAsync(files);

        Assert.Equal(files.Select(file => file.Replace("class", "partial class", StringComparison.Ordinal)), after);
        await Editor.AssertCleanAsync(after);
    }
}
