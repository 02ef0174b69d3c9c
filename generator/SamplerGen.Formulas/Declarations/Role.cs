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
    Cdf,
    Combine,

    /// <summary>The density or the CDF as it was read, where <c>Vectorize = false</c> puts a call in its place.</summary>
    Shape,

    // The options of the table methods, named as in the library's interface.
    Center,
    Tolerance,
    UMax,
    VMin,
    VMax,
}
