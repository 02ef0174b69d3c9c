namespace SamplerGen;

/// <summary>Makes a partial type a sampler that applies an inverse CDF to a uniform value.</summary>
/// <param name="inverseCdf">
/// Names a rising or falling method <c>T F(double u)</c>, where T is <see cref="double"/>, <see cref="int"/> or <see cref="long"/>.
/// </param>
[AttributeUsage(AttributeTargets.Class | AttributeTargets.Struct, Inherited = false)]
public sealed class InverseTransformAttribute(string inverseCdf) : SamplingMethodAttribute
{
    /// <summary>The name of the inverse CDF. Its argument is never 0 and never 1.</summary>
    public string InverseCdf { get; } = inverseCdf;
}
