namespace SamplerGen;

/// <summary>Makes a partial type an exact sampler of a log-concave density, by rejection under its tangents.</summary>
/// <param name="logDensity">Names a concave method <c>double F(T x)</c>, the logarithm of a density or of a mass that need not be normalised.</param>
[AttributeUsage(AttributeTargets.Class | AttributeTargets.Struct, Inherited = false)]
public sealed class LogConcaveAttribute(string logDensity) : SamplingMethodAttribute
{
    /// <summary>The name of the method.</summary>
    public string LogDensity { get; } = logDensity;

    /// <summary>A hint: a point where the density is high.</summary>
    public double Center { get; set; } = double.NaN;

    /// <summary>Names a member that gives <see cref="Center"/>.</summary>
    public string? CenterFrom { get; set; }
}
