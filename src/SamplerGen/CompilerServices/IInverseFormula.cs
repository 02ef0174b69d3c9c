using System.ComponentModel;

namespace SamplerGen.CompilerServices;

/// <summary>A formula with an inverse CDF.</summary>
/// <typeparam name="T">The type of the values.</typeparam>
[EditorBrowsable(EditorBrowsableState.Never)]
public interface IInverseFormula<T> : IFormula
{
    /// <summary>Whether <see cref="BeginInverseCdf"/> has nothing to do.</summary>
    static virtual bool InverseCdfIsOnePass => false;

    /// <summary>The value for a uniform number.</summary>
    T InverseCdf(double u) => throw new NotSupportedException();

    /// <summary>The block form of <see cref="InverseCdf(double)"/> up to its last pass, which the library fuses with work of its own.</summary>
    void BeginInverseCdf<TLanes>(Block block)
        where TLanes : struct, ILanes<TLanes> => throw new NotSupportedException();

    /// <summary>One vector of that last pass: the values for the arguments <paramref name="u"/>, which start at lane <paramref name="i"/>.</summary>
    TLanes InverseCdf<TLanes>(TLanes u, Block block, int i)
        where TLanes : struct, ILanes<TLanes> => throw new NotSupportedException();
}
