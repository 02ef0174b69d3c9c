using System.Text.RegularExpressions;

namespace SamplerGen.Compiler.Tests.Docs;

public sealed class LinkTests
{
    [Fact]
    public void Every_link_leads_to_a_file_and_a_heading() => Assert.All(Pages.All.SelectMany(Links), link =>
    {
        Assert.True(Path.Exists(Path.Combine(Pages.Root, link.Path)));
        Assert.True(link.Anchor.Length == 0 || Anchors(link.Path).Contains(link.Anchor));
    });

    [Fact]
    public void The_README_links_to_every_page_of_the_manual() =>
        Assert.Empty(Pages.All.Where(page => page.StartsWith("docs/", StringComparison.Ordinal)).Except(Links("README.md").Select(link => link.Path)));

    private static IEnumerable<(string From, string Path, string Anchor)> Links(string page) =>
        from match in Regex.Matches(Pages.Prose(page), @"\]\((?!https?:)([^)#]*)#?([^)]*)\)")
        let target = match.Groups[1].Value
        select (page, target.Length == 0 ? page : page[..(page.LastIndexOf('/') + 1)] + target, match.Groups[2].Value);

    private static IEnumerable<string> Anchors(string page) =>
        Regex.Matches(Pages.Read(page), "^#+ (.*)$", RegexOptions.Multiline).Select(match => Regex.Replace(match.Groups[1].Value.ToLowerInvariant(), @"[^\w -]", "").Replace(' ', '-'));
}
