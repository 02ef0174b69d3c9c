using System.Reflection.Metadata;
using System.Reflection.PortableExecutable;
using System.Xml.Linq;
using SamplerGen.Package.Tests.Support;

namespace SamplerGen.Package.Tests;

[Collection(PackedFeed.Collection)]
public sealed class PackageContentTests(PackedFeed feed)
{
    private static readonly Guid EmbeddedSource = new("0E8A571B-6926-466E-B4AD-8AB04611F5FE");

    [Theory]
    [InlineData(PackedFeed.Core, "T:SamplerGen.Rng", "net10.0", "net8.0")]
    [InlineData(PackedFeed.Validation, "T:SamplerGen.Validation.SamplerCheck", "net8.0")]
    public void A_library_is_there_for_each_framework_with_its_documentation(string package, string member, params string[] frameworks)
    {
        Assert.Equal(frameworks.SelectMany(framework => new[] { $"lib/{framework}/{package}.dll", $"lib/{framework}/{package}.xml" }), FilesUnder(package, "lib"));
        Assert.All(frameworks, framework => Assert.Contains(
            member, XDocument.Load(feed.Unpacked(package, $"lib/{framework}/{package}.xml")).Descendants("member").Select(entry => (string?)entry.Attribute("name"))));
    }

    [Theory]
    [InlineData(PackedFeed.Core)]
    [InlineData(PackedFeed.Validation)]
    public void Every_assembly_holds_its_symbols_and_a_library_its_sources(string package)
    {
        string[] assemblies = [.. FilesUnder(package, "").Where(file => file.EndsWith(".dll", StringComparison.Ordinal))];

        Assert.NotEmpty(assemblies);
        Assert.All(assemblies, file =>
        {
            using var assembly = new PEReader(File.OpenRead(feed.Unpacked(package, file)));
            using var provider = assembly.ReadEmbeddedPortablePdbDebugDirectoryData(
                Assert.Single(assembly.ReadDebugDirectory(), entry => entry.Type == DebugDirectoryEntryType.EmbeddedPortablePdb));
            MetadataReader symbols = provider.GetMetadataReader();
            Assert.NotEmpty(symbols.Documents);
            if (file.StartsWith("lib/", StringComparison.Ordinal))
            {
                Assert.Equal(symbols.Documents.Count, symbols.CustomDebugInformation.Count(entry => symbols.GetGuid(symbols.GetCustomDebugInformation(entry).Kind) == EmbeddedSource));
            }
        });
    }

    [Theory]
    [InlineData(PackedFeed.Core)]
    [InlineData(PackedFeed.Validation)]
    public void A_package_has_its_own_readme_without_links_into_the_repository(string package)
    {
        string readme = File.ReadAllText(feed.Unpacked(package, Manifest(package, "readme").Value));

        Assert.Equal($"# {package}", readme.Split('\n')[0].TrimEnd());
        Assert.DoesNotMatch(@"\]\((?!https:)", readme);
    }

    [Fact]
    public void Every_compiler_project_is_packed_as_an_analyzer_and_nothing_else_is()
    {
        var expected = ProjectsIn("generator").Concat(ProjectsIn("analyzers"))
            .Select(project => $"analyzers/dotnet/cs/{Path.GetFileNameWithoutExtension(project)}.dll")
            .Order(StringComparer.Ordinal);

        Assert.Contains("analyzers/dotnet/cs/SamplerGen.Generator.dll", FilesUnder(PackedFeed.Core, "analyzers"));
        Assert.Contains("analyzers/dotnet/cs/SamplerGen.CodeFixes.dll", FilesUnder(PackedFeed.Core, "analyzers"));
        Assert.Equal(expected, FilesUnder(PackedFeed.Core, "analyzers"));
    }

    [Fact]
    public void The_core_package_has_no_dependencies()
    {
        var groups = Manifest(PackedFeed.Core, "dependencies").Elements().ToList();

        Assert.Equal(["net10.0", "net8.0"], groups.Select(group => (string?)group.Attribute("targetFramework")).Order(StringComparer.Ordinal));
        Assert.Empty(groups.Elements());
    }

    private static IEnumerable<string> ProjectsIn(string folder) =>
        Directory.GetDirectories(Path.Combine(Repository.Root, folder)).SelectMany(project => Directory.GetFiles(project, "*.csproj"));

    private XElement Manifest(string package, string name) =>
        XDocument.Load(feed.Unpacked(package, package + ".nuspec")).Descendants().Single(element => element.Name.LocalName == name);

    private IEnumerable<string> FilesUnder(string package, string folder) =>
        Directory.GetFiles(feed.Unpacked(package, folder), "*", SearchOption.AllDirectories)
            .Select(file => Path.GetRelativePath(feed.Unpacked(package), file).Replace('\\', '/')).Order(StringComparer.Ordinal);
}
