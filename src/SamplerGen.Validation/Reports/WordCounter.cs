namespace SamplerGen.Validation;

/// <summary>Counts the random words that some work takes from a generator.</summary>
internal sealed class WordCounter : IBitSource
{
    private readonly Rng source;
    private long given;

    private WordCounter(long seed) => source = new(seed);

    public static long Count(long seed, Action<Rng> work)
    {
        var counter = new WordCounter(seed);
        var rng = new Rng(counter);
        work(rng);

        // A generator reads ahead. The words that it still holds are those that it yields before it asks for more.
        long given = counter.given, unread = -1;
        for (; counter.given == given; unread++)
        {
            rng.NextUInt64();
        }

        return given - unread;
    }

    public void Fill(Span<ulong> words)
    {
        given += words.Length;
        foreach (ref ulong word in words)
        {
            word = source.NextUInt64();
        }
    }
}
