using System.ComponentModel;

namespace SamplerGen.CompilerServices;

/// <summary>A formula with an inverse CDF.</summary>
/// <typeparam name="T">The type of the values.</typeparam>
[EditorBrowsable(EditorBrowsableState.Never)]
public interface IInverseFormula<T> : IFormula
{
    /// <summary>The value for a uniform number.</summary>
    T InverseCdf(double u) => throw new NotSupportedException();

    /// <summary>The block form of <see cref="InverseCdf(double)"/>.</summary>
    void InverseCdf<TLanes>(Block block)
        where TLanes : struct, ILanes<TLanes> => throw new NotSupportedException();
}
