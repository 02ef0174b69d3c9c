using System.ComponentModel;
using System.Runtime.CompilerServices;

namespace SamplerGen.CompilerServices;

/// <summary>A formula with its table, which is static data of the user's assembly or was built at run time.</summary>
/// <typeparam name="TFormula">The generated formula.</typeparam>
/// <typeparam name="T">The type of the values.</typeparam>
[EditorBrowsable(EditorBrowsableState.Never)]
public struct Table<TFormula, T>
    where TFormula : struct, ITableFormula<T>
{
    internal TFormula Formula;

    private readonly ulong[]? built;

    /// <summary>The table that the generator computed.</summary>
    public Table(TFormula formula) => Formula = formula;

    internal Table(TFormula formula, ulong[] built) => (Formula, this.built) = (formula, built);

    /// <summary>The table, in the layout of its method. A double is held as its bits.</summary>
    internal readonly ReadOnlySpan<ulong> Words
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => TFormula.Table.IsEmpty ? built : TFormula.Table;
    }
}
