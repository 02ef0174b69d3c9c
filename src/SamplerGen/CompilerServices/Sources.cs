using System.ComponentModel;
using System.Runtime.CompilerServices;

namespace SamplerGen.CompilerServices;

/// <summary>Calls on the samplers that a tagged type holds, without boxing one that is a struct.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class Sources
{
    /// <summary>The sampler, or an error that names the member if it is null.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static TSource Require<TSource>(TSource? source, string type, string member) => source ?? throw Missing(type, member);

    /// <summary>Draws one value.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static T Draw<TSource, T>(TSource source, Rng rng)
        where TSource : ISampler<T> => source.Sample(rng);

    /// <summary>Draws a value for each of the first columns in turn, lane after lane, through the sampler's own <c>Fill</c>.</summary>
    public static void Deal<TSource, T>(TSource source, Rng rng, Block block, int columns)
        where TSource : ISampler<T>
        where T : unmanaged
    {
        const int LanesAtOnce = 128;
        Span<T> space = stackalloc T[LanesAtOnce * columns];
        for (int first = 0; first < block.Count; first += LanesAtOnce)
        {
            int lanes = Math.Min(LanesAtOnce, block.Count - first);
            source.Fill(rng, space[..(lanes * columns)]);
            for (int place = 0; place < columns; place++)
            {
                Column column = block[place];
                for (int i = 0; i < lanes; i++)
                {
                    column[first + i] = Variate<T>.ToDouble(space[(i * columns) + place]);
                }
            }
        }
    }

    /// <summary>The sampler's own density.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double Density<TSource, T>(TSource source, T x)
        where TSource : IDensity<T> => source.Density(x);

    /// <summary>The sampler's own log density.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double LogDensity<TSource, T>(TSource source, T x)
        where TSource : IDensity<T> => source.LogDensity(x);

    /// <summary>A drawn <see cref="long"/> for a formula that takes an <see cref="int"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int Narrow(long value, string type, string member) => value == (int)value ? (int)value : throw TooWide(type, member, value);

    private static SamplingException Missing(string type, string member) => Faults.Create(type, $"{member} is null, but it must hold a sampler.");

    private static SamplingException TooWide(string type, string member, long value) =>
        Faults.Create(type, $"integer overflow: {member} gives {value}, which does not fit in int. Let the formula take a long.");
}
