using Microsoft.CodeAnalysis;
using SamplerGen.Compiler.Tests.Support;

namespace SamplerGen.Compiler.Tests.Analyzers;

/// <summary>The rules for the table methods and for transformations.</summary>
public sealed class TableTests
{
    private const string Gamma3 = "static double F(double x) => x * x * Math.Exp(-x);", HalfLine = "[Support(0, double.PositiveInfinity)]";

    [Theory]
    [InlineData("double rate = 2;", "Math.Exp(-[|rate|] * x * x) + 0 * rate")]
    [InlineData("public double Rate { get; set; } = 2;", "Math.Exp(-[|Rate|] * x * x)")]
    [InlineData("static double rate = 2; double Loop(double x) { for (;;) { return [|rate|] * x; } }", "Math.Exp(-Loop(x) * x)")]
    [InlineData("class Options { public double Rate = 2; } readonly Options options = new();", "Math.Exp(-[|options.Rate|] * x * x)")]
    [InlineData("readonly double rate = 2; public double Scale { get; init; } = 1;", "Math.Exp(-rate * x * x / Scale)")]
    [InlineData("int calls; double Count(double x) { calls++; return x; }", "Math.Exp(-Count(x) * x)")]
    public Task State_that_can_change_is_reported_once(string members, string density) => Expect.ReportsAsync(
        "SMP042", DiagnosticSeverity.Warning, Type("[NumericalInversion(nameof(F))]", $"{members} double F(double x) => {density};"));

    [Theory]
    [InlineData("[|rate|]", "public void Halve() => rate /= 2;")]
    [InlineData("rate", "public void Mark(int[] seen) => seen[(int)rate] = 1;")]
    public Task A_constructor_parameter_is_reported_only_if_it_is_assigned(string use, string member) => Expect.ReportsAsync(
        "SMP042", DiagnosticSeverity.Warning, $"[Discrete(nameof(F))] partial class Subject(double rate) {{ {member} double F(int k) => Math.Pow({use}, k); }}");

    [Fact]
    public Task A_positional_record_struct_is_told_to_be_readonly() => Expect.ReportsAsync(
        "SMP042", DiagnosticSeverity.Warning, "[Discrete(nameof(F))] partial record struct Subject(double P) { double F(int k) => Math.Pow([|P|], k); }", "record struct readonly");

    [Fact]
    public Task A_sampler_without_a_table_may_have_state_that_changes() => Expect.ReportsAsync(
        "SMP042", DiagnosticSeverity.Warning, Type("[InverseTransform(nameof(F))]", "public double Scale { get; set; } double F(double u) => Scale * u;"));

    [Theory]
    [InlineData("[|nameof(F)|]", "-2 * Math.Log(1 + x * x / 3)")]
    [InlineData("[|nameof(F)|]", "Math.Log(Math.Exp(-(x - 3) * (x - 3)) + Math.Exp(-x * x))")]
    [InlineData("nameof(F)", "-Math.Abs(x)")]
    [InlineData("nameof(F)", "-x * x / 2")]
    public Task A_density_that_is_not_log_concave_is_refused(string argument, string logDensity) => Expect.ReportsAsync(
        "SMP031", DiagnosticSeverity.Error, Type($"[LogConcave({argument})]", $"static double F(double x) => {logDensity};"), "x = ");

    [Theory]
    [InlineData("UMax = [|0.7|], VMin = 0, VMax = 2.2")]
    [InlineData("UMax = 0.74, VMin = 0, VMax = [|2.1|]")]
    [InlineData("UMax = 0.7357589, VMin = 0, VMax = 2.1653645")]
    public Task A_box_that_is_too_small_is_refused(string box) =>
        Expect.ReportsAsync("SMP024", DiagnosticSeverity.Error, Type($"[RatioOfUniforms(nameof(F), {box})] {HalfLine}", Gamma3));

    [Theory]
    [InlineData("[NumericalInversion([|nameof(F)|])] [Support(1, double.PositiveInfinity)]", "static double F(double x) => 1 / x;")]
    [InlineData("[NumericalInversion(Cdf = [|nameof(F)|])] [Support(0, 3)]", "static double F(double x) => Math.Sin(x);")]
    [InlineData("[Discrete([|nameof(F)|])]", "static double F(int k) => 1.0 / (k + 1.0);")]
    [InlineData("[Discrete([|nameof(F)|])] [Support(0, 9)]", "static double F(int k) => 5.0 - k;")]
    [InlineData("[RatioOfUniforms([|nameof(F)|])] [Support(0, 2)]", "static double F(double x) => 1 - x;")]
    public Task A_function_that_is_no_distribution_is_reported_once(string attributes, string members) =>
        Expect.ReportsAsync("SMP023", DiagnosticSeverity.Warning, Type(attributes, members));

    [Theory]
    [InlineData("[RatioOfUniforms(nameof(F))] [[|Support(0, 1)|]]", "static double F(double x) => 1 / Math.Sqrt(x);")]
    [InlineData("[Discrete(nameof(F))] [[|Support(0.2, 0.8)|]]", "static double F(int k) => 1;")]
    public Task A_support_that_the_method_cannot_serve_is_reported(string attributes, string members) =>
        Expect.ReportsAsync("SMP020", DiagnosticSeverity.Warning, Type(attributes, members));

    [Theory]
    [InlineData("[[|NumericalInversion|]]")]
    [InlineData("[NumericalInversion(nameof(F), Cdf = [|nameof(F)|])]")]
    [InlineData("[NumericalInversion(nameof(F), Tolerance = [|0|])]")]
    [InlineData("[NumericalInversion(nameof(F), Center = 1, CenterFrom = [|\"Middle\"|])]")]
    [InlineData("[RatioOfUniforms(nameof(F), VMin = 2, VMax = [|1|])]")]
    [InlineData("[[|Transformation(nameof(F))|]]")]
    public Task Options_that_conflict_are_refused(string attributes) => Expect.ReportsAsync("SMP003", DiagnosticSeverity.Error, Type(attributes, Gamma3));

    [Theory]
    [InlineData("[Discrete([|nameof(F)|])]")]
    [InlineData("[Transformation([|nameof(F)|], nameof(Z), nameof(Z))]")]
    [InlineData("[Transformation(nameof(F), [|nameof(Number)|])]")]
    public Task A_member_of_the_wrong_shape_is_refused(string attributes) =>
        Expect.ReportsAsync("SMP002", DiagnosticSeverity.Error, Type(attributes, Gamma3 + " ISampler<double> Z => null!; double Number => 1;"));

    private static string Type(string attributes, string members) => $"{attributes}\npartial class Subject {{ {members} }}";
}
