namespace SamplerGen;

/// <summary>A probability density, or a mass function for a discrete <typeparamref name="T"/>.</summary>
/// <typeparam name="T">The type of the values.</typeparam>
public interface IDensity<T>
{
    /// <summary>The density at <paramref name="x"/>: 0 outside the support.</summary>
    double Density(T x);

    /// <summary>The natural logarithm of the density at <paramref name="x"/>: negative infinity outside the support.</summary>
    double LogDensity(T x);
}
