using SamplerGen.Package.Tests.Support;

namespace SamplerGen.Package.Tests;

/// <summary>One program, built and run in each supported way, against an ordinary .NET 10 project.</summary>
[Collection(PackedFeed.Collection)]
public sealed class SameBitsTests(PackedFeed feed)
{
    private static readonly string Program = Repository.DigestProgram;

    [Fact]
    public async Task The_digests_cover_every_method_and_agree_between_Sample_and_Fill()
    {
        string[][] rows = [.. Lines(await feed.DigestsAsync()).Skip(1).Select(line => line.Split(' '))];

        Assert.All(Repository.MethodAttributes, name => Assert.Contains($"[{name}(", Program, StringComparison.Ordinal));
        Assert.Equal(Program.Split("\nPrint(").Length - 1, rows.DistinctBy(row => row[1]).Count());
        Assert.All(rows, row => Assert.Equal(row[1], row[2]));
    }

    [Fact]
    public async Task Native_AOT_gives_no_warning_and_the_same_bits()
    {
        // The whole library is a root, so that the compiler also warns of what this program does not call.
        var project = feed.NewProject("Aot", Program, properties: "<PublishAot>true</PublishAot><TrimmerSingleWarn>false</TrimmerSingleWarn>")
            .With("Directory.Build.targets", """<Project><ItemGroup><TrimmerRootAssembly Include="SamplerGen" /></ItemGroup></Project>""");

        await AssertSameAsync(".NET 10 without JIT", await project.PublishAndRunAsync());
        Assert.False(File.Exists(project.PathOf("out/App.dll")));
    }

    [Fact]
    public async Task The_NET_8_runtime_gives_the_same_bits() =>
        await AssertSameAsync(".NET 8 JIT", await feed.NewProject("Net8", Program, "net8.0").PublishAndRunAsync());

    [Fact]
    public async Task A_single_file_gives_the_same_bits()
    {
        var folder = feed.NewFolder("SingleFile").With("app.cs", $"#:package SamplerGen@{feed.Version}\n{Program}");

        // A single file is set up for Native AOT, so its runtime denies having a JIT.
        await AssertSameAsync(".NET 10 without JIT", await Dotnet.RunAsync(folder.Location, "run", "app.cs", "--artifacts-path", folder.PathOf("artifacts")));
    }

    [Fact]
    public async Task Roslyn_4_8_gives_the_same_bits()
    {
        using var workspace = new OldWorkspace(feed);

        await AssertSameAsync(".NET 10 JIT", await workspace.RunAsync(Program, feed.NewFolder("OldCompiler")));
    }

    private static string[] Lines(string output) => output.Split('\n', StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries);

    private async Task AssertSameAsync(string runtime, string output) =>
        Assert.Equal([runtime, .. Lines(await feed.DigestsAsync()).Skip(1)], Lines(output));
}
