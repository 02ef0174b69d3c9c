using System.ComponentModel;
using System.Runtime.CompilerServices;

namespace SamplerGen.CompilerServices;

/// <summary>Inverse transform sampling: one word for each value.</summary>
/// <typeparam name="TFormula">The generated formula.</typeparam>
/// <typeparam name="T">The type of the values.</typeparam>
[EditorBrowsable(EditorBrowsableState.Never)]
public struct Inversion<TFormula, T>(TFormula formula) : IPreview<T>
    where TFormula : struct, IInverseFormula<T>
    where T : unmanaged
{
    private TFormula formula = formula;

    static int IBlockFill<T>.Columns => TFormula.Columns;

    static bool IPreview<T>.LooksAhead => TFormula.LooksAhead;

    static Type IPreview<T>.Formula => typeof(TFormula);

    static int IPreview<T>.WordsPerTrial => 1;

    /// <summary>Draws one value.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public T Sample(Rng rng) => Lookahead.Sample<Inversion<TFormula, T>, T>(ref this, rng);

    /// <summary>Fills a span with the values that as many calls of <see cref="Sample"/> would give.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Fill(Rng rng, Span<T> destination) => Lookahead.Fill(ref this, rng, destination);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    T IBlockFill<T>.Sample(Rng rng) => Invert(rng.NextUniform());

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    long IPreview<T>.Record(ref LastParameters last) => formula.Record(ref last);

    Column IPreview<T>.Preview<TLanes>(Rng rng, Block space, out ulong accepted, out ulong decided)
    {
        Passes<TLanes>.DrawUniforms(rng, space[0], space.Count);
        formula.InverseCdf<TLanes>(space);
        (double min, double max) = Variate<T>.LaneRange(ref formula);
        accepted = decided = Passes<TLanes>.Within(space[1], space.Count, min, max);
        return space[1];
    }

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
