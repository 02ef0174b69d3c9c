using System.ComponentModel;

namespace SamplerGen.CompilerServices;

/// <summary>The formulas of a sampler that combines other samplers' values.</summary>
/// <typeparam name="T">The type of the values.</typeparam>
[EditorBrowsable(EditorBrowsableState.Never)]
public interface ICombinationFormula<T> : IFormula
{
    /// <summary>The number of sources.</summary>
    static abstract int Arity { get; }

    /// <summary>Draws from each source in turn, and combines the values.</summary>
    T Draw(Rng rng);

    /// <summary>Draws from each source in turn, lane after lane, into a column for each.</summary>
    void Draw(Rng rng, Block block) => throw new NotSupportedException();

    /// <summary>Combines the values in one lane.</summary>
    T Combine(Block block, int lane) => throw new NotSupportedException();

    /// <summary>The block form of the combining method.</summary>
    void Combine<TLanes>(Block block)
        where TLanes : struct, ILanes<TLanes> => throw new NotSupportedException();
}
