using SamplerGen.Formulas;

namespace SamplerGen.Generator;

/// <summary>Plans <c>[Transformation]</c>.</summary>
internal static class CombinationPlanner
{
    public static SamplerPlan Plan(SamplerModel model)
    {
        CombineModel method = model.Combine!;
        string[] draws = [.. model.Sources.Select((source, place) => source.Draw(place, narrows: method.Parameters[place] == NumberKind.Whole32))];
        var plan = new SamplerPlan(
            $"Sg::{(model.OtherResult is null ? "Combination" : "Composition")}<{SamplerPlan.FormulaType}, {model.VariateName}>",
            $"Sg::ICombinationFormula<{model.VariateName}>",
            $"by applying <c>{method.Name}</c> to a value from each source",
            [],
            [$"public static int Arity => {draws.Length};"]);
        Formula? combine = model[Role.Combine];
        plan.Lines.Add($"public {model.VariateName} Draw(global::SamplerGen.Rng rng) => {(combine is null ? method.Text : "Combine")}({string.Join(", ", draws)});");
        if (combine is null)
        {
            return plan with { NeedsOwner = !method.IsStatic };
        }

        // A column rounds a long past 2^53, which matters where the formula computes with it as an integer.
        NumberKind[] kinds = [.. method.Parameters.Select(kind => kind!.Value)];
        bool hasBlockForm = model.Vectorize && !(kinds.Contains(NumberKind.Whole64) && combine.Hazards.Any(hazard => hazard.Kind != HazardKind.Overflow));
        plan.Functions.Add(new("Combine", combine, model.Variate, [.. kinds.Select((kind, place) => ("x" + place, kind))], hasBlockForm ? BlockForm.Whole : BlockForm.None));
        if (hasBlockForm)
        {
            IEnumerable<string> lane = kinds.Select((kind, place) => kind == NumberKind.Real ? $"block[{place}][i]" : $"unchecked(({kind.Keyword()})block[{place}][i])");
            plan.Lines.Add($"public {model.VariateName} Combine(Sg::Block block, int i) => Combine({string.Join(", ", lane)});");
            plan.Data.AddRange(["public void Draw(global::SamplerGen.Rng rng, Sg::Block block)", "{", .. DrawBlock(model, draws).Select(line => "    " + line), "}"]);
        }

        return plan;
    }

    // One stream means taking the sources in turn for each value. When they are all one sampler, its own Fill does that.
    private static IEnumerable<string> DrawBlock(SamplerModel model, string[] draws) =>
        model.Sources.Distinct().Count() == 1 && !model.Sources.Where((source, place) => draws[place] != source.Draw(place, narrows: false)).Any()
            ? [$"Sg::Sources.Deal<{model.Sources[0].TypeName}, {model.Sources[0].ValueName}>({Source.Field(0)}, rng, block, Arity);"]
            : ["for (int i = 0; i < block.Count; i++)", "{", .. draws.Select((draw, place) => $"    block[{place}][i] = {draw};"), "}"];
}
