using System.Globalization;
using SamplerGen.Package.Tests.Support;

namespace SamplerGen.Package.Tests;

[Collection(PackedFeed.Collection)]
public sealed class PackageUseTests(PackedFeed feed)
{
    private const int Count = 1_000_000;

    private static readonly string Program = $$"""
        using System;
        using System.Linq;
        using SamplerGen;

        var rng = new Rng(42);
        Console.WriteLine(new Wait(5).Samples(rng, {{Count}}).Average());
        Console.WriteLine(new Hump().Samples(rng, {{Count}}).Average(x => x * x));

        [InverseTransform(nameof(InverseCdf))]
        partial class Wait(double rate)
        {
            double InverseCdf(double u) => -Math.Log(u) / rate;
        }

        [AcceptanceRejection(nameof(Density), Envelope = nameof(Flat), EnvelopeInverseCdf = nameof(Same), C = 1.5)]
        [Support(0, 1)]
        partial class Hump
        {
            static double Density(double x) => 6 * x * (1 - x);
            static double Flat(double x) => 1;
            static double Same(double u) => u;
        }
        """;

    [Fact]
    public async Task A_project_outside_the_checkout_runs_its_samplers()
    {
        string[] lines = (await feed.NewProject("Runs", Program).BuildAndRunAsync()).Split('\n', StringSplitOptions.RemoveEmptyEntries);

        Assert.Equal(2, lines.Length);
        AssertMean(lines[0], mean: 0.2, variance: 0.04);

        // For Beta(2, 2), E[x²] = 3/10 and E[x⁴] = 1/7. Its mean would not tell it from its uniform proposal.
        AssertMean(lines[1], mean: 0.3, variance: 1.0 / 7 - 0.09);
    }

    [Fact]
    public async Task The_packed_analyzer_stops_a_wrong_build()
    {
        var project = feed.NewProject("Fails", Program.Replace("partial class Wait", "class Wait", StringComparison.Ordinal)
            .Replace("new Wait(5)", "new Hump()", StringComparison.Ordinal));

        (await project.BuildAsync()).FailedOnlyWith("SMP001");
    }

    [Fact]
    public async Task The_program_in_the_readme_runs()
    {
        using var workspace = new OldWorkspace(feed);

        string printed = await workspace.RunAsync(Repository.CodeIn("src/SamplerGen/README.md", "csharp"), feed.NewFolder("Readme"));

        // A Pareto value is above its scale.
        Assert.InRange(double.Parse(printed, CultureInfo.CurrentCulture), 2, double.MaxValue);
    }

    [Fact]
    public async Task The_validation_package_alone_runs_the_program_in_its_readme()
    {
        var project = feed.NewProject("Validates", Repository.CodeIn("src/SamplerGen.Validation/README.md", "csharp"), package: PackedFeed.Validation);

        Assert.Equal("True", (await project.BuildAndRunAsync()).Trim());
        Assert.Contains("<svg", await File.ReadAllTextAsync(project.PathOf("wait.html")), StringComparison.Ordinal);
    }

    private static void AssertMean(string printed, double mean, double variance)
    {
        double allowed = 5 * Math.Sqrt(variance / Count);
        Assert.InRange(double.Parse(printed, CultureInfo.InvariantCulture), mean - allowed, mean + allowed);
    }
}
