using System.Xml.Linq;

namespace SamplerGen.Validation;

/// <summary>
/// The axes, grid and key of a picture. They are SVG text, which the reader's browser sets: Skia would leave them blank
/// on a machine without fonts, and lay them out differently on every other.
/// </summary>
internal sealed class ChartFrame
{
    private const int Top = 34, Bottom = 48, Right = 24;
    private const double CharacterWidth = 7.6;
    private static readonly XNamespace Svg = "http://www.w3.org/2000/svg";

    private readonly List<XElement> parts = [];
    private readonly int width, height, left;
    private double keyEnd;

    public ChartFrame(Axis x, string xTitle, Axis y, string yTitle, int width, int height)
    {
        (this.width, this.height) = (width, height);
        List<(double Place, string Label)> rows = y.Ticks(_ => 26.0 / DataHeight);
        left = 36 + (int)(CharacterWidth * rows.Select(tick => tick.Label.Length).Append(4).Max());
        keyEnd = 66;
        foreach ((double place, string label) in rows)
        {
            double at = Top + ((1 - place) * DataHeight);
            parts.AddRange([Rule(left, at, width - Right, at, "#e6e6e6", 1), Text(label, left - 6, at + 4, "end")]);
        }

        foreach ((double place, string label) in x.Ticks(length => (length + 2) * CharacterWidth / DataWidth))
        {
            double at = left + (place * DataWidth), half = label.Length * CharacterWidth / 2;
            parts.AddRange([Rule(at, Top, at, height - Bottom, "#e6e6e6", 1), Text(label, Math.Min(at, width - half), height - Bottom + 18, "middle")]);
        }

        XElement side = Text(y.Title(yTitle), -(Top + (DataHeight / 2)), 16, "middle");
        side.SetAttributeValue("transform", "rotate(-90)");
        parts.AddRange([side, Text(x.Title(xTitle), left + (DataWidth / 2), height - 9, "middle")]);
    }

    public int DataWidth => width - left - Right;

    public int DataHeight => height - Top - Bottom;

    public void AddKey(string name, string colour, double size, bool isDot)
    {
        parts.AddRange([Rule(keyEnd + (isDot ? 11.9 : 0), 16, keyEnd + (isDot ? 12 : 16), 16, colour, size), Text(name, keyEnd + 23, 20, "start")]);
        keyEnd += 42 + (0.92 * CharacterWidth * name.Length);
    }

    public XElement Around(IEnumerable<XElement> shapes, string description) => Element(
        "svg",
        [("viewBox", FormattableString.Invariant($"0 0 {width} {height}")), ("width", width), ("height", height), ("role", "img"),
            ("aria-label", description), ("font-family", "Helvetica, Arial, sans-serif"), ("font-size", 13)],
        Element("rect", [("width", width), ("height", height), ("fill", "white")]),
        parts,
        Element("rect", [.. DataArea(), ("fill", "none"), ("stroke", Chart.Grey)]),
        Element("svg", DataArea(), shapes));

    private static XElement Text(string text, double x, double y, string anchor) =>
        Element("text", [("x", x), ("y", y), ("text-anchor", anchor)], text);

    private static XElement Rule(double x1, double y1, double x2, double y2, string colour, double size) => Element(
        "line", [("x1", x1), ("y1", y1), ("x2", x2), ("y2", y2), ("stroke", colour), ("stroke-width", size), ("stroke-linecap", "round")]);

    private static XElement Element(string name, (string Name, object Value)[] attributes, params object[] content) =>
        new(Svg + name, attributes.Select(item => new XAttribute(item.Name, item.Value is double number ? Math.Round(number, 1) : item.Value)), content);

    private (string, object)[] DataArea() => [("x", left), ("y", Top), ("width", DataWidth), ("height", DataHeight)];
}
