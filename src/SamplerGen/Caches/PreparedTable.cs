using System.ComponentModel;

namespace SamplerGen.CompilerServices;

/// <summary>A sampling method that works from a table.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public interface ITableMethod
{
    /// <summary>Builds the table, or throws <see cref="TableException"/>.</summary>
    internal static abstract ulong[] Build(TableInput input);
}

/// <summary>A table built at run time.</summary>
/// <typeparam name="TFormula">The generated formula.</typeparam>
/// <typeparam name="T">The type of the values.</typeparam>
/// <typeparam name="TMethod">The method that uses it.</typeparam>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class PreparedTable<TFormula, T, TMethod> : IPrepared<TFormula, PreparedTable<TFormula, T, TMethod>>
    where TFormula : struct, ITableFormula<T>
    where T : unmanaged
    where TMethod : struct, ITableMethod
{
    private PreparedTable(TFormula formula, ulong[] words) => Table = new(formula, words);

    /// <summary>The formula and its table.</summary>
    public Table<TFormula, T> Table { get; }

    static PreparedTable<TFormula, T, TMethod> IPrepared<TFormula, PreparedTable<TFormula, T, TMethod>>.Prepare(TFormula formula)
    {
        var input = FormulaInput<TFormula, T>.Of(formula);
        try
        {
            return new(formula, TMethod.Build(input));
        }
        catch (TableException fault)
        {
            throw input.OverflowAt(fault.X) ?? Faults.Create(TFormula.Name, $"{fault.Message}");
        }
    }
}
