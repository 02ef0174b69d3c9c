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

    // A formula that does not gain by looking ahead is so cheap that a block needs more values to pay for itself.
    static int IBlockFill<T>.ShortestBlock => TFormula.InverseCdfIsOnePass && !TFormula.LooksAhead ? 16 : BlockFill.ShortestBlock;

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
        formula.BeginInverseCdf<TLanes>(space);
        (double min, double max) = Variate<T>.LaneRange(ref formula);
        bool isInside = InversePasses<TFormula, T, TLanes>.Finish(ref formula, space, min, max);
        accepted = decided = isInside ? ulong.MaxValue : Passes<TLanes>.Within(space[1], space.Count, min, max);
        return space[1];
    }

    int IBlockFill<T>.FillSome<TLanes>(Rng rng, Block space, Span<T> destination, out int trials)
    {
        ref readonly double words = ref Passes<TLanes>.TakeWords(rng, destination.Length, out int count);
        trials = count;
        Block block = space.From(0, count);
        Column uniforms = block[0], values = block[1];
        if (!TFormula.InverseCdfIsOnePass)
        {
            Passes<TLanes>.ToUniforms(in words, uniforms, count);
            formula.BeginInverseCdf<TLanes>(block);
        }

        (double min, double max) = Variate<T>.LaneRange(ref formula);
        if (count >= TLanes.Count && InversePasses<TFormula, T, TLanes>.TryFinish(ref formula, block, in words, destination[..count], min, max))
        {
            return count;
        }

        if (TFormula.InverseCdfIsOnePass)
        {
            Passes<TLanes>.ToUniforms(in words, uniforms, count);
        }

        InversePasses<TFormula, T, TLanes>.Finish(ref formula, block, min, max);
        for (int i = 0; i < count; i++)
        {
            destination[i] = values[i] >= min && values[i] <= max ? Variate<T>.FromLane(values[i]) : Invert(uniforms[i]);
        }

        return count;
    }

    readonly SamplingException IBlockFill<T>.NothingAccepted() => throw new System.Diagnostics.UnreachableException();

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private T Invert(double u)
    {
        T value = formula.InverseCdf(u);
        double min = formula.Min, max = formula.Max;
        return Variate<T>.IsWithin(value, min, max) ? value : throw BadInverse(u, value, min, max);
    }

    // With one call on the path that throws, the values stay in registers on the path that does not.
    [MethodImpl(MethodImplOptions.NoInlining)]
    private static SamplingException BadInverse(double u, T value, double min, double max) => Faults.BadInverse(TFormula.Name, u, Variate<T>.ToDouble(value), min, max);
}
