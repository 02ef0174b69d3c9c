namespace SamplerGen.Formulas;

/// <summary>One member of a tagged type, read.</summary>
/// <param name="Name">The member's name.</param>
/// <param name="Value">Its result wherever no hazard holds.</param>
/// <param name="Hazards">The places where the tree and C# part, in the order that C# meets them.</param>
/// <param name="Call">The call of the user's own member; none for a constant written in an attribute.</param>
public sealed record Formula(string Name, Expr Value, EquatableArray<Hazard> Hazards, UserCode? Call)
{
    /// <summary>The condition that some hazard holds.</summary>
    public Expr AnyHazard => Hazards.Aggregate(Expr.False, (any, hazard) => any | hazard.Condition);

    /// <summary>The value, if it is known at compile time.</summary>
    public double? Constant => Value.IsConstant && Hazards.Count == 0 ? Value.Value : null;

    public static Formula Of(string name, Expr value) => new(name, value, new([]), null);
}

/// <summary>A condition under which a formula's tree does not give its result.</summary>
/// <param name="Kind">What happens then.</param>
/// <param name="Condition">When.</param>
/// <param name="Value">For an overflow, the value that does not fit.</param>
/// <param name="Type">For an overflow, the type that it does not fit in.</param>
public sealed record Hazard(HazardKind Kind, Expr Condition, Expr Value, NumberKind Type);

public enum HazardKind
{
    /// <summary>The user's code throws. The sampler calls it, so that it does.</summary>
    Throws,

    /// <summary>A <c>long</c> is too large for a double to hold exactly. The sampler calls the user's code.</summary>
    Inexact,

    /// <summary>An integer overflows. The sampler throws.</summary>
    Overflow,
}
