using SamplerGen.Formulas;

namespace SamplerGen.Generator;

/// <summary>Which library algorithm a sampler uses, and what its formula struct must offer that algorithm.</summary>
/// <param name="Algorithm">The library type, with its type arguments.</param>
/// <param name="Interface">The interface of the formula struct.</param>
/// <param name="Summary">How values are drawn, for the XML docs.</param>
/// <param name="Functions">The members that come from formulas.</param>
/// <param name="Lines">The members that are plain text.</param>
internal sealed record SamplerPlan(string Algorithm, string Interface, string Summary, List<Function> Functions, List<string> Lines)
{
    public const string FormulaType = "__Formula";

    public static SamplerPlan Of(SamplerModel model)
    {
        SamplerPlan plan = model.Method switch
        {
            SamplingMethod.InverseTransform => InversionPlanner.Plan(model),
            _ => RejectionPlanner.Plan(model),
        };
        plan.Functions.InsertRange(0, [Function.Property("Min", model[Role.Min]!), Function.Property("Max", model[Role.Max]!)]);
        return plan with { Functions = plan.Functions.ConvertAll(function => function with { Formula = Rewriter.Apply(function.Formula) }) };
    }

    /// <summary>Overrides one of the interface's flags, which are false unless said otherwise.</summary>
    public void Flag(string name, bool value)
    {
        if (value)
        {
            Lines.Add($"public static bool {name} => true;");
        }
    }
}
