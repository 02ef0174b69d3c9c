namespace SamplerGen.Distributions;

/// <summary>A distribution of the catalog: immutable, safe to share, and with a normalised density, so that it can serve as a <c>Proposal</c>.</summary>
/// <typeparam name="T">The type of the values.</typeparam>
public interface IDistribution<T> : ISampler<T>, IDensity<T>
{
    /// <summary>The mean: infinite if it diverges, and NaN if there is none.</summary>
    double Mean { get; }

    /// <summary>The variance: infinite if it diverges, and NaN if there is no mean.</summary>
    double Variance { get; }

    /// <summary>The lower end of the closed support.</summary>
    T Minimum { get; }

    /// <summary>The upper end of the closed support. For integers without an end, it is the type's greatest value.</summary>
    T Maximum { get; }
}
