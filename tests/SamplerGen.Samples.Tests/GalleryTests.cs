using System.Globalization;
using System.Text.RegularExpressions;
using System.Xml.Linq;

namespace SamplerGen.Samples.Tests;

public sealed partial class GalleryTests : IDisposable
{
    private readonly string folder = Directory.CreateTempSubdirectory("samplergen-gallery-").FullName;

    public void Dispose() => Directory.Delete(folder, recursive: true);

    [Fact]
    public async Task Every_example_has_a_report_and_only_the_wrong_one_fails()
    {
        Sample gallery = await Sample.RunAsync("Gallery", folder);

        Dictionary<string, Match> lines = Line().Matches(gallery.Output).ToDictionary(line => line.Groups["name"].Value);
        double Read(string name, string part) => double.Parse(lines[name].Groups[part].Value, CultureInfo.InvariantCulture);
        Assert.Equal(["gamma-wrong"], lines.Keys.Where(name => lines[name].Groups["verdict"].Value == "FAILED"));
        Assert.Equal(["gamma-wrong"], lines.Keys.Where(name => Math.Abs(Read(name, "estimate") - Read(name, "exact")) > 5 * Read(name, "error")));
        Assert.Equal(0.2132, Read("gamma-wrong", "estimate"), 5 * Read("gamma-wrong", "error"));
        Assert.Equal([0.23214, 0.33799, 0, 0.8], new[] { "gamma", "power-4", "cloud-0", "cloud-0.8" }.Select(name => Read(name, "exact")));
        Assert.All(lines.Keys, name => Assert.Contains(name, gallery.Progress, StringComparison.Ordinal));

        XDocument index = XDocument.Load(Path.Combine(folder, "index.html"));
        string[] linked = [.. index.Descendants().Attributes().Where(link => link.Name.LocalName is "href" or "src").Select(link => link.Value)];
        Assert.Equal(Directory.GetFiles(folder).Select(Path.GetFileName).Order(), linked.Append("index.html").Distinct().Order());
        Assert.Equal(lines.Keys.Select(name => $"{name}.html").Order(), linked.Where(link => link.EndsWith(".html", StringComparison.Ordinal)).Distinct().Order());
    }

    [GeneratedRegex(@"^  (?<name>\S+) +(?<verdict>passed|FAILED)? .* (?<estimate>-?[0-9.]+) \S+ (?<error>[0-9.]+) +exact (?<exact>[0-9.]+)", RegexOptions.Multiline)]
    private static partial Regex Line();
}
