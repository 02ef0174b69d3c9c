namespace SamplerGen.CompilerServices;

/// <summary>A sampling algorithm whose trials take a fixed number of words, so that <see cref="Lookahead"/> can run them early.</summary>
internal interface IPreview<T> : IBlockFill<T>
{
    /// <inheritdoc cref="IFormula.LooksAhead"/>
    static abstract bool LooksAhead { get; }

    /// <summary>The formula's type, which tells one sampler's preview from another's.</summary>
    static abstract Type Formula { get; }

    /// <summary>The words that a trial takes.</summary>
    static abstract int WordsPerTrial { get; }

    /// <inheritdoc cref="IFormula.Record"/>
    long Record(ref LastParameters last);

    /// <summary>Runs the block's count of trials on words that are already in the buffer. It never throws, and calls no code of the user's.</summary>
    /// <param name="rng">The source of words.</param>
    /// <param name="space">The columns to work in.</param>
    /// <param name="accepted">A bit for each trial that gives a value.</param>
    /// <param name="decided">A bit for each trial that the scalar form need not look at.</param>
    /// <returns>The value of each trial.</returns>
    Column Preview<TLanes>(Rng rng, Block space, out ulong accepted, out ulong decided)
        where TLanes : struct, ILanes<TLanes>;
}
