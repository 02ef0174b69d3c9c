using System.ComponentModel;
using System.Runtime.CompilerServices;

namespace SamplerGen.CompilerServices;

/// <summary>A number that is a function of other samplers' values.</summary>
/// <typeparam name="TFormula">The generated formula.</typeparam>
/// <typeparam name="T">The type of the values.</typeparam>
[EditorBrowsable(EditorBrowsableState.Never)]
public struct Combination<TFormula, T>(TFormula formula) : IBlockFill<T>
    where TFormula : struct, ICombinationFormula<T>
    where T : unmanaged
{
    private TFormula formula = formula;

    static int IBlockFill<T>.Columns => TFormula.Columns;

    /// <inheritdoc cref="Inversion{TFormula, T}.Sample"/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public T Sample(Rng rng)
    {
        ArgumentNullException.ThrowIfNull(rng);
        return Checked(formula.Draw(rng));
    }

    /// <inheritdoc cref="Inversion{TFormula, T}.Fill"/>
    public readonly void Fill(Rng rng, Span<T> destination) => BlockFill.Run(this, rng, destination);

    int IBlockFill<T>.FillSome<TLanes>(Rng rng, Block space, Span<T> destination, out int trials)
    {
        Block block = space.From(0, trials = Math.Min(destination.Length, Block.Capacity));
        formula.Draw(rng, block);
        formula.Combine<TLanes>(block);
        Column values = block[TFormula.Arity];
        (double min, double max) = Variate<T>.LaneRange(ref formula);
        if (Passes<TLanes>.TryCopyOut(values, destination[..block.Count], min, max))
        {
            return block.Count;
        }

        for (int i = 0; i < block.Count; i++)
        {
            destination[i] = Checked(formula.Combine(block, i));
        }

        return block.Count;
    }

    readonly SamplingException IBlockFill<T>.NothingAccepted() => throw new System.Diagnostics.UnreachableException();

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private T Checked(T value) => Variate<T>.IsInSupport(ref formula, value)
        ? value
        : throw Faults.BadCombination(TFormula.Name, Variate<T>.ToDouble(value), formula.Min, formula.Max);
}

/// <summary>A value that is no number, such as a point or a name, made from other samplers' values.</summary>
/// <typeparam name="TFormula">The generated formula.</typeparam>
/// <typeparam name="T">The type of the values.</typeparam>
[EditorBrowsable(EditorBrowsableState.Never)]
public readonly struct Composition<TFormula, T>(TFormula formula)
    where TFormula : struct, ICombinationFormula<T>
{
    /// <inheritdoc cref="Inversion{TFormula, T}.Sample"/>
    public T Sample(Rng rng)
    {
        ArgumentNullException.ThrowIfNull(rng);
        return formula.Draw(rng);
    }

    /// <inheritdoc cref="Inversion{TFormula, T}.Fill"/>
    public void Fill(Rng rng, Span<T> destination)
    {
        ArgumentNullException.ThrowIfNull(rng);
        for (int i = 0; i < destination.Length; i++)
        {
            destination[i] = formula.Draw(rng);
        }
    }
}
