using System.Numerics;
using System.Runtime.InteropServices;

namespace SamplerGen.Examples;

/// <summary>A named sampler of any number type, seen as a sampler of doubles so that one test serves them all.</summary>
public abstract class Example(string name) : ISampler<double>
{
    public string Name => name;

    public static Example Of<T>(ISampler<T> sampler, string? name = null)
        where T : unmanaged, INumberBase<T> => new Typed<T>(name ?? sampler.GetType().Name, sampler);

    public abstract double Sample(Rng rng);

    public abstract void Fill(Rng rng, Span<double> destination);

    private sealed class Typed<T>(string name, ISampler<T> sampler) : Example(name)
        where T : unmanaged, INumberBase<T>
    {
        public override double Sample(Rng rng) => double.CreateChecked(sampler.Sample(rng));

        public override void Fill(Rng rng, Span<double> destination)
        {
            // The sampler fills the end of the destination's own memory: nothing is allocated, and an overrun shows.
            Span<T> values = MemoryMarshal.Cast<double, T>(destination)[^destination.Length..];
            sampler.Fill(rng, values);
            for (int i = 0; i < values.Length; i++)
            {
                destination[i] = double.CreateChecked(values[i]);
            }
        }
    }
}
