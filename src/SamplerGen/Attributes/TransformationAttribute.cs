namespace SamplerGen;

/// <summary>Makes a partial type a sampler whose value is a function of other samplers' values.</summary>
/// <param name="combine">Names a method with a parameter for each source.</param>
/// <param name="sources">Name members that hold an <see cref="ISampler{T}"/>. One that is named twice is drawn from twice.</param>
[AttributeUsage(AttributeTargets.Class | AttributeTargets.Struct, Inherited = false)]
public sealed class TransformationAttribute(string combine, params string[] sources) : SamplingMethodAttribute
{
    /// <summary>The name of the method.</summary>
    public string Combine { get; } = combine;

    /// <summary>The names of the sources, in the order in which they are drawn from.</summary>
    public IReadOnlyList<string> Sources { get; } = sources;
}
