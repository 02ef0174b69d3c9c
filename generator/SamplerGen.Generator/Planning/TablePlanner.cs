using System.Globalization;
using SamplerGen.Formulas;

namespace SamplerGen.Generator;

/// <summary>Plans the methods that work from a table.</summary>
internal static class TablePlanner
{
    // 128 KB. A larger table costs the compiler more than it would cost the program to build.
    private const int MostEmittedWords = 16_384, WordsInLine = 6;

    public static SamplerPlan Plan(SamplerModel model, CancellationToken cancellation)
    {
        (string algorithm, string how) = model.Method switch
        {
            SamplingMethod.NumericalInversion => ("PolynomialInversion", "numerical inversion"),
            SamplingMethod.LogConcave => ("TangentRejection", "rejection under its tangents"),
            SamplingMethod.RatioOfUniforms => ("RatioOfUniforms", "the ratio of uniforms"),
            _ => ("AliasSampling", "the alias method"),
        };
        string arguments = $"{SamplerPlan.FormulaType}, {model.VariateName}";
        Formula function = model[Role.Cdf] ?? model[Role.Density]!;
        var plan = new SamplerPlan(
            $"Sg::{algorithm}<{arguments}>",
            $"Sg::ITableFormula<{model.VariateName}>",
            $"from <c>{function.Name}</c>, by {how}",
            [.. from entry in model.Formulas where entry.Role is >= Role.Center and <= Role.VMax select Function.Property(entry.Role.ToString(), entry.Formula)],
            [])
        {
            MayLookAhead = model.Method == SamplingMethod.RatioOfUniforms,
        };
        plan.Functions.Add(new("Density", function, NumberKind.Real, [("x", model.Variate)], model.Method == SamplingMethod.NumericalInversion ? BlockForm.None : BlockForm.Whole));
        plan.Flag("IsLog", model.IsLog);
        plan.Flag("IsCdf", model[Role.Cdf] is not null);

        var formulas = model.Formulas.ToDictionary(entry => entry.Role, entry => entry.Formula);
        if (ConstantTable.Build(model.Method, model.Variate, model.IsLog, formulas, cancellation)?.Words is { Count: <= MostEmittedWords } words)
        {
            plan.Data.AddRange(Data(words));
            return plan with { Wrap = formula => $"new(new Sg::Table<{arguments}>({formula}))" };
        }

        // With Vectorize = false the user's method is called, and its tree still shows where the mass is.
        Expr shape = (model[Role.Shape] ?? function).Value;
        bool isReadable = !Expr.InOrder([shape]).Any(node => node is { Op: Op.Opaque, Varies: true });
        Expr? slope = isReadable && model is { Method: SamplingMethod.LogConcave, Variate: NumberKind.Real } ? Derivative.Of(shape) : null;
        plan.Flag("HasRange", isReadable);
        plan.Flag("HasSlope", slope is not null);
        if (slope is not null)
        {
            plan.Functions.Add(new("Slope", Formula.Of($"The derivative of {function.Name}", slope), NumberKind.Real, [("x", NumberKind.Real)]));
        }

        return plan with { Range = isReadable ? shape : null, Prepared = $"Sg::PreparedTable<{arguments}, {plan.Algorithm}>", Wrap = prepared => $"new(({prepared}).Table)" };
    }

    private static IEnumerable<string> Data(IReadOnlyList<ulong> words) =>
    [
        "public static Sys::ReadOnlySpan<ulong> Table => new ulong[]",
        "{",
        .. words.Select((word, place) => (word, place)).GroupBy(entry => entry.place / WordsInLine, entry => "0x" + entry.word.ToString("X16", CultureInfo.InvariantCulture))
            .Select(line => $"    {string.Join(", ", line)},"),
        "};",
    ];
}
