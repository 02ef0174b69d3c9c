namespace SamplerGen;

/// <summary>An engine that an <see cref="Rng"/> takes its random words from.</summary>
public interface IBitSource
{
    /// <summary>Writes the next words of the sequence. All 64 bits of each must be uniform and independent.</summary>
    /// <param name="words">The span to fill, to its end.</param>
    void Fill(Span<ulong> words);
}
