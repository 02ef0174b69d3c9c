namespace SamplerGen.Compiler.Tests.Analyzers;

/// <summary>Samplers made from expressions, in which the members of Math need no prefix and Inf is infinity.</summary>
internal static class Samplers
{
    public const string Cauchy = "1 / (1 + x * x)", CauchyInverse = "Tan(PI * (u - 0.5))";

    public static string Inverse(string inverse, string? support, string type = "double", bool marked = false) =>
        Type($"[InverseTransform({Name("Q", marked)})]", support, $"static {type} Q(double u) => {inverse};");

    /// <summary>A rejection sampler with members F, G and Q, of which one may be marked as the place of a diagnostic.</summary>
    public static string Rejection(string density, string envelope, string inverse, string? support, string type = "double", bool isLog = false, string marked = "") => Type(
        $"[AcceptanceRejection({Name("F", marked == "F")}, Envelope = nameof(G), EnvelopeInverseCdf = {Name("Q", marked == "Q")}, IsLog = {(isLog ? "true" : "false")})]",
        support,
        $"static double F({type} x) => {density};\n    static double G({type} x) => {envelope};\n    static {type} Q(double u) => {inverse};");

    /// <summary>A rejection sampler whose proposal is another sampler, so that only its density can be judged.</summary>
    public static string Density(string density, string? support, string type = "double", bool isLog = false, bool marked = false) => Type(
        $"[AcceptanceRejection({Name("F", marked)}, Envelope = nameof(G), Proposal = nameof(Source), IsLog = {(isLog ? "true" : "false")})]",
        support,
        $"static double F({type} x) => {density};\n    static double G({type} x) => 1;\n    public ISampler<{type}> Source {{ get; set; }} = null!;");

    private static string Name(string member, bool marked) => marked ? $"[|nameof({member})|]" : $"nameof({member})";

    private static string Type(string attribute, string? support, string members) => $$"""
        using static System.Math;
        using static SamplerGen.SpecialMath;

        {{attribute}}
        {{(support is null ? "" : $"[Support({support})]")}}
        partial class Subject
        {
            const double Inf = double.PositiveInfinity;
            public static double Edge { get; set; }
            {{members}}
        }
        """;
}
