namespace SamplerGen;

/// <summary>
/// The closed range of a sampler's values. A range narrower than a density's own truncates the distribution;
/// an inverse CDF that leaves it throws <see cref="SamplingException"/>.
/// </summary>
/// <param name="min">The lower bound, which may be infinite.</param>
/// <param name="max">The upper bound, which may be infinite.</param>
[AttributeUsage(AttributeTargets.Class | AttributeTargets.Struct, Inherited = false)]
public sealed class SupportAttribute(double min, double max) : Attribute
{
    /// <summary>A support whose bounds are named by <see cref="MinFrom"/> and <see cref="MaxFrom"/>.</summary>
    public SupportAttribute()
        : this(double.NegativeInfinity, double.PositiveInfinity)
    {
    }

    /// <summary>The lower bound.</summary>
    public double Min { get; } = min;

    /// <summary>The upper bound.</summary>
    public double Max { get; } = max;

    /// <summary>Names a member that gives the lower bound, in place of <see cref="Min"/>.</summary>
    public string? MinFrom { get; set; }

    /// <summary>Names a member that gives the upper bound, in place of <see cref="Max"/>.</summary>
    public string? MaxFrom { get; set; }
}
