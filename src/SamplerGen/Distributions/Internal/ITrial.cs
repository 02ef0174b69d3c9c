using SamplerGen.CompilerServices;

namespace SamplerGen.Distributions;

/// <summary>
/// One attempt at a value, from a fixed number of words, so that attempts can run side by side. A rejected attempt
/// gives NaN, which carries through arithmetic: a trial made of several parts fails when any part does.
/// </summary>
internal interface ITrial
{
    /// <summary>The distribution's name, for errors.</summary>
    static abstract string Name { get; }

    /// <summary>The columns that the block form needs.</summary>
    static abstract int Columns { get; }

    /// <summary>The words of one trial, at most 8.</summary>
    int Words { get; }

    /// <summary>Runs one trial on the next words.</summary>
    double Run(Rng rng);

    /// <summary>Runs a block of trials, and leaves the results in the first column.</summary>
    void Run<V>(TrialWords words, Block space)
        where V : struct, ILanes<V>;
}
