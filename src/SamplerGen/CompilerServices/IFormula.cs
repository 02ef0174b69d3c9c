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

    /// <summary>Whether the block forms may run early: they call no code of the user's, and <see cref="Record"/> holds all that they depend on.</summary>
    static virtual bool LooksAhead => false;

    /// <summary>The lower bound of the support.</summary>
    double Min { get; }

    /// <summary>The upper bound of the support.</summary>
    double Max { get; }

    /// <summary>Writes the parameters over the last ones, and returns 0 if they were the same.</summary>
    long Record(ref LastParameters last) => throw new NotSupportedException();
}
