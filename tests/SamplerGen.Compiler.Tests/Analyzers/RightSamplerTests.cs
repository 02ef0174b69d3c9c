using SamplerGen.Compiler.Tests.Support;

namespace SamplerGen.Compiler.Tests.Analyzers;

/// <summary>Right samplers, written as textbooks write them, draw none of SMP021, SMP022, SMP023 and SMP030.</summary>
public sealed class RightSamplerTests
{
    [Theory]
    [InlineData("-Log(u) / 5", "0, Inf")]
    [InlineData("2 * Pow(1 - u, -1.0 / 3)", "2, Inf")]
    [InlineData("Sqrt(-2 * Log(1 - u))", "0, Inf")]
    [InlineData("2 * Sqrt(u) - 1", "-1, 1")]
    [InlineData(Samplers.CauchyInverse, null)]
    [InlineData("0.1 + 0.2 * u", "0.1, 0.3")]
    [InlineData("Log(u / (1 - u))", null)]
    [InlineData("-Log(-Log(u))", null)]
    [InlineData("-Sign(u - 0.5) * Log(1 - 2 * Abs(u - 0.5))", null)]
    [InlineData("-(u - 0.5) / Abs(u - 0.5) * Log(1 - 2 * Abs(u - 0.5))", null)]
    [InlineData("u < 0.3 ? Sqrt(0.3 * u) : 1 - Sqrt(0.7 * (1 - u))", "0, 1")]
    [InlineData("Pow(1 - Pow(1 - u, 1.0 / 5), 1.0 / 2)", "0, 1")]
    [InlineData("-Log(1 - Pow(u, 1.0 / 3))", "0, Inf")]
    [InlineData("Pow(Pow(u, -1.0 / 4) - 1, -1.0 / 3)", "0, Inf")]
    [InlineData("Pow(Sin(PI * u / 2), 2)", "0, 1")]
    [InlineData("Exp(NormalQuantile(u))", "0, Inf")]
    [InlineData("(Pow(u, 0.14) - Pow(1 - u, 0.14)) / 0.14", "-1 / 0.14, 1 / 0.14")]
    [InlineData("-Log(1 - u * (1 - Exp(-20)))", "0, 20")]
    [InlineData("u < 0.5 ? throw new ArgumentException() : Sqrt(u - 0.5)", "0, 1")]
    [InlineData("Sqrt(u - Edge)", "5, 6")]
    public Task A_continuous_inverse_is_fine(string inverse, string? support) => IsFine(Samplers.Inverse(inverse, support));

    [Theory]
    [InlineData("(long)Ceiling(Log(u) / Log(0.8))", "1, Inf")]
    [InlineData("u < 0.3 ? 1 : 0", "0, 1")]
    [InlineData("(long)(10 + 6 * u)", "10, 15")]
    [InlineData("(long)Pow(u, -2)", "1, Inf")]
    [InlineData("u <= 0.1 ? 0 : u <= 0.3 ? 1 : u <= 0.5 ? 2 : u <= 0.7 ? 3 : 4", "0, 4")]
    public Task A_discrete_inverse_is_fine(string inverse, string support) => IsFine(Samplers.Inverse(inverse, support, "long"));

    [Theory]
    [InlineData("Pow(x, 0.3) * Exp(-5.6 * x)", "4 * Exp(-4 * x)", "-Log(u) / 4", "0, Inf")]
    [InlineData("6 * x * (1 - x)", "1", "u", null)]
    [InlineData("Exp(-x * x / 2)", Samplers.Cauchy, Samplers.CauchyInverse, "-Inf, Inf")]
    [InlineData("Exp(-x * x / 2)", "Exp(-Abs(x))", "u < 0.5 ? Log(2 * u) : -Log(2 * (1 - u))", "-Inf, Inf")]
    [InlineData("Exp(-x * x / 2)", "1 / Cosh(x)", "Log(Tan(PI * u / 2))", "-Inf, Inf")]
    [InlineData("Exp(-x * x / 2)", "x * Exp(-x * x / 2)", "Sqrt(25 - 2 * Log(u))", "5, Inf")]
    [InlineData("Exp(-x * x / 2)", "Exp(-x)", "-Log(u)", null)]
    [InlineData("Exp(-x * x / 2)", "Exp(-x)", "-Log(u)", "MinFrom = nameof(Edge)")]
    [InlineData("x < 0 ? 0 : x * Exp(-2 * x)", "Exp(-x)", "-Log(u)", "-Inf, Inf")]
    [InlineData("Sqrt(x) * Exp(-x)", "1 / (1 + x * Abs(x))", Samplers.CauchyInverse, "0, Inf")]
    [InlineData("Exp(-x) / Sqrt(x)", "x < 1 ? 1 / Sqrt(x) : Exp(1 - x)", "u < 2.0 / 3 ? Pow(1.5 * u, 2) : 1 - Log(3 * (1 - u))", "0, Inf")]
    [InlineData("Pow(x, 99) * (2 - x)", "Pow(x, 99)", "Pow(u, 0.01)", "0, 1")]
    [InlineData("x * Pow(1 - x, -0.9)", "Pow(1 - x, -0.9)", "1 - Pow(1 - u, 10)", "0, 1")]
    [InlineData("Pow(x, 10)", "Pow(x, 8)", "u < 0.5 ? -Pow(1 - 2 * u, 1.0 / 9) : Pow(2 * u - 1, 1.0 / 9)", "-1, 1")]
    [InlineData("Exp(2 * Cos(x))", "1", "-3.1415926 + 6.2831852 * u", "-PI, PI")]
    [InlineData("1", "1", "0.7 + 0.1 * u", "0.7, 0.8")]
    [InlineData("x <= 1 || x >= 2 ? 1 : 0", "x <= 1 || x >= 2 ? 1 : 0", "u < 0.5 ? 2 * u : 2 * u + 1", "0, 3")]
    [InlineData("Exp(-Pow(x - 1e9, 2))", "1 / (1 + Pow(x - 1e9, 2))", "1e9 + " + Samplers.CauchyInverse, null)]
    public Task A_continuous_proposal_is_fine(string density, string envelope, string inverse, string? support) => IsFine(Samplers.Rejection(density, envelope, inverse, support));

    [Theory]
    [InlineData("Pow(4, x) / Gamma(x + 1.0)", "Pow(0.8, x)", "(long)Floor(Log(u) / Log(0.8))", "0, Inf", false)]
    [InlineData("x * Log(4) - LogGamma(x + 1.0)", "x * Log(0.8)", "(long)Floor(Log(u) / Log(0.8))", null, true)]
    [InlineData("Pow(x, -2.5)", "1 / (x * (x + 1.0))", "(long)(1 / u)", "1, Inf", false)]
    [InlineData("x * (7 - x)", "1", "1 + (long)(6 * u)", "0, 7", false)]
    [InlineData("x % 2 == 0 ? 1 : 0", "1", "2 * (long)(4 * u)", null, false)]
    [InlineData("1", "1", "(long)(1e12 * u)", "0, 1e12 - 1", false)]
    public Task A_discrete_proposal_is_fine(string density, string envelope, string inverse, string? support, bool isLog) =>
        IsFine(Samplers.Rejection(density, envelope, inverse, support, "long", isLog));

    [Theory]
    [InlineData("x * x * Exp(-x)", "0, Inf")]
    [InlineData("x * x * x / (Exp(x) - 1)", "0, Inf")]
    [InlineData("-x * Log(x)", "0, 1")]
    [InlineData("Pow(Sin(x) / x, 2)", "-Inf, Inf")]
    [InlineData("(1 - Cos(x)) / (x * x)", "-Inf, Inf")]
    [InlineData("Pow(x, -1.001)", "1, Inf")]
    [InlineData("Pow(x, -0.999)", "0, 1")]
    [InlineData("Pow(1 - x, -0.999)", "0, 1")]
    [InlineData("1 / (x * Pow(Log(x), 2))", "2, Inf")]
    [InlineData("1 / Sqrt(1 - x * x)", "-1, 1")]
    [InlineData("1 / Sqrt(Abs(x - 0.3))", "0, 1")]
    [InlineData("1 / (x + 1e-20)", "0, 1")]
    [InlineData("0.3 - 0.1 - x", "0, 0.2")]
    [InlineData("x * x - 0.2 * x + 0.01", "0, 1")]
    [InlineData("Sqrt(0.01 - x * x)", "-0.1, 0.1")]
    [InlineData("Exp(-x) / Pow(1 + Exp(-x), 2)", "-Inf, Inf")]
    [InlineData("Exp(-x) * Exp(-Exp(-x))", "-Inf, Inf")]
    [InlineData("Exp(-Pow(Log(x), 2) / 2) / x", "0, Inf")]
    [InlineData("Pow(x, -1.5) * Exp(-1 / (2 * x))", "0, Inf")]
    [InlineData("Pow(1 + x * x / 3, -2)", "-Inf, Inf")]
    [InlineData("Exp(-x * x / 2) * (1 + Erf(3 * x))", "-Inf, Inf")]
    [InlineData("Exp(-x) - Exp(-2 * x)", "0, Inf")]
    [InlineData("1 / x - 1 / (x + 1)", "1, Inf")]
    [InlineData("Exp(-Pow((x - 7312) / 1e-6, 2))", "-Inf, Inf")]
    [InlineData("Log(x)", null)]
    [InlineData("Log(x)", "MinFrom = nameof(Edge)")]
    public Task A_density_is_fine(string density, string? support) => IsFine(Samplers.Density(density, support));

    [Theory]
    [InlineData("2 * Log(x) - x", "0, Inf")]
    [InlineData("-x - 2 * Log(1 + Exp(-x))", "-Inf, Inf")]
    [InlineData("-0.5 * Log(x) - 0.5 * Log(1 - x)", "0, 1")]
    [InlineData("x < 0 ? -Inf : -x", "-Inf, Inf")]
    public Task A_log_density_is_fine(string density, string support) => IsFine(Samplers.Density(density, support, isLog: true));

    [Theory]
    [InlineData("0.7 - 0.1 * x", "0, 7")]
    [InlineData("Pow(4, x) / Gamma(x + 1.0)", "0, 1000")]
    [InlineData("Pow(0.5, x) / x", "1, Inf")]
    [InlineData("1.0 / (x * x)", "1, Inf")]
    public Task A_mass_function_is_fine(string density, string support) => IsFine(Samplers.Density(density, support, "int"));

    private static async Task IsFine(string source)
    {
        var found = await TestBuild.Of(source).AssertCompiles().AnalyzeAsync();
        string[] unwanted = ["SMP001", "SMP002", "SMP003", "SMP020", "SMP021", "SMP022", "SMP023", "SMP030"];
        Assert.True(!found.Any(diagnostic => unwanted.Contains(diagnostic.Id)), string.Join('\n', found));
    }
}
