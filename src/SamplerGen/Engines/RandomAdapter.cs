using System.Globalization;

namespace SamplerGen.Engines;

/// <summary>
/// Lends a plain <see cref="Random"/> the shape of an <see cref="SamplerGen.Rng"/> for one call. Each thread keeps a
/// list of idle adapters, so a sampler may itself sample from another <see cref="Random"/>.
/// </summary>
internal sealed class RandomAdapter : IBitSource, IDisposable
{
    [ThreadStatic]
    private static RandomAdapter? idle;

    private RandomAdapter? nextIdle;
    private Random? random;

    private RandomAdapter() => Rng = Rng.Unbuffered(this);

    /// <summary>The generator that draws from the borrowed <see cref="Random"/>.</summary>
    public Rng Rng { get; }

    /// <summary>Takes an adapter, to be given back with <see cref="Dispose"/>.</summary>
    public static RandomAdapter Rent(Random random)
    {
        RandomAdapter adapter = idle ?? new RandomAdapter();
        idle = adapter.nextIdle;
        adapter.random = random;
        return adapter;
    }

    /// <summary>Makes each word from the leading bits of three calls of <see cref="Random.NextDouble"/>.</summary>
    /// <remarks>
    /// A subclass that overrides only <c>Sample</c> changes NextDouble, but not Next() or NextBytes. A seeded Random has
    /// just 31 bits in a double, each value is the difference of two earlier ones, and its first values are linear
    /// in the seed. Mixing hides both patterns and, being a bijection, keeps good words uniform.
    /// </remarks>
    public void Fill(Span<ulong> words)
    {
        Random source = random ?? throw new InvalidOperationException(
            "This Rng stood in for a System.Random during one call, and cannot be used after it.");
        foreach (ref ulong word in words)
        {
            word = SplitMix.Mix((Bits(source, 22) << 42) | (Bits(source, 21) << 21) | Bits(source, 21));
        }
    }

    public void Dispose()
    {
        Rng.Discard();
        random = null;
        nextIdle = idle;
        idle = this;
    }

    private static ulong Bits(Random source, int count)
    {
        double u = source.NextDouble();
        return u is >= 0 and < 1 ? (ulong)(int)(u * (1 << count)) : throw OutOfRange(source, u);
    }

    private static SamplingException OutOfRange(Random source, double u) => new(string.Create(
        CultureInfo.InvariantCulture, $"{source.GetType().Name}.NextDouble() gave {u}, but must be at least 0 and less than 1."));
}
