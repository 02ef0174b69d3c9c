using System.ComponentModel;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics.X86;

namespace SamplerGen.CompilerServices;

/// <summary>
/// The field in which a class keeps the constants that its formula derives from its parameters, such as a
/// normalising factor. It is a sequence lock, so that a changed parameter allocates nothing and a reader
/// never sees half of a write. All caches are equal, so the field does not affect a record's equality or hash.
/// </summary>
/// <typeparam name="TKey">The parameters.</typeparam>
/// <typeparam name="TSampler">The algorithm, which holds the generated formula.</typeparam>
[EditorBrowsable(EditorBrowsableState.Never)]
public struct FormulaCache<TKey, TSampler> : IEquatable<FormulaCache<TKey, TSampler>>
    where TKey : struct, IEquatable<TKey>
    where TSampler : struct
{
    // Zero while empty, odd during a write.
    private int version;
    private object? owner;
    private TKey key;
    private TSampler sampler;

    /// <summary>Gets the sampler kept for this owner and these parameters.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool TryGet(object? owner, TKey key, out TSampler sampler)
    {
        int before = Volatile.Read(ref version);
        bool matches = before != 0 && (before & 1) == 0 && this.owner == owner && this.key.Equals(key);
        sampler = this.sampler;

        // x86 keeps loads in order by itself.
        if (!X86Base.IsSupported)
        {
            Interlocked.MemoryBarrier();
        }

        return matches && Volatile.Read(ref version) == before;
    }

    /// <summary>Keeps a sampler, unless another thread is writing, and returns it.</summary>
    public TSampler Keep(object? owner, TKey key, TSampler sampler)
    {
        int before = Volatile.Read(ref version) & ~1;
        if (Interlocked.CompareExchange(ref version, before + 1, before) == before)
        {
            (this.owner, this.key, this.sampler) = (owner, key, sampler);
            Volatile.Write(ref version, before + 2);
        }

        return sampler;
    }

    /// <inheritdoc/>
    public readonly bool Equals(FormulaCache<TKey, TSampler> other) => true;

    /// <inheritdoc/>
    public override readonly bool Equals(object? obj) => obj is FormulaCache<TKey, TSampler>;

    /// <inheritdoc/>
    public override readonly int GetHashCode() => 0;
}
