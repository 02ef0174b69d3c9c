namespace SamplerGen;

/// <summary>Makes a partial type a sampler of integers from their probabilities, by an alias table.</summary>
/// <param name="probability">Names a method <c>double F(int k)</c> or <c>double F(long k)</c>, which need not be normalised.</param>
[AttributeUsage(AttributeTargets.Class | AttributeTargets.Struct, Inherited = false)]
public sealed class DiscreteAttribute(string probability) : SamplingMethodAttribute
{
    /// <summary>The name of the method.</summary>
    public string Probability { get; } = probability;

    /// <summary>Whether the method gives a natural logarithm.</summary>
    public bool IsLog { get; set; }
}
