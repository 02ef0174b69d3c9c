using System.Numerics;
using System.Xml.Linq;
using SamplerGen;
using SamplerGen.Distributions;
using SamplerGen.Validation;

namespace Gallery;

/// <summary>A folder of reports, and the index that lists each with an estimate and its exact answer.</summary>
internal sealed class Exhibition(string folder)
{
    private const int Values = 50_000, Draws = 1_000_000, Seed = 1;

    private readonly List<XElement> rows = [];
    private readonly List<XElement> pictures = [];
    private int reports;

    public void Begin(string heading)
    {
        Console.WriteLine($"\n{heading}");
        rows.Add(new("tr", new[] { heading, "Tests", "Quantity", "Estimate", "Exact" }.Select(cell => new XElement("th", cell))));
    }

    public void AddCdf<T>(string name, string title, ISampler<T> sampler, Func<T, double> cdf, Quantity quantity)
        where T : struct, INumber<T>, IMinMaxValue<T>
    {
        bool passed = SamplerReport.Write(Start(name), sampler, cdf, new() { Title = title, Count = Values });
        List(name, title, passed, sampler, quantity);
    }

    public void AddDensity<T>(
        string name, string title, ISampler<T> sampler, Func<T, double> density, Quantity quantity, T? min = null, T? max = null, RejectionScheme? rejection = null)
        where T : struct, INumber<T>, IMinMaxValue<T>
    {
        bool passed = SamplerReport.WriteAgainstDensity(Start(name), sampler, density, min, max, new() { Title = title, Count = Values, Rejection = rejection });
        List(name, title, passed, sampler, quantity);
    }

    /// <summary>Adds the cloud of two standard normals, and estimates their correlation as the mean of their product.</summary>
    public void AddCloud(string name, double correlation)
    {
        string title = $"Bivariate normal, correlation {correlation}";
        var normal = new MultivariateNormal([0, 0], new[,] { { 1, correlation }, { correlation, 1 } });
        (double X, double Y) Pair(Rng rng)
        {
            Span<double> pair = stackalloc double[2];
            normal.Sample(rng, pair);
            return (pair[0], pair[1]);
        }

        SamplerReport.WritePairs(Start(name), Pair, new() { Title = title, Count = Values });
        Estimate product = MonteCarlo.Estimate(rng => Pair(rng) switch { var (x, y) => x * y }, Draws, Seed);
        List(name, title, "", "correlation", product, correlation);
    }

    /// <summary>Saves one picture of a report as a file of its own, and shows it in the index.</summary>
    public void SavePicture(string name, string figure, string file)
    {
        XDocument report = XDocument.Load(Path.Combine(folder, $"{name}.html"));
        XElement picture = report.Descendants("figure").Single(element => (string?)element.Attribute("id") == figure)
            .Elements().Single(element => element.Name.LocalName == "svg");
        File.WriteAllText(Path.Combine(folder, file), picture.ToString(SaveOptions.DisableFormatting) + "\n");
        string title = report.Descendants("h1").Single().Value;
        pictures.Add(new("figure", new XElement("img", new XAttribute("src", file), new XAttribute("alt", title)), new XElement("figcaption", Link(name, title))));
    }

    public string WriteIndex()
    {
        string path = Path.GetFullPath(Path.Combine(folder, "index.html"));
        File.WriteAllText(path, $$"""
            <!DOCTYPE html>
            <html lang="en"><head><meta charset="utf-8" /><meta name="viewport" content="width=device-width" /><title>SamplerGen gallery</title>
            <style>
            body{font:15px/1.5 Helvetica,Arial,sans-serif;max-width:960px;margin:24px auto;padding:0 16px}
            th,td{text-align:left;padding-right:24px}th{padding-top:18px}
            main{display:grid;grid-template-columns:1fr 1fr;text-align:center;margin-top:24px}figure{margin:8px}figure:first-child{grid-column:span 2}img{max-width:100%}
            </style>
            </head><body><h1>SamplerGen gallery</h1>
            <table>{{string.Concat(rows)}}</table>
            <main>{{string.Concat(pictures)}}</main>
            </body></html>
            """);
        return path;
    }

    private static XElement Link(string name, string title) => new("a", new XAttribute("href", $"{name}.html"), title);

    private string Start(string name)
    {
        // On a terminal, the line of results writes over this one.
        Console.Error.Write($"  report {++reports}: {name}{(Console.IsErrorRedirected || Console.IsOutputRedirected ? '\n' : '\r')}");
        return Path.Combine(folder, $"{name}.html");
    }

    private void List<T>(string name, string title, bool passed, ISampler<T> sampler, Quantity quantity)
        where T : INumber<T>
    {
        Estimate estimate = MonteCarlo.Estimate(sampler, x => quantity.Of(double.CreateChecked(x)), Draws, Seed);
        List(name, title, passed ? "passed" : "FAILED", quantity.Name, estimate, quantity.Exact);
    }

    private void List(string name, string title, string verdict, string quantity, Estimate estimate, double exact)
    {
        string estimated = $"{estimate.Mean:F5} ± {estimate.StandardError:F5}";
        Console.WriteLine($"  {name,-19}{verdict,-8}{quantity,-12}{estimated,18}   exact {exact:F5}");
        object[] cells = [Link(name, title), verdict, quantity, estimated, $"{exact:F5}"];
        rows.Add(new("tr", cells.Select(cell => new XElement("td", cell))));
    }
}
