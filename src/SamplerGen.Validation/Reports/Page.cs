using System.Xml.Linq;

namespace SamplerGen.Validation;

/// <summary>The HTML around the pictures. It is built as an XML tree, so that no text can become markup.</summary>
internal static class Page
{
    // The writer would escape a child selector's ">", which HTML does not read back within a style element.
    private const string Style = """
        body{font:15px/1.45 Helvetica,Arial,sans-serif;color:#222;background:#fff;max-width:1160px;margin:24px auto;padding:0 16px}
        h1{font-size:26px;margin:0;overflow-wrap:anywhere}h2{font-size:17px;margin:0}
        main{display:flex;flex-wrap:wrap;gap:24px 32px;margin-top:24px}figure{margin:0;max-width:560px}
        #rejection,section{max-width:none;width:100%}section{overflow-x:auto}p{margin:6px 0}figcaption{color:#555;max-width:860px}svg[role]{max-width:100%;height:auto}
        table{border-collapse:collapse;margin:8px 0}th,td{padding:3px 28px 3px 0;border-bottom:1px solid #ddd;text-align:left}
        td:nth-child(-n+4){white-space:nowrap}.pass{color:#17702e}.fail{color:#d0021b;font-weight:bold}
        """;

    public static XElement Figure(string id, string heading, Chart chart, string caption, params object?[] more) =>
        new("figure", new XAttribute("id", id), new XElement("h2", heading), chart.ToSvg(heading), new XElement("figcaption", caption, more));

    public static XElement Verdict(string tag, bool passed, string text) =>
        new(tag, new XAttribute("class", passed ? "pass" : "fail"), Markup.Printable(text));

    public static XElement Table(string id, string[] headings, IEnumerable<object[]> rows) => new(
        "table",
        new XAttribute("id", id),
        new XElement("tr", headings.Select(heading => new XElement("th", heading))),
        rows.Select(row => new XElement("tr", row.Select(cell => cell as XElement ?? new XElement("td", cell)))));

    /// <summary>Refuses a path before any values are drawn.</summary>
    public static void CheckPath(string path)
    {
        ArgumentException.ThrowIfNullOrWhiteSpace(path);
        if (Directory.Exists(path) || Path.EndsInDirectorySeparator(path))
        {
            throw new ArgumentException($"'{path}' is a folder. Name a file, such as '{Path.Combine(path, "report.html")}'.", nameof(path));
        }
    }

    public static void Write(string path, string title, IEnumerable<XElement?> summary, IEnumerable<XElement?> figures)
    {
        title = Markup.Printable(title);
        var html = new XElement(
            "html",
            new XAttribute("lang", "en"),
            new XElement(
                "head",
                new XElement("meta", new XAttribute("charset", "utf-8")),
                new XElement("meta", new XAttribute("name", "viewport"), new XAttribute("content", "width=device-width")),
                new XElement("link", new XAttribute("rel", "icon"), new XAttribute("href", "data:,")),
                new XElement("title", title),
                new XElement("style", Style.ReplaceLineEndings(""))),
            new XElement("body", new XElement("h1", title), summary, new XElement("main", figures)));
        Directory.CreateDirectory(Path.GetDirectoryName(Path.GetFullPath(path)) ?? ".");
        File.WriteAllText(path, $"<!DOCTYPE html>\n{html.ToString(SaveOptions.DisableFormatting)}\n");
    }
}
