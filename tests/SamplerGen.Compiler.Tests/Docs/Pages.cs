using System.Reflection;
using System.Text.RegularExpressions;

namespace SamplerGen.Compiler.Tests.Docs;

/// <summary>The Markdown that users read: the README, the manual and the packages' readmes.</summary>
internal static partial class Pages
{
    public static string Root { get; } = typeof(Pages).Assembly.GetCustomAttributes<AssemblyMetadataAttribute>().Single(entry => entry.Key == "RepositoryRoot").Value!;

    /// <summary>The paths from the root, with forward slashes.</summary>
    public static IReadOnlyList<string> All { get; } =
    [
        "README.md",
        .. Directory.GetFiles(Path.Combine(Root, "docs"), "*.md").Select(file => "docs/" + Path.GetFileName(file)).Order(StringComparer.Ordinal),
        .. Directory.GetDirectories(Path.Combine(Root, "src")).Select(folder => $"src/{Path.GetFileName(folder)}/README.md").Order(StringComparer.Ordinal),
    ];

    public static string Read(string page) => File.ReadAllText(Path.Combine(Root, page)).ReplaceLineEndings("\n");

    /// <summary>The blocks of C# in a text.</summary>
    public static IEnumerable<string> Listings(string text) => Listing().Matches(text).Select(match => match.Groups[1].Value);

    /// <summary>A page without its blocks and spans of code.</summary>
    public static string Prose(string page) => Code().Replace(Read(page), "code");

    [GeneratedRegex("```(?:csharp|cs|c#)\n(.*?)```", RegexOptions.Singleline)]
    private static partial Regex Listing();

    [GeneratedRegex("```.*?```|`[^`\n]*`", RegexOptions.Singleline)]
    private static partial Regex Code();
}
