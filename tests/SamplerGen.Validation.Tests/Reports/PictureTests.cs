using SamplerGen.Distributions;
using SamplerGen.Examples;
using static SamplerGen.Validation.Tests.Reports.WrittenReport;

namespace SamplerGen.Validation.Tests.Reports;

public class PictureTests
{
    private static readonly Dictionary<string, Func<string, bool>> HardShapes = new()
    {
        ["Cauchy"] = path => SamplerReport.Write(path, new Cauchy(0, 1), Quick),
        ["no mean"] = path => SamplerReport.Write(path, new Pareto(1, 0.3), Quick),
        ["two heavy tails"] = path => SamplerReport.Write(path, new StudentT(0, 1, 0.5), Quick),
        ["two poles"] = path => SamplerReport.Write(path, new Beta(0.5, 0.5), Quick),
        ["a pole that rounds to 0"] = path => SamplerReport.Write(path, new Gamma(0.005, 1), Quick),
        ["far from 0"] = path => SamplerReport.Write(path, new Normal(1e9, 1e-3), Quick),
        ["tiny"] = path => SamplerReport.Write(path, new Normal(0, 1e-200), Quick),
        ["all doubles"] = path => SamplerReport.Write(path, new Drawn<double>(rng => ((2 * rng.NextUniform()) - 1) * 1.7e308), x => 0.5 + (x / 1.7e308 / 2), Quick),
        ["heavy-tailed integers"] = path => SamplerReport.Write(path, new Zipf(1.2, 100_000), Quick),
        ["the greatest integers"] = path => SamplerReport.Write(path, new DiscreteUniform(long.MaxValue - 29, long.MaxValue), Quick),
        ["a CDF that throws outside its support"] = path => SamplerReport.Write(path, new Gamma(1, 2), x => x < 0 ? throw new ArgumentException("Negative.") : 1 - Math.Exp(-2 * x), Quick),
    };

    public static TheoryData<string> HardShapeNames => [.. HardShapes.Keys];

    [Theory]
    [MemberData(nameof(HardShapeNames))]
    public void A_hard_shape_fills_the_histogram(string name)
    {
        WrittenReport report = Of(HardShapes[name]);

        Assert.True(report.Passed);
        Assert.InRange(report.Bars().Count(height => height > 10), 15, 80);
        Assert.All(report.FigureIds, id => Assert.DoesNotMatch("NaN|Infinity|∞", report.Figure(id).ToString()));
    }

    // One pixel is about 0.3% of an axis, and a tenth of a pixel is kept.
    [Fact]
    public void The_curves_are_the_normalised_density_and_its_CDF()
    {
        WrittenReport report = Of(path => SamplerReport.WriteAgainstDensity(path, new Ramp(), x => 7 * (x + 1), -1, 1, Quick));

        AllOf(report.Points("histogram", Chart.Black), point => Assert.Equal((point.X + 1) / 2, point.Y, 0.005));
        AllOf(report.Points("cdf", Chart.Black), point => Assert.Equal(Math.Pow(point.X + 1, 2) / 4, point.Y, 0.005));
    }

    [Fact]
    public void A_wrong_sampler_is_drawn_where_its_values_lie()
    {
        WrittenReport report = Of(path => SamplerReport.Write(path, new UniformBetween(0, 0.5), x => x, Quick));

        // By the Dvoretzky–Kiefer–Wolfowitz bound, an empirical CDF of 20,000 values is 0.02 off once in four million.
        AllOf(report.Points("quantiles", Chart.Blue), point => Assert.Equal(point.X / 2, point.Y, 0.01));
        AllOf(report.Points("cdf", Chart.PaleBlue), point => Assert.Equal(Math.Min(1, 2 * point.X), point.Y, 0.02));
    }

    [Fact]
    public void Each_of_a_few_integers_has_its_own_bar()
    {
        double[] mass = [0.1, 0.2, 0.2, 0.2, 0.3];
        WrittenReport report = Of(path => SamplerReport.WriteAgainstDensity(path, new DailyDemand(), k => mass[k], 0, 4, Quick));

        double[] bars = report.Bars();
        Assert.Equal(mass, bars.Select(height => height / bars.Sum()), (expected, share) => Math.Abs(expected - share) < 5 * Math.Sqrt(0.25 / Quick.Count));
        Assert.Equal([0, 1, 2, 3, 4], report.Points("histogram", Chart.Black).Select(point => Math.Round(point.X, 1) + 0).Distinct());
    }

    [Fact]
    public void Ties_share_their_rank_in_the_autocorrelation()
    {
        // The centred ranks are −2, 0.5, 0.5, −1 and 2, whose squares sum to 9.5.
        Assert.Equal([-3.25 / 9.5, -0.5 / 9.5], Figures.RankAutocorrelation([1, 7, 7, 2, 1e300], lags: 2));
        Assert.Empty(Figures.RankAutocorrelation([3, 3, 3], lags: 1));
    }

    [Fact]
    public void A_cloud_shows_its_pairs_and_their_correlation()
    {
        WrittenReport report = Of(path =>
        {
            SamplerReport.WritePairs(path, rng => rng.NextUniform() is var u ? (u, u * u) : default, Quick);
            return true;
        });

        AllOf(report.Points("cloud", Chart.Blue), point => Assert.Equal(point.X * point.X, point.Y, 0.005));
        Assert.Equal(Math.Sqrt(15) / 4, report.Stated("cloud", "them is #"), 0.002);
    }

    private static void AllOf((double X, double Y)[] points, Action<(double X, double Y)> check)
    {
        Assert.True(points.Length >= 100, $"The picture has {points.Length} such points.");
        Assert.All(points, check);
    }
}
