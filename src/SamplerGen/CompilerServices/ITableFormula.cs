using System.ComponentModel;

namespace SamplerGen.CompilerServices;

/// <summary>The formulas of a sampler that works from a table. Members that its flags rule out are never called.</summary>
/// <typeparam name="T">The type of the values.</typeparam>
[EditorBrowsable(EditorBrowsableState.Never)]
public interface ITableFormula<T> : IFormula
{
    /// <summary>Whether <see cref="Density(T)"/> is a logarithm.</summary>
    static virtual bool IsLog => false;

    /// <summary>Whether <see cref="Density(T)"/> is a CDF.</summary>
    static virtual bool IsCdf => false;

    /// <summary>Whether there is <see cref="Enclose"/>.</summary>
    static virtual bool HasRange => false;

    /// <summary>Whether there is <see cref="Slope"/>.</summary>
    static virtual bool HasSlope => false;

    /// <summary>The table, if the generator computed it.</summary>
    static virtual ReadOnlySpan<ulong> Table => default;

    /// <summary>The user's hint of where the mass is, or NaN.</summary>
    double Center => double.NaN;

    /// <summary>The u-error allowed.</summary>
    double Tolerance => double.NaN;

    /// <summary>A side of the ratio-of-uniforms box, or NaN if it is to be found.</summary>
    double UMax => double.NaN;

    /// <inheritdoc cref="UMax"/>
    double VMin => double.NaN;

    /// <inheritdoc cref="UMax"/>
    double VMax => double.NaN;

    /// <summary>The user's function.</summary>
    double Density(T x);

    /// <summary>The block form of <see cref="Density(T)"/>.</summary>
    void Density<TLanes>(Block block)
        where TLanes : struct, ILanes<TLanes> => throw new NotSupportedException();

    /// <summary>Encloses <see cref="Density(T)"/> over a range.</summary>
    Interval Enclose(Interval x) => throw new NotSupportedException();

    /// <summary>The derivative of <see cref="Density(T)"/>.</summary>
    double Slope(double x) => throw new NotSupportedException();
}
