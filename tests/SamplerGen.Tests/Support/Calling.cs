namespace SamplerGen.Tests.Support;

/// <summary>A sampler that is not generated: it calls a function for each value.</summary>
internal sealed class Calling<T>(Func<Rng, T> draw) : ISampler<T>
{
    public T Sample(Rng rng) => draw(rng);

    public void Fill(Rng rng, Span<T> destination)
    {
        for (int i = 0; i < destination.Length; i++)
        {
            destination[i] = draw(rng);
        }
    }
}
