using System.Globalization;
using SamplerGen.Distributions;
using SamplerGen.Examples;
using static SamplerGen.Validation.Tests.Reports.WrittenReport;

namespace SamplerGen.Validation.Tests.Reports;

public class PageTests
{
    private static readonly Normal Standard = new(0, 1);

    [Fact]
    public void A_right_sampler_passes_in_one_self_contained_file()
    {
        WrittenReport report = Of(path => SamplerReport.Write(path, new ExponentialWait(5), x => 1 - Math.Exp(-5 * x), Quick));

        Assert.True(report.Passed);
        Assert.Equal("ExponentialWait", report.Page.Descendants("h1").Single().Value);
        Assert.Equal(["histogram", "quantiles", "cdf", "autocorrelation"], report.FigureIds);
        Assert.Contains(report.Page.Descendants("tr"), row => row.Value.StartsWith("Kolmogorov–Smirnov", StringComparison.Ordinal));
        Assert.DoesNotMatch(@"<script|src=|url\(|@import|href=""(?!data:)", report.Html);
    }

    [Fact]
    public void The_table_holds_the_statistic_of_the_seeded_values()
    {
        WrittenReport report = Of(path => SamplerReport.Write(path, new UniformBetween(0, 1), x => x, new() { Count = 1000, Seed = 7 }));

        double distance = new UniformBetween(0, 1).Samples(new Rng(7), 1000).Order().Select((u, i) => Math.Max(u - (i / 1000.0), ((i + 1) / 1000.0) - u)).Max();
        string cell = report.Page.Descendants("td").Single(name => name.Value == "Kolmogorov–Smirnov").ElementsAfterSelf().First().Value;
        Assert.Equal(distance, Number(cell), 1e-5);
    }

    [Fact]
    public void A_wrong_sampler_fails_in_the_words_of_the_check()
    {
        var wrong = new Normal(0.1, 1);
        WrittenReport report = Of(path => SamplerReport.Write(path, wrong, SpecialMath.NormalCdf, Quick));

        Assert.False(report.Passed);
        string verdict = report.Page.Descendants("p").Single(line => (string?)line.Attribute("class") == "fail").Value;
        string message = Assert.Throws<SamplerCheckException>(() => SamplerCheck.AgainstCdf(wrong, SpecialMath.NormalCdf, Quick.Count)).Message;
        Assert.Contains(verdict[verdict.IndexOf("The range", StringComparison.Ordinal)..], message, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("</title><script>alert('&amp;')</script>", "</title><script>alert('&amp;')</script>")]
    [InlineData("σ 🎲 \0", "σ 🎲 \uFFFD")]
    public void A_title_stays_text(string title, string shown)
    {
        WrittenReport report = Of(path => SamplerReport.Write(path, Standard, new() { Title = title, Count = 1000 }));

        Assert.Equal([shown, shown], report.Page.Descendants().Where(element => element.Name.LocalName is "title" or "h1").Select(element => element.Value));
        Assert.DoesNotContain("<script", report.Html, StringComparison.Ordinal);
    }

    [Fact]
    public void The_file_is_the_same_in_every_culture()
    {
        static string In(CultureInfo culture)
        {
            CultureInfo before = CultureInfo.CurrentCulture;
            CultureInfo.CurrentCulture = culture;
            try
            {
                return Of(path => SamplerReport.Write(path, new NormalFromLaplace(), SpecialMath.NormalCdf, new() { Count = 2000, Seed = -3 })).Html;
            }
            finally
            {
                CultureInfo.CurrentCulture = before;
            }
        }

        var odd = new CultureInfo("") { NumberFormat = { NumberDecimalSeparator = ",", NumberGroupSeparator = ".", NegativeSign = "~" } };
        Assert.Equal(In(CultureInfo.InvariantCulture), In(odd));
    }

    [Theory]
    [InlineData(double.NaN, 0.01, 4)]
    [InlineData(double.PositiveInfinity, 0.01, 4)]
    [InlineData(double.NaN, 1, 0)]
    public void Values_that_are_not_finite_fail_and_are_counted(double bad, double share, int figures)
    {
        var sampler = new Drawn<double>(rng => rng.NextUniform() < share ? bad : Standard.Sample(rng));
        WrittenReport report = Of(path => SamplerReport.Write(path, sampler, SpecialMath.NormalCdf, Quick));

        Assert.False(report.Passed);
        Assert.Equal(figures, report.FigureIds.Length);
        int count = sampler.Samples(new Rng(0), Quick.Count).Count(x => !double.IsFinite(x));
        Assert.Contains(FormattableString.Invariant($"leave out {count:N0} values"), report.Html, StringComparison.Ordinal);
    }

    [Fact]
    public void Bad_input_is_named_and_nothing_is_written()
    {
        string path = Path.Combine(Path.GetTempPath(), Path.GetRandomFileName());
        static void Refused(string words, Action write) => Assert.Contains(words, Assert.ThrowsAny<ArgumentException>(write).Message, StringComparison.Ordinal);

        Refused("'path'", () => SamplerReport.Write(" ", Standard));
        Refused("is a folder", () => SamplerReport.Write(Path.GetTempPath(), Standard));
        Refused("'sampler'", () => SamplerReport.Write<double>(path, null!, x => x));
        Refused("'cdf'", () => SamplerReport.Write(path, Standard, cdf: null!));
        Refused("Count", () => SamplerReport.Write(path, Standard, new() { Count = 999 }));
        Refused("Is it a density", () => SamplerReport.Write(path, Standard, Standard.Density, Quick));
        Refused("min (2)", () => SamplerReport.WriteAgainstDensity(path, Standard, Standard.Density, 2, 1, Quick));
        Refused("not Single", () => SamplerReport.Write(path, new Drawn<float>(rng => rng.NextSingle()), x => x));
        Refused("index 0", () => SamplerReport.WritePairs(path, _ => (1, double.NaN)));
        Refused("C must be positive", () => RejectionScheme.Of(Standard.Density, Standard, double.NaN));
        Refused("negative or NaN", () => SamplerReport.Write(path, Standard, new() { Count = 1000, Rejection = RejectionScheme.Of(x => x, Standard, 1) }));
        Assert.False(File.Exists(path));
    }
}
