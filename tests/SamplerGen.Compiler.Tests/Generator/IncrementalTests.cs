using Microsoft.CodeAnalysis;
using SamplerGen.Compiler.Tests.Support;

namespace SamplerGen.Compiler.Tests.Generator;

public sealed class IncrementalTests
{
    private const int SamplersFile = 0, SettingsFile = 1;

    private const string Samplers = """
        [InverseTransform(nameof(InverseCdf))]
        partial class Scaled
        {
            static double InverseCdf(double u) => Settings.Scale * Settings.Bend(u);
        }

        [AcceptanceRejection(nameof(Density), Envelope = nameof(Flat), EnvelopeInverseCdf = nameof(Same), C = 1.5)]
        [Support(0, 1)]
        partial class Hump(double[] weights)
        {
            double Density(double x) => x < 0.5 ? 6 * x * (1 - x) : weights[(int)(4 * x)];
            static double Flat(double x) => 1;
            static double Same(double u) => u;
        }
        """;

    private const string Settings = """
        static class Settings
        {
            public const double Scale = 2;
            public const double Unused = 7;
            public static double Bend(double u) => u * u;
        }
        """;

    private readonly TestBuild first = TestBuild.Of(Samplers, Settings).AssertCompiles();

    [Theory]
    [InlineData(SettingsFile, "Unused = 7", "Unused = 8")]
    [InlineData(SettingsFile, "static class Settings", "class Added;\n\nstatic class Settings")]
    [InlineData(SamplersFile, "[InverseTransform", "// This moves every line down.\n\n[InverseTransform")]
    [InlineData(SamplersFile, "static double Flat", "public int Unrelated() => 1;\n    static double Flat")]
    public void An_unrelated_edit_regenerates_nothing(int file, string before, string after)
    {
        var second = Edit(file, before, after);

        Assert.Equal(2, Models(second).Count);
        Assert.All(Models(second), reason => Assert.True(reason is IncrementalStepRunReason.Cached or IncrementalStepRunReason.Unchanged, $"{reason}"));
        Assert.Equal([IncrementalStepRunReason.Cached, IncrementalStepRunReason.Cached], Outputs(second));
    }

    [Theory]
    [InlineData("Scale = 2", "Scale = 4", 2)]
    [InlineData("u * u", "u * u / 2", 0.5)]
    public void An_edit_in_another_file_regenerates_the_sampler_that_depends_on_it_and_no_other(string before, string after, double factor)
    {
        var second = Edit(SettingsFile, before, after);

        Assert.Single(Models(second), IncrementalStepRunReason.Modified);
        Assert.Single(Outputs(second), IncrementalStepRunReason.Cached);
        Assert.Equal(factor * first.Sampler<double>("Scaled").Sample(new Rng(1)), second.Sampler<double>("Scaled").Sample(new Rng(1)));
    }

    private static List<IncrementalStepRunReason> Models(TestBuild build) => Reasons(build.Run.TrackedSteps["Model"]);

    private static List<IncrementalStepRunReason> Outputs(TestBuild build) => Reasons(build.Run.TrackedOutputSteps.SelectMany(named => named.Value));

    private static List<IncrementalStepRunReason> Reasons(IEnumerable<IncrementalGeneratorRunStep> steps) =>
        [.. steps.SelectMany(step => step.Outputs).Select(output => output.Reason)];

    private TestBuild Edit(int file, string before, string after)
    {
        string text = file == SamplersFile ? Samplers : Settings;
        Assert.Contains(before, text, StringComparison.Ordinal);
        return first.Edit(file, text.Replace(before, after, StringComparison.Ordinal)).AssertCompiles();
    }
}
