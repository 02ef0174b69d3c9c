namespace SamplerGen.Formulas;

/// <summary>A closed range of arguments, whose ends may be infinite.</summary>
/// <param name="Min">The lower end.</param>
/// <param name="Max">The upper end.</param>
/// <param name="IsInteger">Whether only the integers in it count.</param>
public readonly record struct Domain(double Min, double Max, bool IsInteger)
{
    public bool IsEmpty => !(First <= Last);

    /// <summary>The least double in it.</summary>
    public double First => Math.Max(IsInteger ? Math.Ceiling(Min) : Min, -double.MaxValue);

    /// <summary>The greatest double in it.</summary>
    public double Last => Math.Min(IsInteger ? Math.Floor(Max) : Max, double.MaxValue);

    public bool Contains(double x) => x >= First && x <= Last;

    public Domain Within(Domain other) => this with { Min = Math.Max(Min, other.Min), Max = Math.Min(Max, other.Max) };
}
