using System.Globalization;
using System.Text.RegularExpressions;
using SamplerGen.CodeFixes;
using SamplerGen.Compiler.Tests.Analyzers;

namespace SamplerGen.Compiler.Tests.CodeFixes;

/// <summary>The density is 6x(1 − x) under a flat envelope, so the smallest C is 1.5.</summary>
public sealed class BoundFixTests
{
    private const string Hole = "<bound>";

    private readonly Editor editor = new(new BoundFix());

    [Theory]
    [InlineData("", $", C = {Hole}")]
    [InlineData(", C = 1.49", $", C = {Hole}")]
    [InlineData(", C = 3 /* loose */, IsLog = false", $", C = {Hole} /* loose */, IsLog = false")]
    [InlineData(", C = 4.0 / 3", $", C = {Hole}")]
    public Task The_argument_gets_the_proved_bound(string before, string after) => AssertFixAsync(Hump(before), Hump(after));

    [Theory]
    [InlineData(", C = Top", "const double Top = 1.2;")]
    [InlineData(", C = Subject.Top", "const double Other = 7, Top = 1.2;")]
    [InlineData(", CFrom = nameof(Top)", "const double Top = 1.2;")]
    [InlineData(", CFrom = nameof(Top)", "static double Top => 1.2;")]
    [InlineData(", CFrom = \"Top\"", "static double Top() => 1.2;")]
    public Task A_named_literal_is_changed_where_it_stands(string option, string member) =>
        AssertFixAsync(Hump(option, member), Hump(option, member.Replace("1.2", Hole, StringComparison.Ordinal)));

    [Theory]
    [InlineData(", C = Top", "const int Top = 1;")]
    [InlineData(", C = Math.E", "")]
    [InlineData(", CFrom = nameof(Top)", "static double Top => Math.Sqrt(2);")]
    [InlineData(", C = Top, Squeeze = nameof(Low)", "const double Top = 1.2; static double Low(double x) => Top * x * (1 - x);")]
    public Task A_member_that_is_no_literal_double_or_is_part_of_a_formula_stays(string option, string member) =>
        AssertFixAsync(Hump(option, member), Hump(Regex.Replace(option, "^, [^,]+", $", C = {Hole}"), member));

    [Fact]
    public async Task A_constant_in_another_file_stays()
    {
        const string Other = "static class Limits { public const double Top = 1.2; }";

        string[] after = await editor.FixAllAsync(Hump(", C = Limits.Top"), Other);

        Assert.Equal(Other, after[1]);
        await Editor.AssertCleanAsync(after);
    }

    [Fact]
    public async Task It_is_not_offered_without_a_proved_bound() =>
        Assert.Null(await editor.FixAsync(Hump("", "public double Power { get; set; }").Replace("static double Hump(double x) => 6 * x", "double Hump(double x) => Math.Pow(x, Power)", StringComparison.Ordinal)));

    [Fact]
    public async Task Fix_All_gives_each_sampler_its_own_bound()
    {
        static string Scaled(int scale, string option) => $"namespace N{scale} {{ {Hump(option).Replace("6 * x", $"{scale} * x", StringComparison.Ordinal)} }}\n";

        string[] after = await editor.FixAllAsync(
            "static class Limits { public const double Top = 2; }\n" + Scaled(1, ", C = Limits.Top") + Scaled(40, ", C = Limits.Top") + Scaled(7, ""),
            Scaled(9, ", C = 1"));

        await Editor.AssertCleanAsync(after);
    }

    [Theory]
    [InlineData("Gamma13")]
    [InlineData("NormalUnderCauchy")]
    [InlineData("BetaPosterior")]
    [InlineData("GeneticLinkage")]
    [InlineData("LogGamma50")]
    [InlineData("Poisson4")]
    public async Task A_refuted_textbook_pair_is_proved_after_the_fix(string name) =>
        await Editor.AssertCleanAsync(await editor.FixAsync(Proving.CorpusPair.All.Single(pair => pair.Name == name).Source(0.9)));

    private static string Hump(string options, string members = "") =>
        Sources.Tagged($"[AcceptanceRejection(nameof(Hump), Envelope = nameof(Flat), EnvelopeInverseCdf = nameof(Same){options})] [Support(0, 1)]", members);

    private async Task AssertFixAsync(string before, string expected)
    {
        string? text = await editor.FixAsync(before);

        var match = Regex.Match(text ?? "", $"^{Regex.Escape(expected).Replace(Hole, "([0-9.]+)", StringComparison.Ordinal)}$");
        Assert.True(match.Success, $"Expected\n{expected}\nbut the fix gave\n{text}");
        Assert.InRange(double.Parse(match.Groups[1].Value, CultureInfo.InvariantCulture), 1.5, 1.52);
        await Editor.AssertCleanAsync(text);
    }
}
