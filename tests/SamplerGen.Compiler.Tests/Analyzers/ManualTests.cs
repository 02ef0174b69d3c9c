using SamplerGen.Analyzers;
using SamplerGen.Compiler.Tests.CodeFixes;
using SamplerGen.Compiler.Tests.Docs;
using SamplerGen.Compiler.Tests.Support;

namespace SamplerGen.Compiler.Tests.Analyzers;

/// <summary>docs/diagnostics.md says what the analyzer does.</summary>
public sealed class ManualTests
{
    private static readonly string Manual = Pages.Read("docs/diagnostics.md");

    public static TheoryData<string> Ids => [.. new SamplerAnalyzer().SupportedDiagnostics.Select(rule => rule.Id)];

    [Fact]
    public void Every_rule_links_to_its_section_and_has_its_row() => Assert.All(new SamplerAnalyzer().SupportedDiagnostics, rule =>
    {
        string anchor = "#" + rule.Id.ToLowerInvariant();
        Assert.Equal("docs/diagnostics.md" + anchor, rule.HelpLinkUri);
        Assert.Contains($"\n## {rule.Id}\n", Manual, StringComparison.Ordinal);
        Assert.Contains($"| [{rule.Id}]({anchor}) | {rule.DefaultSeverity.ToString().ToLowerInvariant()} |", Manual, StringComparison.Ordinal);
    });

    [Theory]
    [MemberData(nameof(Ids))]
    public async Task The_failing_example_reports_its_rule_and_the_fixed_one_reports_nothing(string id)
    {
        string section = Manual.Split("\n## ").Single(text => text.StartsWith(id, StringComparison.Ordinal));
        var examples = Pages.Listings(section).ToLookup(code => code.StartsWith("// " + id, StringComparison.Ordinal));

        Assert.Equal(2, examples.Count);
        foreach (string failing in examples[true])
        {
            Assert.Contains(id, (await TestBuild.Of(failing).AssertCompiles().AnalyzeAsync()).Select(diagnostic => diagnostic.Id));
        }

        foreach (string mended in examples[false])
        {
            await Editor.AssertCleanAsync(mended);
        }
    }
}
