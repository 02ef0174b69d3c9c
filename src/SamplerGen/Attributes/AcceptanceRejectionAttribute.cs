namespace SamplerGen;

/// <summary>
/// Makes a partial type a sampler that draws x from an envelope and keeps it with probability density(x) / (C · envelope(x)).
/// </summary>
/// <param name="density">Names a method <c>double F(T x)</c>, which need not be normalised.</param>
[AttributeUsage(AttributeTargets.Class | AttributeTargets.Struct, Inherited = false)]
public sealed class AcceptanceRejectionAttribute(string density) : SamplingMethodAttribute
{
    /// <summary>The name of the density, or of the probability mass for an integer argument.</summary>
    public string Density { get; } = density;

    /// <summary>Names the density of the proposed values, <c>double G(T x)</c>, up to a constant factor.</summary>
    public string? Envelope { get; set; }

    /// <summary>Names the inverse CDF that draws from <see cref="Envelope"/>, <c>T F(double u)</c>.</summary>
    public string? EnvelopeInverseCdf { get; set; }

    /// <summary>
    /// Names a member that holds an <see cref="ISampler{T}"/> to draw from, in place of <see cref="EnvelopeInverseCdf"/>.
    /// Without <see cref="Envelope"/>, it must also be an <see cref="IDensity{T}"/>.
    /// </summary>
    public string? Proposal { get; set; }

    /// <summary>A bound with density ≤ C · envelope on the whole support. It is not a logarithm, even with <see cref="IsLog"/>.</summary>
    public double C { get; set; }

    /// <summary>Names a member that gives <see cref="C"/>.</summary>
    public string? CFrom { get; set; }

    /// <summary>Names a cheap lower bound of the density, <c>double S(T x)</c>, under which a value is kept at once.</summary>
    public string? Squeeze { get; set; }

    /// <summary>Whether the density, the envelope and the squeeze are natural logarithms.</summary>
    public bool IsLog { get; set; }
}
