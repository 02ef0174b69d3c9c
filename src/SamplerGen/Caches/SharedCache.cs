using System.Collections.Concurrent;
using System.ComponentModel;
using System.Runtime.CompilerServices;

namespace SamplerGen.CompilerServices;

/// <summary>The prepared samplers of a struct, which has no room for them: one for each set of parameters, shared by its values.</summary>
/// <typeparam name="TKey">The parameters.</typeparam>
/// <typeparam name="TFormula">The generated formula.</typeparam>
/// <typeparam name="TPrepared">The prepared sampler.</typeparam>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class SharedCache<TKey, TFormula, TPrepared>
    where TKey : struct, IEquatable<TKey>
    where TPrepared : class, IPrepared<TFormula, TPrepared>
{
    // Bounds the memory of a program that runs through ever new parameters.
    private const int Capacity = 1024;

    private static readonly ConcurrentDictionary<TKey, TPrepared> Entries = new();

    /// <summary>The sampler prepared for these parameters, if there is one.</summary>
    public static TPrepared? Find(TKey key) => Entries.TryGetValue(key, out TPrepared? prepared) ? prepared : null;

    /// <summary>Prepares the sampler once, however many threads ask.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public static TPrepared Prepare(TKey key, TFormula formula)
    {
        lock (Entries)
        {
            if (Find(key) is { } prepared)
            {
                return prepared;
            }

            if (Entries.Count >= Capacity)
            {
                Entries.Clear();
            }

            return Entries[key] = TPrepared.Prepare(formula);
        }
    }
}
