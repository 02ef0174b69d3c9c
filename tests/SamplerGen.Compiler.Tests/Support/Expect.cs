using System.Globalization;
using Microsoft.CodeAnalysis;

namespace SamplerGen.Compiler.Tests.Support;

/// <summary>Checks where the analyzer reports a rule, in source that marks each expected span as <c>[|span|]</c>.</summary>
internal static class Expect
{
    /// <summary>
    /// Asserts that the rule is reported at the marked spans and nowhere else, and that generated code has no errors.
    /// Other rules are ignored.
    /// </summary>
    /// <param name="id">The rule.</param>
    /// <param name="severity">Its default severity.</param>
    /// <param name="marked">The source. Without a mark, the rule must be silent.</param>
    /// <param name="mentions">Text that every message must hold.</param>
    /// <returns>The build, for further checks.</returns>
    public static async Task<TestBuild> ReportsAsync(string id, DiagnosticSeverity severity, string marked, params string[] mentions)
    {
        string source = marked.Replace("[|", "", StringComparison.Ordinal).Replace("|]", "", StringComparison.Ordinal);
        var build = TestBuild.Of(source);
        var all = await build.AnalyzeAsync();
        var found = all.Where(diagnostic => diagnostic.Id == id).ToList();

        string actual = source;
        foreach (var span in found.Select(diagnostic => diagnostic.Location.SourceSpan).Reverse())
        {
            actual = actual.Insert(span.End, "|]").Insert(span.Start, "[|");
        }

        Assert.True(marked == actual, $"Expected {id} at\n{marked}\nbut found it at\n{actual}\nAll diagnostics:\n{string.Join('\n', all)}");
        foreach (var diagnostic in found)
        {
            Assert.Equal(severity, diagnostic.DefaultSeverity);
            Assert.All(mentions, text => Assert.Contains(text, diagnostic.GetMessage(CultureInfo.InvariantCulture), StringComparison.Ordinal));
        }

        build.AssertGeneratedCodeCompiles();
        return build;
    }
}
