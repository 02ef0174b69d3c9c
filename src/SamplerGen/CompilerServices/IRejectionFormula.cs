using System.ComponentModel;

namespace SamplerGen.CompilerServices;

/// <summary>The formulas of an acceptance–rejection sampler. Members that its flags rule out are never called.</summary>
/// <typeparam name="T">The type of the values.</typeparam>
[EditorBrowsable(EditorBrowsableState.Never)]
public interface IRejectionFormula<T> : IInverseFormula<T>
{
    /// <summary>Whether densities, ratios and the bound are logarithms.</summary>
    static virtual bool IsLog => false;

    /// <summary>Whether values come from <see cref="Propose"/> instead of the inverse CDF.</summary>
    static virtual bool HasProposal => false;

    /// <summary>Whether there is a squeeze.</summary>
    static virtual bool HasSqueeze => false;

    /// <summary>C, when the user gives it.</summary>
    double Bound => throw new NotSupportedException();

    /// <summary>Draws from the proposal.</summary>
    T Propose(Rng rng) => throw new NotSupportedException();

    /// <summary>The density.</summary>
    double Density(T x);

    /// <summary>The envelope.</summary>
    double Envelope(T x);

    /// <summary>The squeeze.</summary>
    double Squeeze(T x) => throw new NotSupportedException();

    /// <summary>Density over envelope, or NaN where the two must be looked at apart.</summary>
    double Ratio(T x);

    /// <summary>The block form of <see cref="Ratio(T)"/> up to its last pass.</summary>
    void BeginRatio<TLanes>(Block block)
        where TLanes : struct, ILanes<TLanes> => throw new NotSupportedException();

    /// <summary>One vector of that last pass: the ratios for the arguments <paramref name="x"/>, which start at lane <paramref name="i"/>.</summary>
    TLanes Ratio<TLanes>(TLanes x, Block block, int i)
        where TLanes : struct, ILanes<TLanes> => throw new NotSupportedException();

    /// <summary>Squeeze over envelope, or NaN where the two must be looked at apart.</summary>
    double SqueezeRatio(T x) => throw new NotSupportedException();

    /// <summary>The block form of <see cref="SqueezeRatio(T)"/>.</summary>
    void SqueezeRatio<TLanes>(Block block)
        where TLanes : struct, ILanes<TLanes> => throw new NotSupportedException();
}
