namespace SamplerGen;

/// <summary>The base of the attributes that say how a partial type draws its values. A type has one of them.</summary>
[AttributeUsage(AttributeTargets.Class | AttributeTargets.Struct, Inherited = false)]
public abstract class SamplingMethodAttribute : Attribute
{
    private protected SamplingMethodAttribute()
    {
    }

    /// <summary>
    /// Set to <see langword="false"/> to call the type's own methods one value at a time, so that breakpoints in them are hit.
    /// </summary>
    public bool Vectorize { get; set; } = true;
}
