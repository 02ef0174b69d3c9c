using SamplerGen.Compiler.Tests.Support;

namespace SamplerGen.Compiler.Tests.HardSources;

/// <summary>Code with errors crashes neither the generator nor the analyzer, and other samplers still generate.</summary>
public sealed class HalfTypedTests
{
    private const string Other = "[InverseTransform(nameof(F))] partial class Other { static double F(double u) => u; } abstract class UnitSource : ISampler<double>;";
    private const string Body = "{ $MORE double F($ARG x) => $FORMULA(2)$; }";

    [Fact]
    public async Task Text_that_is_cut_short_or_has_a_gap_is_survived()
    {
        const string Whole = "$TAG partial class Typed(double p) { $MORE double F($ARG x) { var y = p switch { > 1 => p, _ => 2 }; return $FORMULA(y)$; } }";
        TestBuild build = TestBuild.Of("", Other);
        foreach (string text in MethodCase.All.Select(method => method.Fill(Whole)))
        {
            for (int cut = 0; cut < text.Length; cut += 19)
            {
                build = build.Edit(0, cut % 2 == 0 ? text[..cut] : text.Remove(cut, Math.Min(5, text.Length - cut)));
                await AssertSurvivesAsync(build);
            }
        }
    }

    [Theory]
    [InlineData("$TAG partial class Twice " + Body + " $TAG partial struct Twice " + Body)]
    [InlineData("$TAG partial class Loop : Loop " + Body + " $TAG partial class A : B " + Body + " class B : A;")]
    [InlineData("$TAG partial class Nameless<,> " + Body + " $TAG partial class " + Body)]
    [InlineData("$TAG partial interface I " + Body + " $TAG enum E { } $TAG delegate void D(); class C { $TAG void M() { } }")]
    [InlineData("$TAG partial class S { $MORE const double A = B, B = A; static readonly double C = D, D = C; double E => E; double F($ARG x) => $FORMULA(A + C + E)$; }")]
    [InlineData("$TAG partial class S { $MORE double F($ARG x); } $TAG partial class T { $MORE double F($ARG x) { } } $TAG partial class U { $MORE double F($ARG x) { return; } }")]
    [InlineData("$TAG partial class S { $MORE double F($ARG x) => Math.Pow(x) + Math.Log(x, x, x) + SpecialMath.Beta(x) + H(x, x: x) + H(y: x); double H(double x, double x) => x; }")]
    [InlineData("$TAG partial class S { $MORE const double A = \"a\"; const int B; double F($ARG x) => x is \"a\" or null or > A ? B : x && x ? !x : -true + (x > 1) * (true + false); }")]
    [InlineData("$TAG partial class S { $MORE double F($ARG x) { bool b = x; b++; double y; y += b; if (x) return b; switch (x) { case b: case 1: } return x switch { }; } }")]
    [InlineData("[Support(new[] { 1 }, MinFrom = new[] { \"\" }, MaxFrom = typeof(S))] $TAG partial class S " + Body + " [Support(\"\", null)] $TAG partial class T " + Body)]
    [InlineData("[Transformation(nameof(F), nameof(s), null)] partial class S(S s) { S F(S x) => x; } [Transformation(new[] { \"F\" }, null)] partial class T; [Transformation(\"F\", \"u\")] partial class U<V>(V u) where V : V;")]
    public Task Code_that_parses_but_does_not_bind_is_survived(string text) =>
        AssertSurvivesAsync(TestBuild.Of([Other, .. MethodCase.All.Select(method => method.Fill("namespace $NAME; " + text))]));

    // TestBuild fails on a crash of either.
    private static async Task AssertSurvivesAsync(TestBuild build)
    {
        await build.AnalyzeAsync();
        Assert.Contains(build.Run.GeneratedSources, file => file.HintName.StartsWith("Other.", StringComparison.Ordinal));
    }
}
