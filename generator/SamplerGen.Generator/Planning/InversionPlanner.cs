using SamplerGen.Formulas;

namespace SamplerGen.Generator;

/// <summary>Plans <c>[InverseTransform]</c>.</summary>
internal static class InversionPlanner
{
    public const string FunctionName = "InverseCdf";

    // This much plain arithmetic takes less time than handing out its result from a preview would.
    private const int MostCheapSteps = 6;

    public static SamplerPlan Plan(SamplerModel model)
    {
        string variate = model.Variate.Keyword();
        Function inverse = InverseCdf(model);
        List<Expr> steps = Expr.InOrder([inverse.Formula.Value]).FindAll(node => node.Varies && node.Op != Op.Argument);
        return new(
            $"Sg::Inversion<{SamplerPlan.FormulaType}, {variate}>",
            $"Sg::IInverseFormula<{variate}>",
            $"by applying <c>{model[Role.InverseCdf]!.Name}</c> to a uniform number",
            [inverse],
            [])
        {
            MayLookAhead = steps.Count > MostCheapSteps || steps.Exists(node => node.Op.IsFunction() || node.Op is Op.Remainder),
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

        return new Function(FunctionName, inverse, model.Variate, [("u", NumberKind.Real)], BlockForm.Split);
    }
}
