using System.Globalization;

namespace SamplerGen.Compiler.Tests.Proving;

/// <summary>A density and its envelope as C# expressions, with the supremum of their ratio.</summary>
internal sealed record CorpusPair(string Name, string Argument, bool IsLog, string Min, string Max, string Density, string Envelope, string Inverse, double Supremum)
{
    /// <summary>The rows of corpus.tsv.</summary>
    public static IReadOnlyList<CorpusPair> All { get; } =
    [
        .. File.ReadLines(Path.Combine(AppContext.BaseDirectory, "Proving", "corpus.tsv"))
            .Where(line => !line.StartsWith('#'))
            .Select(line => line.Split('\t'))
            .Select(row => new CorpusPair(row[0], row[1], bool.Parse(row[2]), row[3], row[4], row[5], row[6], row[7], double.Parse(row[8], CultureInfo.InvariantCulture))),
    ];

    /// <summary>The type without its attributes.</summary>
    public string Untagged => $$"""
        partial class {{Name}}
        {
            static double Density({{Parameter}}) => {{Density}};
            static double Envelope({{Parameter}}) => {{Envelope}};
            static {{Argument}} Inverse(double u) => {{Inverse}};
        }
        """;

    private string Parameter => Argument == "double" ? "double x" : Argument + " k";

    /// <summary>The sampler type, with C at the given multiple of the supremum.</summary>
    public string Source(double factor) => $"""
        [AcceptanceRejection(nameof(Density), Envelope = nameof(Envelope), EnvelopeInverseCdf = nameof(Inverse),
            C = {(factor * Supremum).ToString("E16", CultureInfo.InvariantCulture)}{(IsLog ? ", IsLog = true" : "")})]
        [Support({Min}, {Max})]
        {Untagged}
        """;
}
