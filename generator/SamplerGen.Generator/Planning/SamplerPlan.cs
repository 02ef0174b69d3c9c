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

    /// <summary>The members that are plain text of several lines, which come last.</summary>
    public List<string> Data { get; } = [];

    /// <summary>The class that holds what is set up at run time, if anything is.</summary>
    public string? Prepared { get; init; }

    /// <summary>Makes the algorithm from an expression for the formula, or for what is prepared.</summary>
    public Func<string, string> Wrap { get; init; } = formula => $"new({formula})";

    /// <summary>The tree to print as code on intervals, if any.</summary>
    public Expr? Range { get; init; }

    /// <summary>Whether a line of text calls the tagged object.</summary>
    public bool NeedsOwner { get; init; }

    /// <summary>Whether the algorithm can run trials before they are asked for, and gains by it.</summary>
    public bool MayLookAhead { get; init; }

    public static SamplerPlan Of(SamplerModel model, CancellationToken cancellation)
    {
        SamplerPlan plan = model.Method switch
        {
            SamplingMethod.InverseTransform => InversionPlanner.Plan(model),
            SamplingMethod.AcceptanceRejection => RejectionPlanner.Plan(model),
            SamplingMethod.Transformation => CombinationPlanner.Plan(model),
            _ => TablePlanner.Plan(model, cancellation),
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
