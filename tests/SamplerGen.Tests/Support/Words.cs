namespace SamplerGen.Tests.Support;

/// <summary>Reads and counts the words of a generator.</summary>
internal static class Words
{
    public static ulong[] Take(Rng rng, int count) => [.. Enumerable.Range(0, count).Select(_ => rng.NextUInt64())];

    /// <summary>The number of words that <paramref name="draw"/> takes from a generator, apart from those read ahead.</summary>
    public static long UsedBy(Action<Rng> draw, long seed = 1)
    {
        var source = new CountingSource(new Rng(seed));
        var rng = new Rng(source);
        draw(rng);
        return source.Count - rng.Peek(0).Length;
    }

    private sealed class CountingSource(Rng inner) : IBitSource
    {
        public long Count { get; private set; }

        public void Fill(Span<ulong> words)
        {
            Count += words.Length;
            foreach (ref ulong word in words)
            {
                word = inner.NextUInt64();
            }
        }
    }
}
