namespace SamplerGen;

/// <summary>Makes a partial type a sampler that draws (u, v) in a box and keeps x = v / u when u² ≤ density(x).</summary>
/// <param name="density">Names a method <c>double F(double x)</c>, which need not be normalised.</param>
[AttributeUsage(AttributeTargets.Class | AttributeTargets.Struct, Inherited = false)]
public sealed class RatioOfUniformsAttribute(string density) : SamplingMethodAttribute
{
    /// <summary>The name of the method.</summary>
    public string Density { get; } = density;

    /// <summary>Whether the method gives a natural logarithm.</summary>
    public bool IsLog { get; set; }

    /// <summary>The supremum of √density(x). It is found when left out.</summary>
    public double UMax { get; set; } = double.NaN;

    /// <summary>The infimum of x · √density(x), and at most 0. It is found when left out.</summary>
    public double VMin { get; set; } = double.NaN;

    /// <summary>The supremum of x · √density(x), and at least 0. It is found when left out.</summary>
    public double VMax { get; set; } = double.NaN;
}
