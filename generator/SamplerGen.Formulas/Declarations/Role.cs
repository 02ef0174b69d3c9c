namespace SamplerGen.Formulas;

/// <summary>The part that a named member, or a constant in an attribute, plays in a sampler.</summary>
public enum Role
{
    InverseCdf,
    Density,
    Envelope,
    Squeeze,
    Bound,
    Min,
    Max,
}
