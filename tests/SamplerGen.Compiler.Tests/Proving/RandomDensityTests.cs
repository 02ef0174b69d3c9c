using System.Globalization;
using System.Reflection;
using CsCheck;
using SamplerGen.Compiler.Tests.Support;
using Xunit.Abstractions;

namespace SamplerGen.Compiler.Tests.Proving;

/// <summary>Verdicts on random densities, against the user's own compiled methods, which call System.Math.</summary>
public sealed class RandomDensityTests(ITestOutputHelper output)
{
    private const int Count = 120, Coarse = 300, Dense = 60_000;

    private static readonly Gen<string> Place = Number(-2, 4), Scale = Number(0.2, 3);

    // Each is positive and finite on the support. The narrowest peak is 40 steps of the dense scan wide, and the coarse scan can miss it.
    private static readonly Gen<string> Leaf = Gen.OneOf(
        Gen.Select(Place, Scale, (m, s) => $"Math.Exp(-(x - {m}) * (x - {m}) / {s})"),
        Gen.Select(Place, Number(0.004, 0.05), (m, s) => $"(0.2 + Math.Exp(-Math.Pow((x - {m}) / {s}, 2)))"),
        Gen.Select(Place, Scale, (m, s) => $"(1 / ({s} + (x - {m}) * (x - {m})))"),
        Gen.Select(Place, Number(0.5, 12), (m, s) => $"(1.1 + Math.Sin({s} * x + {m}))"),
        Gen.Select(Place, Scale, (m, s) => $"(0.1 + Math.Pow(Math.Abs(x - {m}), {s}))"),
        Gen.Select(Place, Scale, (m, s) => $"(1.2 + Math.Tanh({s} * (x - {m})))"),
        Gen.Select(Place, Scale, (m, s) => $"(2 - Math.Atan({s} * x - {m}))"),
        Scale.Select(s => $"Math.Exp({s} * Math.Cos(x))"),
        Scale.Select(s => $"(1 / Math.Cosh({s} * x))"),
        Scale.Select(s => $"(Math.Log(x + 3.5) * {s})"),
        Scale.Select(s => $"(1 + {s} * (x * x * x * x - 2 * x * x * x + x * x))"));

    private static readonly Gen<CorpusPair> Envelopes = Gen.OneOf(
        Under("1", "6 * u - 2"), Under("1 / (1 + x * x)", "Math.Tan(Math.PI * (u - 0.5))"), Under("Math.Exp(-0.5 * x)", "-2 - 2 * Math.Log(u)"));

    private static readonly Gen<double> Factors = Gen.OneOf(0.9, 0.99999, 1, 1.00001, 1.001, 1.05, 1.5);

    [Fact]
    public async Task A_proved_bound_is_never_broken_by_dense_evaluation()
    {
        var drawn = Gen.Select(Density(2), Envelopes, Factors).Array[Count].Generate(new PCG(1, 1), null, out _);
        CorpusPair[] pairs = [.. drawn.Select((each, index) => each.Item2 with { Name = $"Random{index}", Density = each.Item1 })];
        var assembly = TestBuild.Of([.. pairs.Select(pair => pair.Untagged)]).Load();

        // C is a multiple of what a coarse scan finds, as a hasty user would choose it.
        var (_, verdicts) = await Verdict.OfAsync([.. pairs.Select((pair, index) => pair with { Supremum = drawn[index].Item3 * Scan(assembly, pair, Coarse) })], 1);

        Assert.All(verdicts, verdict =>
        {
            double highest = Scan(assembly, verdict.Pair, Dense), c = verdict.Pair.Supremum;

            // The promise has a slack of 1e-9; the rest allows for the rounding of System.Math.
            Assert.True(!verdict.IsProved || highest <= c * (1 + 1e-9 + 1e-12), $"Proved with C = {c}, but the ratio reaches {highest}: {verdict}");
            Assert.True(!verdict.IsRefuted || highest > 0.96 * c, $"Refuted with C = {c}, but the ratio stays under {highest}: {verdict}");
        });
        int proved = verdicts.Count(verdict => verdict.IsProved), refuted = verdicts.Count(verdict => verdict.IsRefuted);
        output.WriteLine($"{proved} proved and {refuted} refuted of {Count}");
        Assert.InRange(proved, Count / 3, Count);
        Assert.InRange(refuted, Count / 5, Count);
    }

    private static Gen<string> Number(double low, double high) =>
        Gen.Int[0, 1000].Select(step => (low + (high - low) * step / 1000).ToString("0.0000;(-0.0000)", CultureInfo.InvariantCulture));

    private static Gen<string> Density(int depth) => depth == 0 ? Leaf : Gen.Select(Density(depth - 1), Density(depth - 1), Place, Scale, Gen.Int[0, 7], (a, b, m, s, kind) => kind switch
    {
        0 => $"({a} + {s} * {b})",
        1 => $"({a} * {b})",
        2 => $"({a} / ({s} + {b}))",
        3 => $"(x < {m} ? {a} : {b})",
        4 => $"Math.Min({a}, {b})",
        5 => $"Math.Max({a}, {b})",
        6 => $"Math.Pow({a}, {s})",
        _ => a,
    });

    private static CorpusPair Under(string envelope, string inverse) => new("", "double", false, "-2", "4", "", envelope, inverse, 1);

    private static double Scan(Assembly assembly, CorpusPair pair, int steps)
    {
        Func<double, double> Method(string name) =>
            assembly.GetType(pair.Name)!.GetMethod(name, BindingFlags.Static | BindingFlags.NonPublic)!.CreateDelegate<Func<double, double>>();

        Func<double, double> density = Method("Density"), envelope = Method("Envelope");
        return Enumerable.Range(0, steps + 1).Select(step => -2 + 6.0 * step / steps).Select(x => density(x) / envelope(x)).Aggregate(Math.Max);
    }
}
