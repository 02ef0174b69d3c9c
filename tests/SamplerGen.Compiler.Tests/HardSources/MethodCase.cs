using System.Text.RegularExpressions;

namespace SamplerGen.Compiler.Tests.HardSources;

/// <summary>
/// One method attribute, with a formula in x and a power P. For P = 2 it gives the density 2x on [0, 1], or for
/// integers the mass k / 6 on 0 to 3. A template places it with <c>$TAG</c>, <c>$ARG</c>, <c>$FORMULA(P)$</c> and <c>$MORE</c>.
/// </summary>
internal sealed partial record MethodCase(string Name, string Tag, string Formula, string More = "", bool IsInteger = false)
{
    private const string Math = "global::System.Math", Unit = "[global::SamplerGen.Support(0, 1)]";
    private const string Source = "private static readonly global::UnitSource Source = new global::UnitSource();";
    private const string Root = Math + ".Pow(x, 1.0 / (P))", Density = Math + ".Pow(x, (P) - 1.0)";

    public static IReadOnlyList<MethodCase> All { get; } =
    [
        new("Inverse", "InverseTransform(nameof(F))]", Root),
        new("Rejection", "AcceptanceRejection(nameof(F), Envelope = nameof(Flat), EnvelopeInverseCdf = nameof(Same), C = 1)]" + Unit, Density,
            "private static double Flat(double x) => 1; private static double Same(double u) => u;"),
        new("Proposed", "AcceptanceRejection(nameof(F), Envelope = nameof(Flat), Proposal = nameof(Source), Vectorize = false)]" + Unit, Density,
            "private static double Flat(double x) => 1; " + Source),
        new("FromDensity", "NumericalInversion(nameof(F))]" + Unit, Density),
        new("FromCdf", "NumericalInversion(Cdf = nameof(F))]" + Unit, Math + ".Pow(x, P)"),
        new("Concave", "LogConcave(nameof(F))]" + Unit, "((P) - 1.0) * " + Math + ".Log(x)"),
        new("Ratio", "RatioOfUniforms(nameof(F))]" + Unit, Density),
        new("Alias", "Discrete(nameof(F))][global::SamplerGen.Support(0, 3)]", Density, IsInteger: true),
        new("Combined", "Transformation(nameof(F), nameof(Source))]", Root, Source),
    ];

    /// <summary>The mean when P is this power.</summary>
    public double Mean(double power) => IsInteger
        ? Enumerable.Range(1, 3).Sum(k => System.Math.Pow(k, power)) / Enumerable.Range(1, 3).Sum(k => System.Math.Pow(k, power - 1))
        : power / (power + 1);

    public string Fill(string template) => FormulaMark().Replace(template, match => Formula.Replace("(P)", $"({match.Groups[1].Value})", StringComparison.Ordinal)
            .Replace(", P)", $", {match.Groups[1].Value})", StringComparison.Ordinal))
        .Replace("$TAG", "[global::SamplerGen." + Tag, StringComparison.Ordinal)
        .Replace("$ARG", IsInteger ? "int" : "double", StringComparison.Ordinal)
        .Replace("$MORE", More, StringComparison.Ordinal)
        .Replace("$NAME", Name, StringComparison.Ordinal);

    [GeneratedRegex(@"\$FORMULA\((.*?)\)\$")]
    private static partial Regex FormulaMark();
}
