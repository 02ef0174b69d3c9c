namespace SamplerGen;

/// <summary>Draws values from a distribution. A sampler may be shared between threads; an <see cref="Rng"/> may not.</summary>
/// <typeparam name="T">The type of the values.</typeparam>
public interface ISampler<T>
{
    /// <summary>Draws one value.</summary>
    /// <param name="rng">The source of randomness.</param>
    /// <exception cref="SamplingException">The sampler found that it cannot give a right value.</exception>
    T Sample(Rng rng);

    /// <summary>
    /// Fills a span with the values that as many calls of <see cref="Sample"/> would give, and leaves
    /// <paramref name="rng"/> where they would leave it.
    /// </summary>
    /// <param name="rng">The source of randomness.</param>
    /// <param name="destination">Where the values go.</param>
    /// <exception cref="SamplingException">The sampler found that it cannot give a right value.</exception>
    void Fill(Rng rng, Span<T> destination);
}
