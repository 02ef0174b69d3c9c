using System.Reflection;

namespace SamplerGen.Package.Tests.Support;

/// <summary>A folder outside the checkout that holds the package, packed once for all tests of the collection.</summary>
public sealed class PackedFeed : IAsyncLifetime
{
    /// <summary>The name of the xunit collection that shares the feed.</summary>
    public const string Collection = "Packed feed";

    private static readonly Assembly Tests = typeof(PackedFeed).Assembly;

    private readonly string root = Directory.CreateTempSubdirectory("samplergen-").FullName;

    internal static string RepositoryRoot { get; } =
        Tests.GetCustomAttributes<AssemblyMetadataAttribute>().Single(entry => entry.Key == "RepositoryRoot").Value!;

    /// <summary>Unique to this run, so that no cache can hold an older package of the same version.</summary>
    internal string Version { get; } = $"0.0.0-test{Guid.NewGuid():N}";

    internal string Folder => Path.Combine(root, "feed");

    /// <summary>Where projects restore to, in place of the user's own packages folder.</summary>
    internal string PackagesFolder => Path.Combine(root, "packages");

    internal string PackagePath => Path.Combine(Folder, $"SamplerGen.{Version}.nupkg");

    public async Task InitializeAsync()
    {
        // MSBuild would otherwise look for these in the folders above.
        await File.WriteAllTextAsync(Path.Combine(root, "Directory.Build.props"), "<Project />");
        await File.WriteAllTextAsync(Path.Combine(root, "Directory.Build.targets"), "<Project />");
        await File.WriteAllTextAsync(Path.Combine(root, "Directory.Packages.props"), "<Project />");

        // This packs what was built for the tests and writes nothing in the checkout, where other projects may still be building.
        await Dotnet.RunAsync(
            RepositoryRoot,
            "pack", "src/SamplerGen", "--no-build", "--output", Folder,
            "--configuration", Tests.GetCustomAttribute<AssemblyConfigurationAttribute>()!.Configuration,
            $"-p:PackageVersion={Version}", $"-p:NuspecOutputPath={Path.Combine(root, "nuspec")}");
    }

    public Task DisposeAsync()
    {
        Directory.Delete(root, recursive: true);
        return Task.CompletedTask;
    }

    /// <summary>Writes a console project that references the package.</summary>
    /// <param name="name">The project's name, different in each test.</param>
    /// <param name="program">The text of Program.cs.</param>
    /// <param name="framework">The target framework.</param>
    /// <param name="machineSources">Keeps the machine's package sources beside the feed: publishing needs runtime packs.</param>
    internal UserProject NewProject(string name, string program, string framework = "net10.0", bool machineSources = false)
    {
        string folder = Directory.CreateDirectory(Path.Combine(root, name)).FullName;
        File.WriteAllText(Path.Combine(folder, "Program.cs"), program);
        File.WriteAllText(Path.Combine(folder, "nuget.config"), $"""
            <configuration>
              <packageSources>
                {(machineSources ? "" : "<clear />")}
                <add key="packed" value="{Folder}" />
              </packageSources>
              <packageSourceMapping>
                <clear />
              </packageSourceMapping>
            </configuration>
            """);
        File.WriteAllText(Path.Combine(folder, name + ".csproj"), $"""
            <Project Sdk="Microsoft.NET.Sdk">
              <PropertyGroup>
                <OutputType>Exe</OutputType>
                <TargetFramework>{framework}</TargetFramework>
                <ImplicitUsings>enable</ImplicitUsings>
                <Nullable>enable</Nullable>
                <TreatWarningsAsErrors>true</TreatWarningsAsErrors>
                <InvariantGlobalization>true</InvariantGlobalization>
                <NuGetAudit>false</NuGetAudit>
                <RestorePackagesPath>{PackagesFolder}</RestorePackagesPath>
              </PropertyGroup>
              <ItemGroup>
                <PackageReference Include="SamplerGen" Version="[{Version}]" />
              </ItemGroup>
            </Project>
            """);
        return new UserProject(folder, name);
    }
}

[CollectionDefinition(PackedFeed.Collection)]
public sealed class PackedFeedUsers : ICollectionFixture<PackedFeed>;
