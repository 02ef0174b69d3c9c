using System.Globalization;
using System.Numerics;
using CsCheck;
using SamplerGen.Compiler.Tests.Generator.RandomFormulas;
using SamplerGen.Compiler.Tests.Support;
using Xunit.Sdk;

namespace SamplerGen.Compiler.Tests.Generator;

/// <summary>
/// The generated scalar code, the generated vector code and the user's method agree on formulas that nobody chose.
/// Set SAMPLERGEN_FORMULA_BATCHES to try more than one batch of each kind.
/// </summary>
public sealed class RandomFormulaTests
{
    private static readonly BuildOptions WithLibrary = new()
    {
        References = [TestBuild.Of(new BuildOptions { AssemblyName = "Outside" }, RandomFormula.Library)],
    };

    private static readonly BoundedTerm Rising = new("(2 * u - 1)", 1, 0), Falling = new("(1 - 2 * u * u)", 1, 0);

    [Fact]
    public void Formulas_without_transcendental_functions_give_the_bits_of_the_method() => CheckBatches(RandomFormula.Exact, 100);

    [Fact]
    public void Well_conditioned_formulas_stay_within_their_error_bound() => CheckBatches(RandomFormula.WellConditioned, 40);

    [Fact]
    public void Sample_and_Fill_agree_however_ill_conditioned_the_formula() => CheckBatches(RandomFormula.IllConditioned, 40);

    [Fact]
    public void Every_function_agrees_with_the_method_it_stands_for() =>
        Check([.. SmoothFunction.All.Select(function => RandomFormula.Of(BoundedTerm.Call(function, Rising, Falling)))]);

    [Fact]
    public void The_comparison_notices_a_slightly_wrong_method()
    {
        var formula = RandomFormula.Of(BoundedTerm.Call(SmoothFunction.All[0], Rising, Falling));
        var sampler = TestBuild.Of(WithLibrary, formula.Source("Smooth")).Sampler<double>("Smooth", 1.75, 5);
        var method = MethodOf(sampler);

        Agreement.Check(sampler, method, formula.Tolerance);
        Assert.Throws<TrueException>(() => Agreement.Check(sampler, u => method(u) * (1 + 1e-13), formula.Tolerance));
        Assert.Throws<TrueException>(() => Agreement.Check(sampler, u => u < 0.01 ? double.NaN : method(u), formula.Tolerance));
    }

    // CsCheck seeds only its first iteration, so each batch is one iteration with a seed of its own.
    private static void CheckBatches(Gen<RandomFormula> formulas, int size)
    {
        uint batches = uint.Parse(Environment.GetEnvironmentVariable("SAMPLERGEN_FORMULA_BATCHES") ?? "1", CultureInfo.InvariantCulture);
        for (uint batch = 1; batch <= batches; batch++)
        {
            formulas.Array[size].Sample(Check, seed: new PCG(batch, batch).ToString(), iter: 1, threads: 1, print: _ => $"batch {batch}");
        }
    }

    private static void Check(RandomFormula[] formulas)
    {
        var build = TestBuild.Of(WithLibrary, [.. formulas.Select((formula, index) => formula.Source($"Formula{index}"))]);
        build.Load();

        List<string> faults = [];
        int varied = 0;
        foreach (var (index, formula) in formulas.Index())
        {
            var fault = Record.Exception(() => varied += DistinctValues(build, $"Formula{index}", formula) > 1 ? 1 : 0);
            if (fault is not null)
            {
                faults.Add($"Formula{index}: {fault.Message}\n    {formula.Type} F(double u) {{ {formula.Body} }}\n    Helper(x, y) => {formula.Helper}");
            }
        }

        Assert.True(faults.Count == 0, $"{faults.Count} formulas disagree. The shortest:\n{string.Join('\n', faults.OrderBy(fault => fault.Length).Take(8))}");
        Assert.True(varied > formulas.Length / 2, $"Only {varied} of {formulas.Length} formulas depend on u, so little was compared.");
    }

    private static int DistinctValues(TestBuild build, string name, RandomFormula formula)
    {
        int Compare<T>()
            where T : struct, INumber<T>
        {
            var sampler = build.Sampler<T>(name, 1.75, 5);
            return Agreement.Check(sampler, MethodOf(sampler), formula.Tolerance);
        }

        return formula.Type switch { "int" => Compare<int>(), "long" => Compare<long>(), _ => Compare<double>() };
    }

    private static Func<double, T> MethodOf<T>(ISampler<T> sampler) => sampler.GetType().GetMethod("F")!.CreateDelegate<Func<double, T>>(sampler);
}
