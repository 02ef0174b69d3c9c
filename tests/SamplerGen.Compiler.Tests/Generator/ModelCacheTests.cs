using System.Runtime.CompilerServices;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using SamplerGen.Compiler.Tests.Support;
using SamplerGen.Generator;

namespace SamplerGen.Compiler.Tests.Generator;

/// <summary>After any change outside a sampler's own file, a driver that has run before writes what a new one writes.</summary>
public sealed class ModelCacheTests
{
    private const string Tag = "[InverseTransform(nameof(F))]";

    private static readonly CSharpParseOptions Parsing = new BuildOptions().ParseOptions;
    private static readonly Compilation Empty = TestBuild.Of().Output;

    // In each row {before|after} marks the edit, and a file that is empty is left out.
    [Theory]
    [InlineData("K.A * u", "class K { public const double A = {2|3}; }")]
    [InlineData("K.A * u", "class K { public const double A = L.B; }", "class L { public const double B = M.C; }", "enum E { C = {2|3} } class M { public const int C = (int)E.C; }")]
    [InlineData("K.H(u)", "class K { public static double H(double u) => L.H(u); }", "class L { public static double H(double u) => {2|3} * u; }")]
    [InlineData("K.A * u", "{|class K { public const double A = 2; }}")]
    [InlineData("K.A * u", "class {K|Renamed} { public const double A = 2; }")]
    [InlineData("@K.A * u", "class \\u004B { public const double A = {2|3}; }")]
    [InlineData("K.A * u", "partial class K { public static readonly double A = 2; }", "{|partial class K { static K() => A = 3; }}")]
    [InlineData("K.H(1) * u", "partial class K { public static double H(double u) => 2; }", "{|partial class K { public static double H(int u) => 3; }}")]
    [InlineData("H(u)", "partial class K { public static partial double H(double u); }", "global using static K;", "partial class K { public static partial double H(double u) => {2|3} * u; }")]
    [InlineData("u", "{|namespace App.Models; [Support(0, 0.5)] partial class S;}")]
    [InlineData("u", "{|namespace App.Models; partial class S { public double Sample(Rng rng) => 0; }}")]
    [InlineData("H(u)", "namespace App.Models; {|sealed} partial class S : B;", "class B { protected virtual double H(double u) => u; }")]
    [InlineData("H(u)", "namespace App.Models; partial class S : B;", "class B : C;", "class C { protected double H(double u) => {2|3} * u; }")]
    [InlineData("Math.Sqrt(u)", "namespace App.Models; partial class S : B;", "class B { {|protected class Math { public static double Sqrt(double u) => u; }} }")]
    [InlineData("Math.Sqrt(u)", "{|namespace App; class Math { public static double Sqrt(double u) => u; }}")]
    [InlineData("Math.Sqrt(u)", "namespace {Other|App}; class Math { public static double Sqrt(double u) => u; }")]
    [InlineData("Math.Sqrt(u)", "{|namespace App.Math;}")]
    [InlineData("Math.Sqrt(u)", "{|delegate void Math();}")]
    [InlineData("Math.Sqrt(u)", "var {other|Math} = 1;")]
    [InlineData("Math.Sqrt(u)", "{while|if} (int.TryParse(\"\", out int Math)) { }")]
    [InlineData("K.Get().A * u", "class K { public static L Get() => new(); }", "class L { public {double|float} A; }")]
    [InlineData("K.One * u", "class K { public static L One; }", "class L { public static implicit operator {double|int}(L value) => 1; }")]
    [InlineData("u.Bent()", "static class E { public static double Bent(this double u) => {2|3} * u; }")]
    [InlineData("u.Bent()", "static class E { public static double Bent(this double u) => u; }", "{|namespace App; static class Nearer { public static double Bent(this double u) => 2 * u; }}")]
    [InlineData("u.Bent()", "static class E { public static double Bent(this double u) => K.A * u; }", "class K { public const double A = {2|3}; }")]
    [InlineData("(true ? 1 : (from v in u select v)) / 2 + u", "static class E { public static {double|int} Select(this double u, Func<double, double> f) => 1; }")]
    [InlineData("Sqrt(u)", "{|global using static System.Math;}")]
    [InlineData("M.A * u", "global using M = {K|L};", "class K { public const double A = 2; } class L { public const double A = 3; }")]
    [InlineData("M.A * u", "global using M = K;", "class K { public const double A = L.B; }", "class L { public const double B = {2|3}; }")]
    [InlineData("K.A * u", "class K { [Obsolete(DiagnosticId = L.Id)] public static double A; }", "class L { public const string Id = \"OLD{1|2}\"; }")]
    [InlineData("u", "{|namespace App; class InverseTransformAttribute(string name) : Attribute;}")]
    [InlineData("u", "{|namespace App.Models; partial struct S;}", "namespace App.Models; partial class S { {|int Fill;} }")]
    public void An_edit_that_changes_a_formula_is_seen(string formula, params string[] files) =>
        AssertFollowsEdit([$"namespace App.Models; {Tag} partial class S {{ double F(double u) => {formula}; }}", .. files]);

    [Theory]
    [InlineData(Tag + " partial class S { double F(double u) { var a = 1; return a / 2 + u; } }", "{|class @var;}")]
    [InlineData("[Inverse(nameof(F))] partial class S { double F(double u) => u; }", "{|global using InverseAttribute = SamplerGen.InverseTransformAttribute;}")]
    [InlineData("namespace A { using I = SamplerGen.InverseTransformAttribute; [I(K.Name)] partial class S { double F(double u) => u; double G(double u) => -u; } }", "class K { public const string Name = \"{F|G}\"; }")]
    [InlineData("partial class Outer { " + Tag + " partial class S; }", "partial class Outer { static double F(double u) => {2|3} * u; }")]
    [InlineData("partial class Program { " + Tag + " partial class S { double F(double u) => A * u; } }", "partial class Program { const double A = {2|3}; }", "return;")]
    [InlineData("[Transformation(nameof(F), nameof(t))] partial class S(T t) { double F(double x) => x; }", "partial class T { {double|int} F(double u) => 1; }", Tag + " partial class T;")]
    [InlineData("{|[Discrete(nameof(F))] partial class S;}", Tag + " partial class S { double F(double u) => u; }")]
    public void An_edit_that_changes_a_declaration_is_seen(params string[] files) => AssertFollowsEdit(files);

    [Fact]
    public void The_order_of_files_is_seen()
    {
        SyntaxTree first = Parse(Tag + " partial class S { double F(double u) => u; }"), second = Parse("[Discrete(nameof(F))] partial class S;");

        AssertFollows(Empty.AddSyntaxTrees(first, second), Empty.AddSyntaxTrees(second, first));
    }

    [Fact]
    public void References_the_assembly_name_and_options_are_seen()
    {
        Compilation project = Empty.AddSyntaxTrees(Parse(Tag + " partial class S { double F(double u) => K.A * u + (short)K.Count; }"));
        MetadataReference two = Library(2), three = Library(3);
        Compilation whole = project.AddReferences(two);

        AssertFollows(project, whole);
        AssertFollows(whole, project.AddReferences(three));
        AssertFollows(whole, project.AddReferences(two.WithAliases(["Hidden"])));
        AssertFollows(whole, whole.WithAssemblyName("Stranger"));
        AssertFollows(whole, whole.WithOptions(whole.Options.WithOverflowChecks(true)));
    }

    [Fact]
    public void An_edit_elsewhere_reads_no_model_again()
    {
        string[] files =
        [
            $"namespace App; {Tag} partial class S {{ double F(double u) => K.H(u); }}",
            "namespace App; class K { public static double H(double u) => u; }",
            "global using App; var u = new S().Sample(new Rng({1|2})); {|var added = u.Twice();}",
            "namespace App; static class Other { public static double F(double u) => {1|2}; {|public static double Twice(this double u) => 2 * u;} }",
            "{|namespace App.Added; class Added : S;}",
        ];
        (Compilation before, Compilation after) = Versions(files);
        GeneratorDriver first = NewDriver().RunGenerators(before);

        // A model that is read again comes out equal, but as another object.
        static IEnumerable<object> Read(GeneratorDriver driver) => (IEnumerable<object>)driver.GetRunResult().Results.Single().TrackedSteps["Project"].Single().Outputs.Single().Value;
        Assert.Same(Assert.Single(Read(first)), Assert.Single(Read(first.RunGenerators(after))));
    }

    [Fact]
    public void A_new_sampler_leaves_the_others_cached()
    {
        static string Sampler(string name) => $"{Tag} partial class {name} {{ double F(double u) => u; }}";
        (Compilation before, Compilation after) = Versions(["{|" + Sampler("First") + "}", Sampler("Second"), Sampler("Third")]);
        GeneratorRunResult run = NewDriver().RunGenerators(before).RunGenerators(after).GetRunResult().Results.Single();

        Assert.Equal(3, run.GeneratedSources.Length);
        Assert.Equal(2, run.TrackedOutputSteps.SelectMany(named => named.Value).SelectMany(step => step.Outputs).Count(output => output.Reason == IncrementalStepRunReason.Cached));
    }

    [Fact]
    public void No_earlier_compilation_is_kept_alive()
    {
        (GeneratorDriver driver, WeakReference[] earlier) = RunAndForget();
        GC.Collect();

        Assert.All(earlier, reference => Assert.False(reference.IsAlive));
        Assert.Single(driver.GetRunResult().GeneratedTrees);
    }

    // The returned driver never saw the compilations, but it shares the cache with the one that did.
    [MethodImpl(MethodImplOptions.NoInlining)]
    private static (GeneratorDriver, WeakReference[]) RunAndForget()
    {
        Compilation project = Empty.AddSyntaxTrees(Parse(Tag + " partial class S { double F(double u) => K.A * u; }"));
        GeneratorDriver driver = NewDriver().RunGenerators(project);
        CompilationReference library = Library(2);
        SyntaxTree tree = Parse("class Other;");
        Compilation later = project.AddReferences(library).AddSyntaxTrees(tree);
        Assert.NotEqual(Texts(driver), Texts(driver.RunGenerators(later)));
        return (driver, [new(later), new(library.Compilation), new(tree)]);
    }

    private static CompilationReference Library(int constant) => Empty.WithAssemblyName("Library").AddSyntaxTrees(Parse($$"""
        [assembly: System.Runtime.CompilerServices.InternalsVisibleTo("{{Empty.AssemblyName}}")]
        class K { public const double A = {{constant}}; public static int Count; }
        """)).ToMetadataReference();

    private static void AssertFollowsEdit(string[] files)
    {
        (Compilation before, Compilation after) = Versions(files);
        AssertFollows(before, after);
    }

    private static void AssertFollows(Compilation before, Compilation after)
    {
        GeneratorDriver driver = NewDriver().RunGenerators(before);
        string first = Texts(driver), second = Texts(NewDriver().RunGenerators(after));

        Assert.NotEqual(first, second);
        driver = driver.RunGenerators(after);
        Assert.Equal(second, Texts(driver));
        Assert.Equal(first, Texts(driver.RunGenerators(before)));
    }

    /// <summary>The project before and after the marked edits. A file without a mark is the same tree in both.</summary>
    private static (Compilation Before, Compilation After) Versions(string[] files)
    {
        Dictionary<string, SyntaxTree> trees = [];
        Compilation Version(bool isAfter) => Empty.AddSyntaxTrees(
            files.Select(file => Choose(file, isAfter)).Where(text => text != "").Select(text => trees[text] = trees.GetValueOrDefault(text) ?? Parse(text)));
        return (Version(isAfter: false), Version(isAfter: true));
    }

    private static string Choose(string text, bool isAfter)
    {
        int bar = text.IndexOf('|', StringComparison.Ordinal), end = bar;
        if (bar < 0)
        {
            return text;
        }

        for (int depth = 1; depth > 0; depth += text[end] == '{' ? 1 : text[end] == '}' ? -1 : 0)
        {
            end++;
        }

        int start = text.LastIndexOf('{', bar);
        return text[..start] + (isAfter ? text[(bar + 1)..end] : text[(start + 1)..bar]) + Choose(text[(end + 1)..], isAfter);
    }

    private static SyntaxTree Parse(string text) => CSharpSyntaxTree.ParseText(text, Parsing);

    private static CSharpGeneratorDriver NewDriver() => CSharpGeneratorDriver.Create(
        [new SamplerGenerator().AsSourceGenerator()], parseOptions: Parsing, driverOptions: new(IncrementalGeneratorOutputKind.None, trackIncrementalGeneratorSteps: true));

    private static string Texts(GeneratorDriver driver)
    {
        GeneratorRunResult run = driver.GetRunResult().Results.Single();
        Assert.Null(run.Exception);
        return string.Concat(run.GeneratedSources.Select(file => file.HintName + file.SourceText).Order(StringComparer.Ordinal));
    }
}
