using SamplerGen.CodeFixes;
using SamplerGen.Compiler.Tests.Analyzers;

namespace SamplerGen.Compiler.Tests.CodeFixes;

public sealed class SwapSupportFixTests
{
    private readonly Editor editor = new(new SwapSupportFix());

    [Theory]
    [InlineData("1, 0", "0, 1")]
    [InlineData("double.PositiveInfinity, -1", "-1, double.PositiveInfinity")]
    [InlineData("max: 0, min: 1", "max: 1, min: 0")]
    [InlineData("MinFrom = nameof(One), MaxFrom = nameof(Zero)", "MinFrom = nameof(Zero), MaxFrom = nameof(One)")]
    [InlineData("7, 0, MinFrom = nameof(One)", "0, 7, MaxFrom = nameof(One)")]
    public async Task The_bounds_change_places(string before, string after)
    {
        string? text = await editor.FixAsync(Supported(before));

        Assert.Equal(Supported(after), text);
        await Editor.AssertCleanAsync(text);
    }

    [Theory]
    [InlineData("double.NaN, 0")]
    [InlineData("double.PositiveInfinity, double.PositiveInfinity")]
    public async Task It_is_not_offered_for_other_faults(string bounds) => Assert.Null(await editor.FixAsync(Supported(bounds)));

    [Fact]
    public async Task Fix_All_swaps_only_what_is_swapped()
    {
        static string Three(params string[] bounds) => string.Concat(bounds.Select((each, index) => $"namespace N{index} {{ {Supported(each)} }}\n"));

        Assert.Equal([Three("0, 1", "double.NaN, 0", "-2, 3")], await editor.FixAllAsync(Three("1, 0", "double.NaN, 0", "3, -2")));
    }

    private static string Supported(string bounds) => Sources.Tagged($"[InverseTransform(nameof(Same))] [Support({bounds})]", "const double Zero = 0, One = 1;");
}
