using System.ComponentModel;
using System.Runtime.CompilerServices;

namespace SamplerGen.CompilerServices;

/// <summary>Inverse transform sampling: one word for each value.</summary>
/// <typeparam name="TFormula">The generated formula.</typeparam>
/// <typeparam name="T">The type of the values.</typeparam>
[EditorBrowsable(EditorBrowsableState.Never)]
public struct Inversion<TFormula, T>(TFormula formula) : IBlockFill<T>
    where TFormula : struct, IInverseFormula<T>
    where T : unmanaged
{
    private TFormula formula = formula;

    static int IBlockFill<T>.Columns => TFormula.Columns;

    /// <summary>Draws one value.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public T Sample(Rng rng)
    {
        ArgumentNullException.ThrowIfNull(rng);
        return Invert(rng.NextUniform());
    }

    /// <summary>Fills a span with the values that as many calls of <see cref="Sample"/> would give.</summary>
    public readonly void Fill(Rng rng, Span<T> destination) => BlockFill.Run(this, rng, destination);

    int IBlockFill<T>.FillSome<TLanes>(Rng rng, Block space, Span<T> destination, out int trials)
    {
        Column uniforms = space[0], values = space[1];
        int count = trials = Passes<TLanes>.DrawUniforms(rng, uniforms, destination.Length);
        formula.InverseCdf<TLanes>(space.From(0, count));
        (double min, double max) = Variate<T>.LaneRange(ref formula);
        if (Passes<TLanes>.TryCopyOut(values, destination[..count], min, max))
        {
            return count;
        }

        for (int i = 0; i < count; i++)
        {
            destination[i] = values[i] >= min && values[i] <= max ? Variate<T>.FromDouble(values[i]) : Invert(uniforms[i]);
        }

        return count;
    }

    readonly SamplingException IBlockFill<T>.NothingAccepted() => throw new System.Diagnostics.UnreachableException();

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private T Invert(double u)
    {
        T value = formula.InverseCdf(u);
        return Variate<T>.IsInSupport(ref formula, value)
            ? value
            : throw Faults.BadInverse(TFormula.Name, u, Variate<T>.ToDouble(value), formula.Min, formula.Max);
    }
}
