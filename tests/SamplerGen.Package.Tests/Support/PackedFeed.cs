using System.IO.Compression;

namespace SamplerGen.Package.Tests.Support;

/// <summary>A folder outside the checkout that holds both packages, packed once for all tests of the collection.</summary>
public sealed class PackedFeed : IAsyncLifetime
{
    /// <summary>The name of the xunit collection that shares the feed.</summary>
    public const string Collection = "Packed feed";

    internal const string Core = "SamplerGen", Validation = "SamplerGen.Validation";

    private static readonly string[] Packages = [Core, Validation];

    private readonly string root = Directory.CreateTempSubdirectory("samplergen-").FullName;
    private Task<string>? digests;

    /// <summary>Unique to this run, so that no cache can hold an older package of the same version.</summary>
    internal string Version { get; } = $"0.0.0-test{Guid.NewGuid():N}";

    private string Folder => Path.Combine(root, "feed");

    public async Task InitializeAsync()
    {
        // MSBuild would otherwise look for these in the folders above.
        await File.WriteAllTextAsync(Path.Combine(root, "Directory.Build.props"), $"""
            <Project>
              <PropertyGroup>
                <Nullable>enable</Nullable>
                <TreatWarningsAsErrors>true</TreatWarningsAsErrors>
                <InvariantGlobalization>true</InvariantGlobalization>
                <NuGetAudit>false</NuGetAudit>
                <RestorePackagesPath>{Repository.PackagesFolder}</RestorePackagesPath>
              </PropertyGroup>
            </Project>
            """);
        await File.WriteAllTextAsync(Path.Combine(root, "Directory.Build.targets"), "<Project />");
        await File.WriteAllTextAsync(Path.Combine(root, "Directory.Packages.props"), "<Project />");

        // The machine's own sources stay: publishing needs runtime packs.
        await File.WriteAllTextAsync(Path.Combine(root, "nuget.config"), $"""
            <configuration>
              <packageSources>
                <add key="packed" value="{Folder}" />
              </packageSources>
              <packageSourceMapping>
                <clear />
              </packageSourceMapping>
            </configuration>
            """);
        await Task.WhenAll(Packages.Select(PackAsync));
    }

    public Task DisposeAsync()
    {
        foreach (string package in Packages)
        {
            string cached = Path.Combine(Repository.PackagesFolder, package.ToLowerInvariant(), Version);
            Delete(cached);
        }

        Delete(root);
        return Task.CompletedTask;
    }

    /// <summary>The path of a file or folder in a package's unpacked copy.</summary>
    internal string Unpacked(string package, string path = "") => Path.Combine(root, "unpacked", package, path);

    /// <summary>Makes an empty folder whose projects can restore the packages. Each test gives another name.</summary>
    internal UserFolder NewFolder(string name) => new(Directory.CreateDirectory(Path.Combine(root, name)).FullName);

    /// <summary>Writes a console project that references a package, with further properties as XML.</summary>
    internal UserFolder NewProject(string name, string program, string framework = "net10.0", string properties = "", string package = Core) =>
        NewFolder(name).WithProject(program, framework, properties, $"""<ItemGroup><PackageReference Include="{package}" Version="[{Version}]" /></ItemGroup>""");

    /// <summary>What <see cref="Repository.DigestProgram"/> prints in an ordinary .NET 10 project.</summary>
    internal Task<string> DigestsAsync() => digests ??= NewProject("Ordinary", Repository.DigestProgram).BuildAndRunAsync();

    // This packs what was built for the tests and writes nothing in the checkout, where other projects may still be building.
    private async Task PackAsync(string package)
    {
        await Dotnet.RunAsync(
            Repository.Root,
            "pack", $"src/{package}", "--no-build", "--output", Folder, "--configuration", Repository.Configuration,
            $"-p:PackageVersion={Version}", $"-p:NuspecOutputPath={Path.Combine(root, "nuspec", package)}");
        await ZipFile.ExtractToDirectoryAsync(Path.Combine(Folder, $"{package}.{Version}.nupkg"), Unpacked(package));
    }

    private static void Delete(string folder)
    {
        try
        {
            Directory.Delete(folder, recursive: true);
        }
        catch (Exception fault) when (fault is IOException or UnauthorizedAccessException)
        {
            // No test restored this package, or Windows holds an assembly that a compiler loaded.
        }
    }
}

[CollectionDefinition(PackedFeed.Collection)]
public sealed class PackedFeedUsers : ICollectionFixture<PackedFeed>;
