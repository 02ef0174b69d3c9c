using System.Globalization;
using Microsoft.CodeAnalysis;
using SamplerGen.Compiler.Tests.Support;

namespace SamplerGen.Compiler.Tests.HardSources;

/// <summary>Awkward constants in formulas, bounds and options, built under cultures that write numbers and change case in their own ways.</summary>
public sealed class ConstantTests
{
    private static readonly string[] Formulas =
    [
        """
        $TAG partial class Subject(double Index = -1.5)
        {
            $MORE
            double Power(double x) => x < double.NegativeInfinity || x > double.PositiveInfinity ? double.NaN
                : 1 / (Index * -0.0) > 0 && Index * 1e-320 < 0 && Index > -2.5 ? 0.5 - Index : 7;
            double F($ARG x) => $FORMULA(Power(x))$;
        }
        """,
    ];

    // Each has the density eˣ, or the mass 2ᵏ, between two bounds. The inverse CDFs are those of the same bounds.
    private static readonly (string Name, string Tag, string Members)[] Methods =
    [
        ("Inverse", "InverseTransform(nameof(Q))", ""),
        ("Rejection", "AcceptanceRejection(nameof(F), Envelope = nameof(F), EnvelopeInverseCdf = nameof(Q), C = 1.125)", ""),
        ("FromDensity", "NumericalInversion(nameof(F), Center = -0.5, Tolerance = 1.5e-9)", ""),
        ("FromCdf", "NumericalInversion(Cdf = nameof(F))", ""),
        ("Concave", "LogConcave(nameof(L), Center = -0.5)", "double L(double x) => ONE * x;"),
        ("Ratio", "RatioOfUniforms(nameof(F), UMax = 1.5, VMin = -1.5, VMax = 0.5)", ""),
        ("Alias", "Discrete(nameof(P))", "double P(int k) => Math.Pow(2 * ONE, k);"),
        ("Combined", "Transformation(nameof(Q), nameof(Source))", "static readonly UnitSource Source = new();"),
    ];

    // The means are those of a truncated exponential and a truncated geometric distribution.
    private static readonly (string Min, string Max, double Mean, double WholeMean)[] Bounds =
    [
        ("double.NegativeInfinity", "-0.0", -1, -1),
        ("-1.5", "1e-320", -1 + (1.5 / (Math.Exp(1.5) - 1)), -1.0 / 3),
    ];

    // With a parameter a table is built at run time, and without one in the compiler.
    private static readonly string[] Ones = ["1", "one"];

    private static readonly string Bounded = "using System; using SamplerGen;\n" + string.Concat(
        from method in Methods
        from place in Enumerable.Range(0, Bounds.Length)
        from one in Ones
        select $$"""
            [{{method.Tag}}, Support(Limits{{place}}.Min, Limits{{place}}.Max)]
            partial class {{method.Name}}{{place}}{{one}}
            {
                readonly double one;
                public {{method.Name}}{{place}}{{one}}() => one = 1 + 0 * one;
                double F(double x) => Math.Exp(ONE * x);
                double Q(double u) => ONE * Math.Log(Math.Exp(Limits{{place}}.Min) + u * (1 - Math.Exp(Limits{{place}}.Min)));
                {{method.Members}}
            }

            """.Replace("ONE", one, StringComparison.Ordinal))
        + string.Concat(Bounds.Select((bounds, place) => $"static class Limits{place} {{ public const double Min = {bounds.Min}, Max = {bounds.Max}; }}"));

    private static readonly Lazy<Task<(TestBuild Build, IReadOnlyList<Diagnostic> Found)>> Invariant = new(() => BuildAsync(""));

    [Fact]
    public async Task Infinite_negative_and_tiny_bounds_hold()
    {
        TestBuild build = (await Invariant.Value).Build;
        foreach (var (name, bounds) in from method in Methods from place in Enumerable.Range(0, Bounds.Length) from one in Ones select ($"{method.Name}{place}{one}", Bounds[place]))
        {
            if (name.StartsWith("Alias", StringComparison.Ordinal))
            {
                Matrix.AssertMean(build.Sampler<int>(name), k => k, bounds.WholeMean);
            }
            else
            {
                Matrix.AssertMean(build.Sampler<double>(name), x => x, bounds.Mean);
            }
        }
    }

    [Theory]
    [InlineData("de-DE")]
    [InlineData("sv-SE")]
    [InlineData("tr-TR")]
    public async Task A_culture_changes_neither_the_code_nor_the_messages(string culture)
    {
        static IEnumerable<string> Texts((TestBuild Build, IReadOnlyList<Diagnostic> Found) result) =>
            result.Build.Run.GeneratedSources.Select(file => file.HintName + file.SourceText).Concat(result.Found.Select(found => found.GetMessage(CultureInfo.InvariantCulture)));

        Assert.Equal(",", new CultureInfo(culture).NumberFormat.NumberDecimalSeparator);
        Assert.Equal(Texts(await Invariant.Value), Texts(await BuildAsync(culture)));
    }

    private static async Task<(TestBuild, IReadOnlyList<Diagnostic>)> BuildAsync(string culture)
    {
        // The culture belongs to this asynchronous flow, and ends with it.
        CultureInfo.CurrentCulture = CultureInfo.CurrentUICulture = new CultureInfo(culture);
        return await Matrix.RunAsync("return [(new Subject(), 2)];", Formulas, once: Bounded);
    }
}
