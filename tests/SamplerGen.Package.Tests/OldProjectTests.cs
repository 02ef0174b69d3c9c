using SamplerGen.Package.Tests.Support;

namespace SamplerGen.Package.Tests;

[Collection(PackedFeed.Collection)]
public sealed class OldProjectTests(PackedFeed feed)
{
    private const string CatalogOnly = """
        static class Program
        {
            // [InverseTransform(nameof(Main))] is only a comment.
            static void Main() => System.Console.Write(new SamplerGen.Distributions.DiscreteUniform(7, 7).Sample(new SamplerGen.Rng(1)));
        }
        """;

    [Theory]
    [InlineData("netstandard2.0")]
    [InlineData("net6.0")]
    [InlineData("net48")]
    public async Task An_older_framework_gets_one_error_that_names_the_supported_ones(string framework)
    {
        var build = await feed.NewProject(framework, Repository.DigestProgram, framework, "<CheckEolTargetFramework>false</CheckEolTargetFramework>").BuildAsync();

        build.FailedOnlyWith("NU1202");
        Assert.Contains("- net8.0", build.Output, StringComparison.Ordinal);
    }

    [Fact]
    public async Task An_older_language_gets_one_error_that_names_the_tagged_files()
    {
        var project = feed.NewProject("OldLanguage", CatalogOnly, properties: "<LangVersion>11.0</LangVersion>");
        foreach (string name in Repository.MethodAttributes)
        {
            project.With($"{name}.cs", $"using SamplerGen;\n[{name}(\"F\")] partial class Uses{name} {{ }}");
        }

        project.With("Qualified.cs", "[System.Serializable, SamplerGen.DiscreteAttribute(\"F\")] partial class Qualified { }");

        var build = await project.BuildAsync();

        build.FailedOnlyWith("SMP100");
        Assert.Contains("LangVersion is 11.0", build.Output, StringComparison.Ordinal);
        Assert.All([.. Repository.MethodAttributes, "Qualified"], name => Assert.Contains($"{name}.cs", build.Output, StringComparison.Ordinal));
        Assert.DoesNotContain("Program.cs", build.Output, StringComparison.Ordinal);
    }

    [Fact]
    public async Task An_older_language_can_use_the_catalog() =>
        Assert.Equal("7", await feed.NewProject("Catalog", CatalogOnly, properties: "<LangVersion>7.3</LangVersion><Nullable>disable</Nullable>").BuildAndRunAsync());
}
