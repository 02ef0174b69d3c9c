using System.Globalization;
using System.Text.RegularExpressions;
using System.Xml.Linq;

namespace SamplerGen.Validation.Tests.Reports;

/// <summary>A report that was written to a file and read back.</summary>
internal sealed partial record WrittenReport(bool Passed, string Html)
{
    public static ReportOptions Quick { get; } = new() { Count = 20_000 };

    public XDocument Page { get; } = XDocument.Parse(Html);

    public string[] FigureIds => [.. Page.Descendants("figure").Select(figure => figure.Attribute("id")!.Value)];

    public static WrittenReport Of(Func<string, bool> write)
    {
        DirectoryInfo folder = Directory.CreateTempSubdirectory("samplergen-report-");
        try
        {
            string path = Path.Combine(folder.FullName, "new folder", "report.html");
            return new(write(path), File.ReadAllText(path));
        }
        finally
        {
            folder.Delete(recursive: true);
        }
    }

    public static double Number(string text) => double.Parse(text.Replace('−', '-'), CultureInfo.InvariantCulture);

    public XElement Figure(string id) => Page.Descendants("figure").Single(figure => figure.Attribute("id")!.Value == id);

    /// <summary>The number that a caption gives in place of the # in a phrase.</summary>
    public double Stated(string id, string phrase)
    {
        string caption = Figure(id).Element("figcaption")!.Value;
        Match match = Regex.Match(caption, Regex.Escape(phrase).Replace(@"\#", "(−?[0-9]+(?:[.][0-9]+)?)", StringComparison.Ordinal));
        Assert.True(match.Success, caption);
        return Number(match.Groups[1].Value);
    }

    /// <summary>The corners of a picture's shapes of one colour, read off its linear axes as a reader would.</summary>
    public (double X, double Y)[] Points(string id, string colour)
    {
        XElement picture = Figure(id).Elements().Single(element => element.Name.LocalName == "svg");
        XElement data = picture.Elements().Last();
        Func<double, double> x = Scale(picture, "middle", "x1"), y = Scale(picture, "end", "y1");
        return [.. data.Elements().Where(shape => IsColoured(shape, colour)).SelectMany(shape => Pair().Matches((string?)shape.Attribute("d") ?? ""))
            .Select(pair => (x(Number(pair.Groups[1].Value) + (double)data.Attribute("x")!), y(Number(pair.Groups[2].Value) + (double)data.Attribute("y")!)))];
    }

    /// <summary>The heights of the histogram's bars, in pixels.</summary>
    public double[] Bars() => [.. Figure("histogram").Descendants().Where(shape => shape.Name.LocalName == "rect" && IsColoured(shape, Chart.PaleBlue))
        .Select(bar => (double)bar.Attribute("height")!)];

    private static bool IsColoured(XElement shape, string colour)
    {
        string brief = $"#{colour[1]}{colour[3]}{colour[5]}";
        return shape.Attributes().Any(attribute => attribute.Value.ToLowerInvariant() is var value && (value == colour || value == brief));
    }

    // Each label follows its grid line.
    private static Func<double, double> Scale(XElement picture, string anchor, string coordinate)
    {
        (double Pixel, double Value)[] ticks = [.. picture.Elements()
            .Where(text => (string?)text.Attribute("text-anchor") == anchor && char.IsDigit(text.Value.TrimStart('−')[0]))
            .Select(text => ((double)((XElement)text.PreviousNode!).Attribute(coordinate)!, Number(text.Value)))];
        return pixel => ticks[0].Value + ((pixel - ticks[0].Pixel) / (ticks[^1].Pixel - ticks[0].Pixel) * (ticks[^1].Value - ticks[0].Value));
    }

    [GeneratedRegex("[ML](-?[0-9.]+) (-?[0-9.]+)")]
    private static partial Regex Pair();
}
