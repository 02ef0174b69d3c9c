using System.IO.Compression;
using System.Xml.Linq;
using SamplerGen.Package.Tests.Support;

namespace SamplerGen.Package.Tests;

[Collection(PackedFeed.Collection)]
public sealed class PackageContentTests(PackedFeed feed)
{
    [Fact]
    public void The_library_is_there_for_both_frameworks_with_its_documentation()
    {
        string[] expected =
        [
            "lib/net10.0/SamplerGen.dll", "lib/net10.0/SamplerGen.xml",
            "lib/net8.0/SamplerGen.dll", "lib/net8.0/SamplerGen.xml",
        ];

        Assert.Equal(expected, FilesUnder("lib/"));
    }

    [Fact]
    public void Every_compiler_project_is_packed_as_an_analyzer_and_nothing_else_is()
    {
        var expected = ProjectsIn("generator").Concat(ProjectsIn("analyzers"))
            .Select(project => $"analyzers/dotnet/cs/{Path.GetFileNameWithoutExtension(project)}.dll")
            .Order(StringComparer.Ordinal);

        Assert.Contains("analyzers/dotnet/cs/SamplerGen.Generator.dll", FilesUnder("analyzers/"));
        Assert.Contains("analyzers/dotnet/cs/SamplerGen.CodeFixes.dll", FilesUnder("analyzers/"));
        Assert.Equal(expected, FilesUnder("analyzers/"));
    }

    [Fact]
    public void The_package_has_no_dependencies()
    {
        using var package = ZipFile.OpenRead(feed.PackagePath);
        using var nuspec = package.GetEntry("SamplerGen.nuspec")!.Open();
        var groups = XDocument.Load(nuspec).Descendants().Single(element => element.Name.LocalName == "dependencies").Elements().ToList();

        Assert.Equal(["net10.0", "net8.0"], groups.Select(group => (string?)group.Attribute("targetFramework")).Order(StringComparer.Ordinal));
        Assert.Empty(groups.Elements());
    }

    private static IEnumerable<string> ProjectsIn(string folder) =>
        Directory.GetDirectories(Path.Combine(PackedFeed.RepositoryRoot, folder)).SelectMany(project => Directory.GetFiles(project, "*.csproj"));

    private string[] FilesUnder(string prefix)
    {
        using var package = ZipFile.OpenRead(feed.PackagePath);
        return [.. package.Entries.Select(entry => entry.FullName).Where(name => name.StartsWith(prefix, StringComparison.Ordinal)).Order(StringComparer.Ordinal)];
    }
}
