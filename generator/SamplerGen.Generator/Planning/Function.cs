using SamplerGen.Formulas;

namespace SamplerGen.Generator;

/// <summary>A method, or without parameters a property, of the generated formula struct.</summary>
/// <param name="Name">Its name in the library's interface.</param>
/// <param name="Formula">What it computes.</param>
/// <param name="Result">Its type.</param>
/// <param name="Parameters">Its parameters.</param>
/// <param name="Block">Whether it also comes as passes over a block.</param>
internal sealed record Function(string Name, Formula Formula, NumberKind Result, (string Name, NumberKind Kind)[] Parameters, BlockForm Block = BlockForm.None)
{
    public bool HasBlockForm => Block != BlockForm.None;

    /// <summary>The block form's value: NaN hands a lane to the scalar form.</summary>
    public Expr BlockValue => Expr.Select(Formula.AnyHazard, double.NaN, Formula.Value);

    /// <summary>What the scalar form evaluates.</summary>
    public IEnumerable<Expr> ScalarRoots => [.. Formula.Hazards.SelectMany(hazard => new[] { hazard.Condition, hazard.Value }), Formula.Value];

    public static Function Property(string name, Formula formula) => new(name, formula, NumberKind.Real, []);
}
