using System.ComponentModel;
using System.Runtime.CompilerServices;

namespace SamplerGen.CompilerServices;

/// <summary>
/// The field in which a class keeps its prepared sampler. The entry is valid for one owner and one set of
/// parameters, so neither a copy made by <c>with</c> nor a changed parameter finds a stale one. All caches
/// are equal, so the field does not affect a record's equality or hash.
/// </summary>
/// <typeparam name="TKey">The parameters.</typeparam>
/// <typeparam name="TFormula">The generated formula.</typeparam>
/// <typeparam name="TPrepared">The prepared sampler.</typeparam>
[EditorBrowsable(EditorBrowsableState.Never)]
public struct PreparedCache<TKey, TFormula, TPrepared> : IEquatable<PreparedCache<TKey, TFormula, TPrepared>>
    where TKey : struct, IEquatable<TKey>
    where TPrepared : class, IPrepared<TFormula, TPrepared>
{
    private volatile Entry? entry;
    private object? gate;

    /// <summary>The sampler prepared for this owner and these parameters, if there is one.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly TPrepared? Find(object? owner, TKey key) =>
        entry is { } found && found.Owner == owner && found.Key.Equals(key) ? found.Prepared : null;

    /// <summary>Prepares the sampler once, however many threads ask.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public TPrepared Prepare(object? owner, TKey key, TFormula formula)
    {
        lock (LazyInitializer.EnsureInitialized(ref gate, static () => new object()))
        {
            return Find(owner, key) ?? (entry = new Entry(owner, key, TPrepared.Prepare(formula))).Prepared;
        }
    }

    /// <inheritdoc/>
    public readonly bool Equals(PreparedCache<TKey, TFormula, TPrepared> other) => true;

    /// <inheritdoc/>
    public override readonly bool Equals(object? obj) => obj is PreparedCache<TKey, TFormula, TPrepared>;

    /// <inheritdoc/>
    public override readonly int GetHashCode() => 0;

    private sealed record Entry(object? Owner, TKey Key, TPrepared Prepared);
}
