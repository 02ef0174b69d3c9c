using System.Globalization;

namespace SamplerGen.Compiler.Tests.Proving;

/// <summary>The classic acceptance–rejection examples, right and wrong. Each smallest C is exact or rounded up.</summary>
public sealed class WorkedExampleTests
{
    private const string Infinity = "double.PositiveInfinity", MinusInfinity = "double.NegativeInfinity";
    private const string Gamma = "Math.Pow(5.6, 1.3) * Math.Pow(x, 1.3 - 1) * Math.Exp(-5.6 * x) / SpecialMath.Gamma(1.3)";
    private const string Normal = "Math.Exp(-x * x / 2) / Math.Sqrt(2 * Math.PI)", Cauchy = "1 / (Math.PI * (1 + x * x))";

    private static readonly Dictionary<string, CorpusPair> Pairs = new CorpusPair[]
    {
        UnderExponential("Gamma", Gamma, "4"),
        UnderExponential("GammaByMathNet", Gamma.Replace("SpecialMath", "MathNet.Numerics.SpecialFunctions", StringComparison.Ordinal), "4"),
        UnderExponential("GammaAtItsOwnRate", Gamma, "5.6"),
        UnderExponential("GammaDrawnWrongly", Gamma, "4") with { Inverse = "-Math.Log(u) / 5.6" },
        UnderExponential("GammaHalf", "Math.Pow(x, -0.5) * Math.Exp(-x) / SpecialMath.Gamma(0.5)", "1"),
        UnderExponential("NormalUnderExponential", Normal, "1") with { Min = MinusInfinity },
        UnderUniform("Beta22", "6 * x * (1 - x)"),
        UnderUniform("NotNormalised", "x * (1 - x)"),
        UnderUniform("Beta26", "42 * x * Math.Pow(1 - x, 5)"),
        UnderUniform("Spike", "1 + Math.Exp(-Math.Pow((x - 0.7312) / 1e-7, 2))"),
        OnTheLine("NormalUnderCauchy", Normal, Cauchy, "Math.Tan(Math.PI * (u - 0.5))"),
        OnTheLine("CauchyUnderNormal", Cauchy, Normal, "SpecialMath.NormalQuantile(u)"),
        UnderLaplace("NormalUnderLaplace", Normal, "1"),
        ExponentialPower("PowerThreeHalves", "1.5"),
        ExponentialPower("PowerFour", "4.0"),
        new("Poisson", "int", false, "0", Infinity, "Math.Exp(k * Math.Log(4) - 4 - SpecialMath.LogFactorial(k))", "0.2 * Math.Pow(0.8, k)", "(int)Math.Floor(Math.Log(u) / Math.Log(0.8))", 1),
    }.ToDictionary(pair => pair.Name);

    [Theory]
    [InlineData("Gamma", 1.2)]
    [InlineData("Gamma", 1.17267105)]
    [InlineData("GammaByMathNet", 1.2)]
    [InlineData("Beta22", 1.5)]
    [InlineData("NotNormalised", 0.25)]
    [InlineData("Beta26", 2.8131431)]
    [InlineData("Spike", 2)]
    [InlineData("NormalUnderCauchy", 1.5203469011)]
    [InlineData("NormalUnderLaplace", 1.3154892470)]
    [InlineData("PowerThreeHalves", 1.17979194)]
    [InlineData("PowerFour", 1.65152359)]
    [InlineData("Poisson", 2.38484882)]
    public async Task A_right_bound_reports_nothing(string name, double c)
    {
        var verdict = await VerdictAsync(name, c);

        Assert.True(verdict.Diagnostics.Count == 0, verdict.ToString());
    }

    [Theory]
    [InlineData("Gamma", 1.17, "SMP011", "1.17")]
    [InlineData("GammaByMathNet", 1.17, "SMP011", "1.17")]
    [InlineData("GammaAtItsOwnRate", 1.2, "SMP012", "∞")]
    [InlineData("GammaDrawnWrongly", 1.2, "SMP022", "")]
    [InlineData("Beta22", 1.49, "SMP011", "1.5")]
    [InlineData("Beta22", 3, "SMP013", "1.5")]
    [InlineData("Beta26", 1, "SMP011", "2.81")]
    [InlineData("CauchyUnderNormal", 10, "SMP012", "∞")]
    [InlineData("GammaHalf", 10, "SMP012", "0")]
    [InlineData("NormalUnderExponential", 0.66, "SMP021", "")]
    [InlineData("Spike", 1.5, "SMP011", "0.731")]
    [InlineData("Poisson", 2.38, "SMP011", "2.38")]
    public async Task A_mistake_gets_its_one_diagnostic(string name, double c, string id, string mention)
    {
        var verdict = await VerdictAsync(name, c);

        Assert.True(verdict.Diagnostics is [var only] && only.Id == id, verdict.ToString());
        Assert.Contains(mention, verdict.Diagnostics[0].GetMessage(CultureInfo.InvariantCulture), StringComparison.Ordinal);
    }

    // Each pair here has 1 for its supremum, so the factor is C.
    private static async Task<Verdict> VerdictAsync(string name, double c)
    {
        var (build, verdicts) = await Verdict.OfAsync([Pairs[name]], c);
        build.AssertCompiles();
        return verdicts[0];
    }

    private static CorpusPair OnTheLine(string name, string density, string envelope, string inverse) =>
        new(name, "double", false, MinusInfinity, Infinity, density, envelope, inverse, 1);

    private static CorpusPair UnderUniform(string name, string density) => OnTheLine(name, density, "1", "u") with { Min = "0", Max = "1" };

    private static CorpusPair UnderExponential(string name, string density, string rate) =>
        OnTheLine(name, density, $"{rate} * Math.Exp(-{rate} * x)", $"-Math.Log(u) / {rate}") with { Min = "0" };

    private static CorpusPair UnderLaplace(string name, string density, string rate) =>
        OnTheLine(name, density, $"{rate} / 2.0 * Math.Exp(-{rate} * Math.Abs(x))", $"(u < 0.5 ? Math.Log(2 * u) : -Math.Log(2 * (1 - u))) / {rate}");

    private static CorpusPair ExponentialPower(string name, string power) =>
        UnderLaplace(name, $"Math.Exp(-Math.Pow(Math.Abs(x), {power})) / (2 * SpecialMath.Gamma(1 + 1 / {power}))", $"Math.Pow({power}, 1 / {power})");
}
