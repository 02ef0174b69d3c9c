namespace SamplerGen.Formulas;

/// <summary>The C# behind an input or an opaque node.</summary>
/// <param name="Name">The member's name, for messages and generated names.</param>
/// <param name="Text">An expression that is valid inside the tagged type, with <see cref="Parameter"/> names for the operands.</param>
/// <param name="Result">The expression's type.</param>
/// <param name="Parameters">The operands' types.</param>
/// <param name="UsesInstance">Whether the expression needs <c>this</c>.</param>
/// <param name="IsInFormula">Whether the expression belongs inside the generated formula struct instead.</param>
public sealed record UserCode(string Name, string Text, NumberKind Result, EquatableArray<NumberKind> Parameters, bool UsesInstance, bool IsInFormula = false)
{
    public static string Parameter(int index) => "__arg" + index;
}
