using SamplerGen.Formulas;

namespace SamplerGen.Generator;

/// <summary>Plans <c>[InverseTransform]</c>.</summary>
internal static class InversionPlanner
{
    public static SamplerPlan Plan(SamplerModel model)
    {
        string variate = model.Variate.Keyword();
        Function inverse = InverseCdf(model);
        return new(
            $"Sg::Inversion<{SamplerPlan.FormulaType}, {variate}>",
            $"Sg::IInverseFormula<{variate}>",
            $"by applying <c>{model[Role.InverseCdf]!.Name}</c> to a uniform number",
            [inverse],
            [])
        {
            // Plain arithmetic takes less time than handing out its result would.
            MayLookAhead = Expr.InOrder([inverse.Formula.Value]).Any(node => node.Varies && (node.Op.IsFunction() || node.Op is Op.Select or Op.Remainder)),
        };
    }

    public static Function InverseCdf(SamplerModel model)
    {
        Formula inverse = model[Role.InverseCdf]!;
        if (model.Variate == NumberKind.Whole32 && inverse.Call!.Result == NumberKind.Whole64)
        {
            var tooWide = new Hazard(HazardKind.Overflow, (inverse.Value < int.MinValue) | (inverse.Value > int.MaxValue), inverse.Value, NumberKind.Whole32);
            inverse = inverse with { Hazards = new([.. inverse.Hazards, tooWide]) };
        }

        return new Function("InverseCdf", inverse, model.Variate, [("u", NumberKind.Real)], HasBlockForm: true);
    }
}
