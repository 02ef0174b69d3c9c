namespace SamplerGen.Formulas;

/// <summary>The C# types that a formula computes with. In the tree, every one of them is held in a double.</summary>
public enum NumberKind
{
    Real,
    Real32,
    Whole32,
    Whole64,
    Truth,
}

public static class NumberKinds
{
    public static bool IsInteger(this NumberKind kind) => kind is NumberKind.Whole32 or NumberKind.Whole64;

    public static string Keyword(this NumberKind kind) => kind switch
    {
        NumberKind.Real => "double",
        NumberKind.Real32 => "float",
        NumberKind.Whole32 => "int",
        NumberKind.Whole64 => "long",
        _ => "bool",
    };
}
