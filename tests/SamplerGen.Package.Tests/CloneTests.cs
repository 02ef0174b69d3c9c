using SamplerGen.Package.Tests.Support;

namespace SamplerGen.Package.Tests;

[Collection(PackedFeed.Collection)]
public sealed class CloneTests(PackedFeed feed)
{
    // One test holds every hardship, because each would build the clone again.
    [Fact]
    public async Task A_clone_inside_a_project_with_its_own_settings_gives_the_bits_of_the_package()
    {
        const string Import = """<Import Project="../SamplerGen/SamplerGen.props" />""";
        Assert.Contains(Import, Repository.Read("docs/installing.md"), StringComparison.Ordinal);
        var project = feed.NewFolder("With a clone")
            .WithProject(Repository.DigestProgram, "net10.0", "", Import.Replace("../", "third party/", StringComparison.Ordinal))
            .With("Directory.Build.props", """
                <Project>
                  <PropertyGroup>
                    <TreatWarningsAsErrors>true</TreatWarningsAsErrors>
                    <InvariantGlobalization>true</InvariantGlobalization>
                  </PropertyGroup>
                </Project>
                """)
            .With("Directory.Build.targets", """
                <Project>
                  <Target Name="OnlyForApp" BeforeTargets="CoreCompile">
                    <Error Condition="'$(MSBuildProjectName)' != 'App'" Text="The user's targets reached the clone." />
                  </Target>
                </Project>
                """)
            .With("Directory.Packages.props", """
                <Project>
                  <PropertyGroup>
                    <ManagePackageVersionsCentrally>true</ManagePackageVersionsCentrally>
                    <CentralPackageVersionOverrideEnabled>false</CentralPackageVersionOverrideEnabled>
                  </PropertyGroup>
                </Project>
                """);
        Repository.CopyTo(project.PathOf("third party/SamplerGen"));

        // Properties on the command line reach every project, and each of these would break the clone's.
        string[] options = ["-p:PublishAot=true", "-p:LangVersion=12", "-p:ImplicitUsings=disable", "-p:CheckForOverflowUnderflow=true", "-p:NuGetAudit=false"];
        string digests = await project.BuildAndRunAsync(options);

        Assert.Equal((await feed.DigestsAsync()).Split('\n')[1..], digests.Split('\n')[1..]);

        project.With("Program.cs", Repository.DigestProgram.Replace("C = 1.65", "C = 1.6", StringComparison.Ordinal));
        (await project.BuildAsync([.. options, "--no-restore", "--no-dependencies"])).FailedOnlyWith("SMP011");
    }
}
