using System.ComponentModel;

namespace SamplerGen.CompilerServices;

/// <summary>
/// A tagged type's formulas with their parameters read, as the generator writes them. The block form of a
/// function reads its arguments from the first columns, leaves them as they are, and writes its value to the
/// next column. It gives the bits of the scalar form, or NaN in a lane that the scalar form must decide.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public interface IFormula
{
    /// <summary>The tagged type's name, for messages.</summary>
    static abstract string Name { get; }

    /// <summary>The columns that the block forms use, or 0 when there are no block forms.</summary>
    static abstract int Columns { get; }

    /// <summary>The lower bound of the support.</summary>
    double Min { get; }

    /// <summary>The upper bound of the support.</summary>
    double Max { get; }
}
