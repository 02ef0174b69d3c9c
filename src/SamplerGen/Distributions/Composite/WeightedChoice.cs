namespace SamplerGen.Distributions;

/// <summary>A choice among items, in proportion to their weights and in constant time.</summary>
/// <typeparam name="T">The type of the items.</typeparam>
/// <example><code>string loot = new WeightedChoice&lt;string&gt;([9, 1], ["coin", "gem"]).Sample(rng);</code></example>
public sealed class WeightedChoice<T> : ISampler<T>
{
    private const int Batch = 256;

    private readonly Categorical choice;
    private readonly T[] items;

    /// <summary>Creates the sampler from copies of both lists.</summary>
    /// <param name="weights">Finite, not negative and not all zero. They need not sum to 1.</param>
    /// <param name="items">One for each weight.</param>
    public WeightedChoice(IReadOnlyList<double> weights, IReadOnlyList<T> items)
    {
        choice = new Categorical(weights, nameof(weights));
        this.items = Weighted.Copy(items, weights.Count);
    }

    /// <inheritdoc/>
    public T Sample(Rng rng) => items[choice.Sample(rng)];

    /// <inheritdoc/>
    public void Fill(Rng rng, Span<T> destination)
    {
        ArgumentNullException.ThrowIfNull(rng);
        Span<int> space = stackalloc int[Batch];
        while (!destination.IsEmpty)
        {
            Span<int> indices = space[..Math.Min(Batch, destination.Length)];
            choice.Fill(rng, indices);
            for (int i = 0; i < indices.Length; i++)
            {
                destination[i] = items[indices[i]];
            }

            destination = destination[indices.Length..];
        }
    }
}
