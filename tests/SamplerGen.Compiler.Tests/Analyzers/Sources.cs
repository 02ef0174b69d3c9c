namespace SamplerGen.Compiler.Tests.Analyzers;

/// <summary>Valid samplers with a gap for the part under test.</summary>
internal static class Sources
{
    /// <summary>A type with the given attributes, and members for both methods to name.</summary>
    public static string Tagged(string attributes, string members = "") => $$"""
        {{attributes}}
        partial class Subject
        {
            static double Same(double u) => u;
            static int Die(double u) => 1 + (int)(6 * u);
            static double Hump(double x) => 6 * x * (1 - x);
            static double Flat(double x) => 1;
            static double Bound => 1.5;
            {{members}}
        }
        """;

    /// <summary>A rejection sampler of Hump with the given options.</summary>
    public static string Rejection(string options, string members = "") =>
        Tagged($"[AcceptanceRejection(nameof(Hump), {options})]", members);

    /// <summary>A rejection sampler of Hump with a valid envelope, and the given further options.</summary>
    public static string Enveloped(string options, string members = "") =>
        Rejection($"Envelope = nameof(Flat), EnvelopeInverseCdf = nameof(Same), {options}", members);

    /// <summary>An inverse-transform sampler of the given expression in u.</summary>
    public static string Inverse(string formula, string members = "") =>
        Tagged("[InverseTransform(nameof(F))]", $"double F(double u) => {formula};\n    {members}");
}
