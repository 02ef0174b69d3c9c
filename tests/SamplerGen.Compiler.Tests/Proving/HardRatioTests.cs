using System.Globalization;
using SamplerGen.Compiler.Tests.Support;

namespace SamplerGen.Compiler.Tests.Proving;

/// <summary>Ratios whose verdict follows from calculus, and that plain interval arithmetic cannot settle.</summary>
public sealed class HardRatioTests
{
    private const string Line = "double.NegativeInfinity, double.PositiveInfinity", Half = "0, double.PositiveInfinity", Unit = "0, 1";

    [Theory]
    [InlineData("Exp(-x / 3)", "Exp(-x * (1.0 / 3))", Half, "1")]
    [InlineData("Exp(-x) / Pow(1 + Exp(-x), 2)", "1 / Pow(Cosh(x / 2), 2)", Line, "0.25")]
    [InlineData("Exp(-x) / Pow(1 + Exp(-x), 2)", "Exp(-Abs(x))", Line, "1")]
    [InlineData("1 - Tanh(x) * Tanh(x)", "Exp(-2 * Abs(x))", Line, "4")]
    [InlineData("Exp(-2 * Log(1 + x * x))", "Pow(1 + x * x, -2)", Line, "1")]
    [InlineData("Exp(-(x - 1) * (x - 1) / 2)", "Exp(-x * x / 4)", Line, "1.6487212707001282")]
    [InlineData("Exp(-0.5 * Pow((x - 3) / 2, 2))", "Exp(-(x - 3) * (x - 3) / 8)", Line, "1")]
    [InlineData("1 / (4 + x * x)", "1 / (1 + x * x)", Line, "1")]
    [InlineData("Pow(Sin(x) / x, 2)", "Min(1, 1 / (x * x))", Line, "1")]
    [InlineData("(1 - Cos(x)) / (x * x)", "Min(0.5, 2 / (x * x))", Line, "1")]
    [InlineData("Exp(-x) * (1 + Sin(50 * x))", "Exp(-x)", Half, "2")]
    [InlineData("Exp(-Floor(x))", "Exp(-x)", Half, "2.718281828459046")]
    [InlineData("Log(1 + x) / x", "1", Unit, "1")]
    [InlineData("1 / Sqrt(1 - x * x)", "1 / Sqrt(1 - x)", Unit, "1")]
    [InlineData("-x * Log(x)", "1", Unit, "0.36787944117144233")]
    [InlineData("Max(0, 1 - Abs(x))", "Exp(-Abs(x))", Line, "1")]
    [InlineData("Pow(1 - Exp(-x), -0.5) * Exp(-x)", "x < 1 ? Pow(x, -0.5) : Exp(1 - x)", Half, "1")]
    public async Task A_bound_that_touches_is_proved_and_one_just_below_is_refuted(string density, string envelope, string support, string bound)
    {
        Assert.Equal("", await Report(density, envelope, support, bound));
        Assert.StartsWith("SMP011", await Report(density, envelope, support, bound + " * 0.9999"), StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("Exp(-(x - 1) * (x - 1) / 2)", "Exp(-x * x / 2)", Line, "x → ∞")]
    [InlineData("Exp(-Abs(x))", "x > 0 ? Exp(-x) : Exp(1.0001 * x)", Line, "x → -∞")]
    [InlineData("Log(2 + x) * Exp(-x)", "Exp(-x)", Half, "x → ∞")]
    [InlineData("Pow(1 + x * x, -0.9)", "1 / (1 + x * x)", Line, "x → ∞")]
    [InlineData("-Log(x)", "1", Unit, "x → 0")]
    [InlineData("1 / Sqrt(1 - x)", "1", Unit, "x → 1")]
    [InlineData("1 / Sqrt(Abs(x - 0.3))", "1", Unit, "x → 0.3")]
    [InlineData("1", "2 * x", Unit, "x → 0")]
    [InlineData("1", "x < 0.5 ? 2 : 0", Unit, "the envelope is not")]
    public async Task A_ratio_without_a_bound_is_refused(string density, string envelope, string support, string where)
    {
        string report = await Report(density, envelope, support, "10");

        Assert.StartsWith("SMP012", report, StringComparison.Ordinal);
        Assert.Contains(where, report, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("1 / (1 + 1e20 * (x - 0.3) * (x - 0.3))", "1", Unit, "0.5", "works is 1")]
    [InlineData("1 / Cosh(x)", "Exp(-x)", Half, "1.999999", "at x = 10, F(x) / G(x) is 2, and C is 1.999999. The smallest C that works is 2")]
    [InlineData("Exp(-x) * (x > 2000 && x < 2001 ? 3 : 1)", "Exp(-x)", Half, "2", "works is 3")]
    [InlineData("Exp(-(x - 1e6) * (x - 1e6) / 2e-4)", "1 / (1 + x * x)", Line, "1e11", "works is 1e12")]
    public async Task A_narrow_or_distant_peak_is_found(string density, string envelope, string support, string bound, string least) =>
        Assert.EndsWith(least, await Report(density, envelope, support, bound), StringComparison.Ordinal);

    [Theory]
    [InlineData("Exp(-rate * x)", "1", "1", "'rate', which is known only at run time")]
    [InlineData("BitIncrement(x)", "1", "2", "'BitIncrement', which is opaque")]
    [InlineData("x > 0.9 ? throw new InvalidOperationException() : 1.0", "1", "1", "may throw")]
    [InlineData("1", "x > 0 ? 1 : 0", "1", "single point x = 0")]
    public async Task What_is_not_proved_is_said(string density, string envelope, string bound, string reason)
    {
        string report = await Report(density, envelope, Unit, bound);

        Assert.StartsWith("SMP014", report, StringComparison.Ordinal);
        Assert.Contains(reason, report, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("1 - x * x / 2", "")]
    [InlineData("1 - x * x / 2.001", "SMP024")]
    [InlineData("Abs(x - 0.4) < 1e-8 ? 1 : 0", "SMP024")]
    public async Task A_squeeze_is_held_under_the_density(string squeeze, string id) =>
        Assert.Equal(id, (await Report("Exp(-x * x / 2)", "2 / (2 + x * x)", Line, "1", squeeze)).Split(':')[0]);

    // The proposal is opaque, so that only the prover has anything to say.
    private static async Task<string> Report(string density, string envelope, string support, string bound, string? squeeze = null)
    {
        var diagnostics = await TestBuild.Of($$"""
            using static System.Math;

            [AcceptanceRejection(nameof(F), Envelope = nameof(G), Proposal = nameof(Source), C = {{bound}}{{(squeeze is null ? "" : ", Squeeze = nameof(S)")}})]
            [Support({{support}})]
            partial class Subject(double rate, ISampler<double> source)
            {
                ISampler<double> Source => source;
                double F(double x) => {{density}};
                double G(double x) => {{envelope}};
                double S(double x) => {{squeeze ?? "rate"}};
            }
            """).AnalyzeAsync();
        return string.Join('\n', diagnostics.Where(diagnostic => diagnostic.Id is "SMP011" or "SMP012" or "SMP013" or "SMP014" or "SMP024")
            .Select(diagnostic => $"{diagnostic.Id}: {diagnostic.GetMessage(CultureInfo.InvariantCulture)}"));
    }
}
