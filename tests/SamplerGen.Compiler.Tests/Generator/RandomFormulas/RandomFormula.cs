using CsCheck;

namespace SamplerGen.Compiler.Tests.Generator.RandomFormulas;

/// <summary>The inverse CDF of a made-up sampler. It need not be monotone: only its values are compared.</summary>
/// <param name="Type">What it returns.</param>
/// <param name="Body">Its statements, in terms of u.</param>
/// <param name="Helper">The expression of the method Helper(x, y), which the body may call.</param>
/// <param name="Tolerance">How far a value may be from the user's method: 0 for the same bits, null when no bound is known.</param>
internal sealed record RandomFormula(string Type, string Body, string Helper, double? Tolerance)
{
    /// <summary>Code in another assembly, which the generator cannot read.</summary>
    public const string Library = """
        #pragma warning disable CS1591
        public static class Outside
        {
            public static double Mix(double x, double y) => 0.25 * x - y;

            public static double OfPositive(double x) => x > 0 ? x / (1 + x) : throw new ArgumentException("The formula does not get here.");
        }
        """;

    private static readonly string[] OpaqueCalls = ["Outside.Mix(#d, #d)", "Series(#d)", "Guarded(#d)", "Lookup(#i)", "(Passes(#d) ? #d : #d)"];

    // The generator merges the calls in the two arms. SpecialMath gives the user's method the same bits.
    private static readonly string[] CallsInBothArms =
    [
        "(#b ? SpecialMath.Erf(Tame(#d)) : -SpecialMath.Erf(Tame(#d)))",
        "(#b ? SpecialMath.Erf(SpecialMath.Erfc(Tame(#d))) : #b ? SpecialMath.Erfc(Tame(#d)) : #d * SpecialMath.Erfc(SpecialMath.Erf(Tame(#d))))",
    ];

    private static readonly string[] TranscendentalCalls =
        [.. SmoothFunction.All.Select(function => function.Template), "SpecialMath.LogFactorial(Math.Abs(#i % 200))"];

    /// <summary>Formulas without a transcendental function, which must give the bits of the user's method.</summary>
    public static Gen<RandomFormula> Exact { get; } = Statements([.. OpaqueCalls, .. CallsInBothArms, "SpecialMath.LogFactorial(Math.Abs(#i % 200))"], tolerance: 0);

    /// <summary>Formulas that call transcendental functions on any argument at all, so that no error bound holds.</summary>
    public static Gen<RandomFormula> IllConditioned { get; } = Statements([.. OpaqueCalls, .. TranscendentalCalls], tolerance: null);

    /// <summary>Formulas with transcendental functions and an error bound.</summary>
    public static Gen<RandomFormula> WellConditioned { get; } = BoundedTerm.Any(new Grammar(["u"], OpaqueCalls), depth: 3).Select(Of);

    public static RandomFormula Of(BoundedTerm term) => new("double", $"return {term.Code};", "x", term.Error);

    /// <summary>The sampler's source. It is constructed with a scale of 1.75 and a count of 5.</summary>
    public string Source(string name) => $$"""
        // Random code compares a variable with itself, leaves members unused, and the like.
        #pragma warning disable

        [InverseTransform(nameof(F))]
        partial class {{name}}(double scale, int count)
        {
            const double Half = 0.5;
            static readonly double Shared = 0.3;
            static readonly double[] Table = [0.5, -2, 4];
            readonly double offset = -0.875;
            readonly float single = 1.1f;
            readonly long big = (1L << 53) + 1;
            bool flag = true;

            double Twice => 2 * scale;
            double Settable { get; set; } = 1.25;

            public {{Type}} F(double u) { unchecked { {{Body}} } }

            double Helper(double x, double y) => unchecked({{Helper}});
            static double ClampNumber(double x, double min, double max) => double.IsNaN(x) ? 0 : Math.Clamp(x, min, max);
            static double Tame(double x) => ClampNumber(x, -2, 2);
            static double Guarded(double x) => x > 0 ? Outside.OfPositive(x) : x;
            static bool Passes(double x) => x > 0 && Outside.OfPositive(x) > 0.3;
            static double Lookup(int i) => i < 0 || i >= Table.Length ? 0.1 : Table[i];
            static int Share(int a, int b) => b > 0 ? a / b : a;
            static double Series(double x) { double sum = 0; for (int i = 0; i < 3; i++) { sum = sum / 2 + x; } return sum; }
        }
        """;

    private static Gen<RandomFormula> Statements(string[] calls, double? tolerance)
    {
        string[] withHelper = [.. calls, "Helper(#d, #d)", "Helper(y: #d, x: #d)"];
        var start = new Grammar(["u"], withHelper);
        var later = new Grammar(["u", "a", "b"], withHelper);
        var helper = new Grammar(["x", "y"], calls).Fill("#d", 2);

        Gen<RandomFormula> Returning(string type, string result)
        {
            string[] steps =
            [
                $"if (#b) return {result};", "a = #d;", "b += #d;", "a *= #d;", "u = #d;", "if (#b) { a = #d; }",
                "if (#b) { a -= #d; } else { b = #d; }", $"if (#b) {{ if (#b) return {result}; b = #d; }} else if (#b) {{ a = #d; }}",
                "{ int k = #i; k += #i; a += k; }", "{ bool test = #b; var old = a; a = test ? b : #d; b = old; }",
            ];
            var withLocals = Gen.Select(
                start.Fill("double a = #d, b = #d;", 1),
                Gen.OneOf<string>([.. steps.Select(step => later.Fill(step, 1))]).Array[0, 3],
                later.Fill($"return {result};", 2),
                (first, middle, last) => string.Join("\n        ", [first, .. middle, last]));
            var body = Gen.OneOf(start.Fill($"return {result};", 3), withLocals);
            return Gen.Select(body, helper, (statements, expression) => new RandomFormula(type, statements, expression, tolerance));
        }

        // An overflow or a NaN on its way out as an int or a long is an error, not a value, so these results meet neither.
        return Gen.Frequency(
            (3, Returning("double", "#d")),
            (3, Returning("double", "#d + #d")),
            (1, Returning("int", "(int)(Tame(#d) * 50) + Math.Clamp(#i, -999, 999)").Select(WithoutCastsOfNaN)),
            (1, Returning("long", "(long)(Tame(#d) * 1e12) + Math.Clamp(#l, -9_999_999_999, 9_999_999_999)").Select(WithoutCastsOfNaN)));
    }

    private static RandomFormula WithoutCastsOfNaN(RandomFormula formula)
    {
        static string Tamed(string code) => code
            .Replace("(int)Math.Clamp(", "(int)ClampNumber(", StringComparison.Ordinal)
            .Replace("(long)Math.Clamp(", "(long)ClampNumber(", StringComparison.Ordinal);

        return formula with { Body = Tamed(formula.Body), Helper = Tamed(formula.Helper) };
    }
}
