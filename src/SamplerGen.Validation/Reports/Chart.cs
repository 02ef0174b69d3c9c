using System.Globalization;
using System.Text.RegularExpressions;
using System.Xml.Linq;
using ScottPlot;

namespace SamplerGen.Validation;

/// <summary>One picture, as SVG. ScottPlot draws the data, and <see cref="ChartFrame"/> the text around it.</summary>
internal sealed partial class Chart : IDisposable
{
    public const string Blue = "#2b7bba", PaleBlue = "#a9cbe6", Orange = "#e08214", Black = "#222222", Grey = "#8c8c8c", Red = "#d0021b";

    private readonly Plot plot = new();
    private readonly ChartFrame frame;
    private readonly Axis x, y;

    public Chart(Axis x, string xTitle, Axis y, string yTitle, int width = 560, int height = 380)
    {
        (this.x, this.y) = (x, y);
        frame = new(x, xTitle, y, yTitle, width, height);
        plot.Layout.Frameless();
        plot.HideGrid();
        plot.FigureBackground.Color = plot.DataBackground.Color = Colors.Transparent;
    }

    /// <summary>Joins the points in order, and leaves a gap at a NaN.</summary>
    public void Line(IEnumerable<(double X, double Y)> points, string colour, string? name, float width = 2) =>
        Stroke([.. points.Select(Place)], colour, name, width, isDot: false);

    // Short strokes with round ends share one path, which takes a quarter of the bytes that as many markers would.
    public void Dots(IEnumerable<(double X, double Y)> points, string colour, string? name, float size = 4) => Stroke(
        [.. points.Where(point => x.Holds(point.X) && y.Holds(point.Y)).Select(Place).Distinct()
            .SelectMany(point => new[] { point, new(point.X + 3e-4, point.Y), Coordinates.NaN })],
        colour, name, size, isDot: true);

    public void Bars(IEnumerable<(double From, double To, double Height)> bars, string colour, string name)
    {
        double floor = y.Place(0);
        plot.Add.Bars(bars.Where(bar => bar.Height != 0).Select(bar => new Bar
        {
            Position = (x.Place(bar.From) + x.Place(bar.To)) / 2,
            Size = 0.88 * (x.Place(bar.To) - x.Place(bar.From)),
            ValueBase = floor,
            Value = y.Place(bar.Height),
            FillColor = Color.FromHex(colour),
            LineWidth = 0,
        }).ToList());
        frame.AddKey(name, colour, 10, isDot: true);
    }

    public XElement ToSvg(string description)
    {
        plot.Axes.SetLimits(0, 1, 0, 1);
        string svg = LongFraction().Replace(
            plot.GetSvgXml(frame.DataWidth, frame.DataHeight),
            match => double.Parse(match.Value, CultureInfo.InvariantCulture).ToString("0.#", CultureInfo.InvariantCulture));

        // The frame clips the data. Skia's own clip paths have ids, which could clash within a page.
        return frame.Around(
            XElement.Parse(svg).Descendants().Where(shape => !shape.HasElements && shape.Parent!.Name.LocalName != "clipPath" && shape.Name.LocalName is "path" or "rect"),
            description);
    }

    public void Dispose() => plot.Dispose();

    [GeneratedRegex(@"[0-9]+\.[0-9]{2,}(e-?[0-9]+)?")]
    private static partial Regex LongFraction();

    private Coordinates Place((double X, double Y) point) => new(x.Place(point.X), y.Place(point.Y));

    private void Stroke(Coordinates[] places, string colour, string? name, float width, bool isDot)
    {
        if (places.Length == 0)
        {
            return;
        }

        ScottPlot.Plottables.Scatter line = plot.Add.ScatterLine(places, Color.FromHex(colour));
        line.LineWidth = width;
        line.LineStyle.Rounded = true;
        if (name is not null)
        {
            frame.AddKey(name, colour, isDot ? 7 : width, isDot);
        }
    }
}
