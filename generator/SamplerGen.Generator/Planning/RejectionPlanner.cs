using SamplerGen.Formulas;

namespace SamplerGen.Generator;

/// <summary>Plans <c>[AcceptanceRejection]</c>.</summary>
internal static class RejectionPlanner
{
    public static SamplerPlan Plan(SamplerModel model)
    {
        string variate = model.Variate.Keyword();
        (string, NumberKind)[] x = [("x", model.Variate)];
        Formula density = model[Role.Density]!, envelope = model[Role.Envelope]!;
        var plan = new SamplerPlan(
            $"Sg::{(model.IsPrepared ? "SearchedRejection" : "Rejection")}<{SamplerPlan.FormulaType}, {variate}>",
            $"Sg::IRejectionFormula<{variate}>",
            $"from <c>{density.Name}</c>, by acceptance–rejection under <c>{envelope.Name}</c>",
            [],
            [])
        {
            MayLookAhead = model.Sources.Count == 0,
        };
        plan.Flag("IsLog", model.IsLog);
        plan.Flag("HasProposal", model.Sources.Count > 0);
        plan.Flag("HasSqueeze", model[Role.Squeeze] is not null);
        if (model[Role.Bound] is { } bound)
        {
            Expr c = Expr.Select(bound.AnyHazard, double.NaN, bound.Value);
            plan.Functions.Add(Function.Property("Bound", model.IsLog ? Formula.Of(bound.Name, Expr.Make(Op.Log, c)) : bound));
        }

        if (model.Sources.Count > 0)
        {
            plan.Lines.Add($"public {variate} Propose(global::SamplerGen.Rng rng) => {model.Sources[0].Draw(0, narrows: model.Variate == NumberKind.Whole32)};");
        }
        else
        {
            plan.Functions.Add(InversionPlanner.InverseCdf(model));
        }

        plan.Functions.Add(new("Density", density, NumberKind.Real, x));
        plan.Functions.Add(new("Envelope", envelope, NumberKind.Real, x));
        plan.Functions.Add(new("Ratio", Ratio(density, envelope, model.IsLog), NumberKind.Real, x, BlockForm.Split));
        if (model[Role.Squeeze] is { } squeeze)
        {
            plan.Functions.Add(new("Squeeze", squeeze, NumberKind.Real, x));
            plan.Functions.Add(new("SqueezeRatio", Ratio(squeeze, envelope, model.IsLog), NumberKind.Real, x, BlockForm.Whole));
        }

        return model.IsPrepared ? plan with { Prepared = plan.Algorithm, Wrap = prepared => prepared } : plan;
    }

    private static Formula Ratio(Formula top, Formula envelope, bool isLog) => Formula.Of(
        $"{top.Name} over {envelope.Name}",
        Expr.Select(top.AnyHazard | envelope.AnyHazard, double.NaN, isLog ? top.Value - envelope.Value : Quotient.Of(top.Value, envelope.Value)));
}
