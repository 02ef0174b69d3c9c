using System.Diagnostics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using SamplerGen.CompilerServices;
using SamplerGen.Engines;

namespace SamplerGen;

/// <summary>
/// A stream of random 64-bit words, which an engine refills in bulk. It goes wherever a <see cref="Random"/> goes.
/// An instance belongs to one thread, and is not for cryptography.
/// </summary>
public sealed partial class Rng : Random
{
    /// <summary>The most words that <see cref="Peek"/> can be asked for.</summary>
    internal const int MaxPeek = 64;

    /// <summary>The words that may be read, and must be ignored, past the end of what <see cref="Peek"/> returns.</summary>
    internal const int Padding = 16;

    private const int Batch = 512;
    private const int WordsPerCacheLine = 8;

    // Room for unread words that are carried over, slack to align the batch, and the batch.
    private const int Capacity = MaxPeek + WordsPerCacheLine + Batch;

    private readonly ulong[] buffer;
    private readonly IBitSource source;
    private readonly bool readsAhead;

    // The unread words are buffer[position..end].
    private int position;
    private int end;

    private Lookahead lookahead;

    /// <summary>Creates a generator that is seeded by the operating system.</summary>
    public Rng()
        : this(Shared.NextInt64(), Shared.NextInt64())
    {
    }

    /// <summary>Creates a generator whose words are the same on every machine and in every version.</summary>
    /// <param name="seed">Any value.</param>
    /// <param name="stream">Any value, such as a worker's number. Each pair of seed and stream gives an unrelated sequence.</param>
    public Rng(long seed, long stream = 0)
        : this(new InterleavedXoshiro(seed, stream))
    {
    }

    /// <summary>Creates a generator that takes its words from any engine, and reads several hundred words ahead.</summary>
    /// <param name="source">The engine.</param>
    public Rng(IBitSource source)
        : this(source, readsAhead: true)
    {
    }

    // The base class's own generator is never used; a fixed seed spares it from fetching one.
    private Rng(IBitSource source, bool readsAhead, int capacity = Capacity)
        : base(0)
    {
        ArgumentNullException.ThrowIfNull(source);
        buffer = GC.AllocateUninitializedArray<ulong>(capacity + Padding);
        this.source = source;
        this.readsAhead = readsAhead;
    }

    /// <summary>Where in the buffer the next word is. It may be set within what <see cref="Peek"/> last showed.</summary>
    internal int Position
    {
        get => position;
        set => position = value;
    }

    /// <summary>Whether the engine is asked for words before they are wanted.</summary>
    internal bool ReadsAhead => readsAhead;

    /// <summary>The values that the unread words will give if the last sampler goes on drawing.</summary>
    internal ref Lookahead Lookahead => ref lookahead;

    /// <summary>Takes the next word: 64 random bits.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ulong NextUInt64()
    {
        int index = position;
        if ((uint)index >= (uint)end)
        {
            index = Refill(1);
        }

        position = index + 1;
        return Unsafe.Add(ref MemoryMarshal.GetArrayDataReference(buffer), (uint)index);
    }

    /// <summary>Makes a uniform value from the next word: an odd multiple of 2^-53, so never 0 and never 1.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double NextUniform() => Uniforms.FromWord(NextUInt64());

    /// <summary>Creates a generator that asks its engine for no word before that word is wanted.</summary>
    internal static Rng Unbuffered(IBitSource source) => new(source, readsAhead: false);

    /// <summary>
    /// Shows all the unread words, at least <paramref name="atLeast"/> of them, without taking any. An unbuffered
    /// generator fetches only the missing words, so ask for as many as are sure to be used, and no more.
    /// The span holds until the next call that takes or shows words.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal ReadOnlySpan<ulong> Peek(int atLeast)
    {
        Debug.Assert(atLeast is >= 0 and <= MaxPeek, "More unread words than this would not fit in front of a batch.");
        int index = position;
        if (end - index < atLeast)
        {
            index = Refill(atLeast);
        }

        return new ReadOnlySpan<ulong>(buffer, index, end - index);
    }

    /// <summary>Takes words that <see cref="Peek"/> has shown.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal void Advance(int count)
    {
        Debug.Assert(count >= 0 && count <= end - position, "Only words that were shown can be taken.");
        position += count;
    }

    /// <summary>Drops the unread words.</summary>
    internal void Discard() => position = end;

    /// <summary>Puts fresh words behind the unread ones, and returns the index of the first unread word.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    private unsafe int Refill(int atLeast)
    {
        // Pinning would make a generator dear to create. If the collector moves the array, one batch is unaligned.
        nuint address = (nuint)Unsafe.AsPointer(ref buffer[MaxPeek]);
        int start = MaxPeek + (int)((0 - (address / sizeof(ulong))) % WordsPerCacheLine);
        int unread = Math.Max(end - position, 0);
        int first = start - unread;
        if (unread > 0)
        {
            buffer.AsSpan(position, unread).CopyTo(buffer.AsSpan(first));
        }

        // Set before the engine runs, so that no word is lost or repeated if it throws.
        lookahead.Drop();
        position = first;
        end = start;

        int count = readsAhead ? Batch : atLeast - unread;
        source.Fill(buffer.AsSpan(start, count));
        end = start + count;
        return first;
    }
}
