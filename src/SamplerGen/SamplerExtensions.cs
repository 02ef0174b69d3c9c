using SamplerGen.Engines;

namespace SamplerGen;

/// <summary>Ways to call any sampler: with a plain <see cref="Random"/>, with no generator, or for an array.</summary>
public static class SamplerExtensions
{
    [ThreadStatic]
    private static Rng? threadRng;

    /// <summary>This thread's generator, seeded by the operating system.</summary>
    internal static Rng ThreadRng => threadRng ??= new Rng();

    /// <summary>Draws one value with this thread's own generator, which is seeded by the operating system.</summary>
    /// <param name="sampler">The sampler.</param>
    public static T Sample<T>(this ISampler<T> sampler)
    {
        ArgumentNullException.ThrowIfNull(sampler);
        return sampler.Sample(ThreadRng);
    }

    /// <summary>Draws one value with any <see cref="Random"/>. An <see cref="Rng"/> is several times as fast.</summary>
    /// <param name="sampler">The sampler.</param>
    /// <param name="random">The source of randomness. Nothing is read ahead from it, or kept between calls.</param>
    public static T Sample<T>(this ISampler<T> sampler, Random random)
    {
        ArgumentNullException.ThrowIfNull(sampler);
        return SampleWith<ISampler<T>, T>(sampler, random);
    }

    /// <summary>Fills a span with the values that as many calls of <see cref="Sample{T}(ISampler{T}, Random)"/> would give.</summary>
    /// <param name="sampler">The sampler.</param>
    /// <param name="random">The source of randomness. Nothing is read ahead from it, or kept between calls.</param>
    /// <param name="destination">Where the values go.</param>
    public static void Fill<T>(this ISampler<T> sampler, Random random, Span<T> destination)
    {
        ArgumentNullException.ThrowIfNull(sampler);
        FillWith(sampler, random, destination);
    }

    /// <summary>Draws values into a new array.</summary>
    /// <param name="sampler">The sampler.</param>
    /// <param name="rng">The source of randomness: an <see cref="Rng"/> or any other <see cref="Random"/>.</param>
    /// <param name="count">The number of values.</param>
    public static T[] Samples<T>(this ISampler<T> sampler, Random rng, int count)
    {
        ArgumentNullException.ThrowIfNull(sampler);
        ArgumentNullException.ThrowIfNull(rng);
        ArgumentOutOfRangeException.ThrowIfNegative(count);
        var values = new T[count];
        FillWith(sampler, rng, values.AsSpan());
        return values;
    }

    internal static T SampleWith<TSampler, T>(TSampler sampler, Random random)
        where TSampler : ISampler<T>
    {
        if (random is Rng rng)
        {
            return sampler.Sample(rng);
        }

        ArgumentNullException.ThrowIfNull(random);
        using var adapter = RandomAdapter.Rent(random);
        return sampler.Sample(adapter.Rng);
    }

    internal static void FillWith<TSampler, T>(TSampler sampler, Random random, Span<T> destination)
        where TSampler : ISampler<T>
    {
        if (random is Rng rng)
        {
            sampler.Fill(rng, destination);
            return;
        }

        ArgumentNullException.ThrowIfNull(random);
        using var adapter = RandomAdapter.Rent(random);
        sampler.Fill(adapter.Rng, destination);
    }
}
