using SamplerGen.Distributions;
using SamplerGen.Examples;
using static SamplerGen.Validation.Tests.Reports.WrittenReport;

namespace SamplerGen.Validation.Tests.Reports;

public class RejectionFigureTests
{
    // Five standard errors of a percentage, at most.
    private static readonly double Slack = 5 * 50 / Math.Sqrt(Quick.Count);

    [Fact]
    public void Accepted_points_lie_under_the_density_and_rejected_ones_between_it_and_the_envelope()
    {
        const double Pixel = 0.005;
        static double Density(double x) => 6 * x * (1 - x);
        WrittenReport report = Of(path => SamplerReport.WriteAgainstDensity(path, new WastefulBetaTwoTwo(), Density, 0, 1, Quick));

        (double X, double Y)[] accepted = report.Points("rejection", Chart.Blue), rejected = report.Points("rejection", Chart.Orange);
        Assert.Equal(1.0 / 3, (double)accepted.Length / (accepted.Length + rejected.Length), 5 * 0.5 / Math.Sqrt(1800));
        Assert.All(accepted, point => Assert.InRange(point.Y, -Pixel, Density(point.X) + Pixel));
        Assert.All(rejected, point => Assert.InRange(point.Y, Density(point.X) - Pixel, 3 + Pixel));
        Assert.Equal([3], report.Points("rejection", Chart.Grey).Select(point => Math.Round(point.Y, 2)).Distinct());
    }

    [Fact]
    public void The_rate_of_a_constant_C() => Accepts(1 / 1.2, path => SamplerReport.WriteAgainstDensity(path, new RepairTime(), new Gamma(1.3, 5.6).Density, options: Quick));

    [Fact]
    public void The_rate_of_a_C_from_a_member() => Accepts(0.605501, path => SamplerReport.WriteAgainstDensity(path, new PowerNoise(4), x => Math.Exp(-Math.Pow(x, 4)), options: Quick));

    [Fact]
    public void The_rate_of_integers() => Accepts(1 / 2.38484882, path => SamplerReport.WriteAgainstDensity(path, new Arrivals(), k => new Poisson(4).Density(k), 0, options: Quick));

    [Fact]
    public void The_rate_of_a_truncated_proposal_in_logarithms() =>
        Accepts(0.158655, path => SamplerReport.WriteAgainstDensity(path, new NormalAbove(1), x => Math.Exp(-x * x / 2), 1, options: Quick));

    [Fact]
    public void The_rate_of_a_sampler_that_finds_its_own_C()
    {
        WrittenReport report = Of(path => SamplerReport.Write(path, new WithoutBound(), x => x * x * x, Quick));

        Assert.True(report.Passed);
        Assert.Contains("gives no C", report.Html, StringComparison.Ordinal);
        Assert.Equal(100.0 / 3, report.Stated("rejection", "of which #%"), Slack);
    }

    [Fact]
    public void An_envelope_below_the_density_fails_even_when_the_values_fit()
    {
        var gamma = new Gamma(1.3, 5.6);
        WrittenReport Under(double rate) =>
            Of(path => SamplerReport.Write(path, gamma, new() { Count = Quick.Count, Rejection = RejectionScheme.Of(gamma.Density, new Exponential(rate), 1.2) }));

        WrittenReport wrong = Under(5.6);
        Assert.False(wrong.Passed);
        Assert.Equal(0.228639, wrong.Stated("rejection", "from x = #"), 0.001);
        Assert.True(Under(4).Passed);
    }

    [Fact]
    public void The_formulas_are_not_read_beyond_the_proposals()
    {
        // The axis is extended to 1, where the density is above C.
        var scheme = RejectionScheme.Of(x => x, _ => 1, rng => 0.998 * rng.NextUniform(), c: 0.998);

        Assert.True(Of(path => SamplerReport.Write(path, new Normal(0, 1), new() { Count = Quick.Count, Rejection = scheme })).Passed);
    }

    [Fact]
    public void Heavy_tails_keep_areas_on_a_logarithmic_axis()
    {
        var axis = Axis.Compressed(1, 1e6, median: 4, spread: 15);

        // The place is ln x / ln 1e6, so dx / d place is x · ln 1e6.
        Assert.Equal(0.5, axis.Place(1000), 1e-12);
        Assert.Equal(1, axis.Stretch(1000) / (1000 * Math.Log(1e6)), 1e-4);
    }

    private static void Accepts(double rate, Func<string, bool> write)
    {
        WrittenReport report = Of(write);
        Assert.True(report.Passed);
        Assert.Equal(100 * rate, report.Stated("rejection", "of which #%"), Slack);
        Assert.Equal(100 * rate, report.Stated("rejection", "itself accepted #%"), Slack);
    }
}
