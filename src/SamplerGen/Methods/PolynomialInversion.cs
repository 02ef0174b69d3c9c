using System.ComponentModel;
using System.Runtime.CompilerServices;

namespace SamplerGen.CompilerServices;

/// <summary>
/// Inversion by a table of polynomials (Derflinger, Hörmann and Leydold, 2010), whose rows are found with a guide
/// table (Chen and Asau, 1974). It takes one word for each value.
/// </summary>
/// <typeparam name="TFormula">The generated formula.</typeparam>
/// <typeparam name="T">The type of the values, which is <see cref="double"/>.</typeparam>
[EditorBrowsable(EditorBrowsableState.Never)]
public struct PolynomialInversion<TFormula, T>(Table<TFormula, T> table) : IBlockFill<T>, ITableMethod
    where TFormula : struct, ITableFormula<T>
    where T : unmanaged
{
    private readonly Table<TFormula, T> table = table;

    // The formula is never called, so these are needed whatever it has.
    static int IBlockFill<T>.Columns => 3;

    /// <summary>Draws one value: the quantile of the next uniform.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly T Sample(Rng rng)
    {
        ArgumentNullException.ThrowIfNull(rng);
        return Variate<T>.FromDouble(PolynomialRows.Inside(table.Words, rng.NextUniform()));
    }

    /// <summary>Fills a span with the values that as many calls of <see cref="Sample"/> would give.</summary>
    public readonly void Fill(Rng rng, Span<T> destination) => BlockFill.Run(this, rng, destination);

    /// <summary>The x at which the CDF is <paramref name="u"/>.</summary>
    /// <exception cref="ArgumentOutOfRangeException"><paramref name="u"/> is outside [0, 1], or NaN.</exception>
    public readonly double Quantile(double u) =>
        u > 0 && u < 1 ? PolynomialRows.Inside(table.Words, u)
        : u == 0 || u == 1 ? PolynomialRows.End(table.Words, upper: u == 1)
        : throw new ArgumentOutOfRangeException(nameof(u), u, "A probability must be from 0 to 1.");

    static ulong[] ITableMethod.Build(TableInput input) => PolynomialTable.Build(input);

    readonly int IBlockFill<T>.FillSome<TLanes>(Rng rng, Block space, Span<T> destination, out int trials)
    {
        Column uniforms = space[0], values = space[1];
        ref readonly double drawn = ref Passes<TLanes>.TakeWords(rng, destination.Length, out int count);
        trials = count;
        Passes<TLanes>.ToUniforms(in drawn, uniforms, count);
        PolynomialRows.Inside(table.Words, in drawn, uniforms, space[2], values, count);
        Passes<TLanes>.CopyOut(values, destination[..count]);
        return count;
    }

    readonly SamplingException IBlockFill<T>.NothingAccepted() => throw new System.Diagnostics.UnreachableException();
}
