using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using SamplerGen.Compiler.Tests.Support;

namespace SamplerGen.Compiler.Tests.Docs;

/// <summary>Every block of C# in the docs compiles by itself. One that is meant to be refused starts with the rule's id in a comment.</summary>
public sealed class ListingTests
{
    public static TheoryData<string> PagesWithListings => [.. Pages.All.Where(page => Pages.Listings(Pages.Read(page)).Any())];

    [Theory]
    [MemberData(nameof(PagesWithListings))]
    public async Task Listings_compile_and_get_no_warning_but_the_one_that_they_name(string page)
    {
        foreach (string listing in Pages.Listings(Pages.Read(page)))
        {
            var found = await Build(listing).AssertCompiles().AnalyzeAsync();
            if (Regex.Match(listing, @"\A// (SMP\d+)\n") is { Success: true } named)
            {
                Assert.Contains(named.Groups[1].Value, found.Select(diagnostic => diagnostic.Id));
            }
            else
            {
                Assert.Empty(found.Where(diagnostic => diagnostic.DefaultSeverity >= DiagnosticSeverity.Warning));
            }
        }
    }

    [Fact]
    public async Task The_slip_in_the_README_gets_the_message_that_is_shown()
    {
        string readme = Pages.Read("README.md");
        string slip = Pages.Listings(readme).First().Replace("EnvelopeRate = 4", "EnvelopeRate = 5.6", StringComparison.Ordinal);

        Diagnostic found = Assert.Single(await Build(slip).AnalyzeAsync());

        Assert.Contains($"error {found.Id}: {found.GetMessage(null)}\n", readme, StringComparison.Ordinal);
    }

    // Listings go without XML docs, and with the implicit usings of a console project.
    private static TestBuild Build(string listing)
    {
        bool isProgram = SyntaxFactory.ParseCompilationUnit(listing).Members.OfType<GlobalStatementSyntax>().Any();
        return TestBuild.Of(
            new BuildOptions { LanguageVersion = LanguageVersion.CSharp12, Kind = isProgram ? OutputKind.ConsoleApplication : OutputKind.DynamicallyLinkedLibrary },
            "#pragma warning disable CS1591\n" + listing,
            "global using System.Threading.Tasks;");
    }
}
