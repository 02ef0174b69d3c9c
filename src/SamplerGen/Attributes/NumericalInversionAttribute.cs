namespace SamplerGen;

/// <summary>Makes a partial type a sampler that inverts a density or a CDF with a table of polynomials. It also gets <c>Quantile</c>.</summary>
/// <param name="density">Names a method <c>double F(double x)</c>, which need not be normalised.</param>
[AttributeUsage(AttributeTargets.Class | AttributeTargets.Struct, Inherited = false)]
public sealed class NumericalInversionAttribute(string? density) : SamplingMethodAttribute
{
    /// <summary>A sampler from the CDF that <see cref="Cdf"/> names.</summary>
    public NumericalInversionAttribute()
        : this(null)
    {
    }

    /// <summary>The name of the method.</summary>
    public string? Density { get; } = density;

    /// <summary>Names a CDF, <c>double F(double x)</c>, to use in place of a density.</summary>
    public string? Cdf { get; set; }

    /// <summary>Whether the method gives a natural logarithm.</summary>
    public bool IsLog { get; set; }

    /// <summary>A hint: a point where the density is high.</summary>
    public double Center { get; set; } = double.NaN;

    /// <summary>Names a member that gives <see cref="Center"/>.</summary>
    public string? CenterFrom { get; set; }

    /// <summary>The largest |F(Quantile(u)) − u| allowed.</summary>
    public double Tolerance { get; set; } = 1e-10;
}
