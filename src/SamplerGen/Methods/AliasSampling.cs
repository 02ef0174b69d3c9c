using System.ComponentModel;
using System.Runtime.CompilerServices;

namespace SamplerGen.CompilerServices;

/// <summary>
/// The alias method. One word draws a single value, or a stretch of rare integers. In a stretch, a second word
/// draws an integer and a third accepts it under the stretch's bound; after a rejection the draw starts again.
/// </summary>
/// <typeparam name="TFormula">The generated formula.</typeparam>
/// <typeparam name="T">The type of the values.</typeparam>
[EditorBrowsable(EditorBrowsableState.Never)]
public struct AliasSampling<TFormula, T>(Table<TFormula, T> table) : ITableMethod
    where TFormula : struct, ITableFormula<T>
    where T : unmanaged
{
    private Table<TFormula, T> table = table;

    static ulong[] ITableMethod.Build(TableInput input) => AliasTable.Build(input);

    /// <summary>Draws one value.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly T Sample(Rng rng)
    {
        ArgumentNullException.ThrowIfNull(rng);
        ReadOnlySpan<ulong> words = table.Words;
        int index = AliasDraws.Index(Columns(words), rng.NextUInt64());
        return index < (int)words[AliasLayout.SingleCount] ? SingleValue(words, index) : SampleStretch(table, rng, index);
    }

    /// <summary>Fills a span with the values that as many calls of <see cref="Sample"/> would give.</summary>
    public readonly void Fill(Rng rng, Span<T> destination)
    {
        ArgumentNullException.ThrowIfNull(rng);
        ReadOnlySpan<ulong> words = table.Words, columns = Columns(words);
        while (!destination.IsEmpty)
        {
            int count = AliasDraws.Fill(columns, rng, destination, (long)words[AliasLayout.First], (int)words[AliasLayout.SingleCount]);
            if (words[AliasLayout.ListLength] != 0)
            {
                ReadOnlySpan<ulong> list = words[(AliasLayout.Header + columns.Length)..];
                foreach (ref T value in destination[..count])
                {
                    int index = typeof(T) == typeof(int) ? Unsafe.BitCast<T, int>(value) : (int)Unsafe.BitCast<T, long>(value);
                    value = AliasDraws.Narrow<T>((long)list[index]);
                }
            }

            if (count < destination.Length)
            {
                destination[count++] = Sample(rng);
            }

            destination = destination[count..];
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ReadOnlySpan<ulong> Columns(ReadOnlySpan<ulong> words) => words.Slice(AliasLayout.Header, (int)words[AliasLayout.ColumnCount]);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static T SingleValue(ReadOnlySpan<ulong> words, int index) => AliasDraws.Narrow<T>(words[AliasLayout.ListLength] == 0
        ? (long)words[AliasLayout.First] + index
        : (long)words[AliasLayout.Header + (int)words[AliasLayout.ColumnCount] + index]);

    // Takes the table by value, so that the caller can keep its own in registers.
    [MethodImpl(MethodImplOptions.NoInlining)]
    private static T SampleStretch(Table<TFormula, T> table, Rng rng, int index)
    {
        ReadOnlySpan<ulong> words = table.Words, columns = Columns(words);
        ReadOnlySpan<ulong> stretches = words[(AliasLayout.Header + columns.Length + (int)words[AliasLayout.ListLength])..];
        int singles = (int)words[AliasLayout.SingleCount];
        for (int trial = 0; trial < BlockFill.TrialLimit; trial++)
        {
            ReadOnlySpan<ulong> stretch = stretches.Slice((index - singles) * AliasLayout.StretchLength, AliasLayout.StretchLength);
            (long first, ulong width) = ((long)stretch[0], stretch[1]);
            if (width == 0)
            {
                throw Faults.Create(TFormula.Name, $"integer overflow: the value drawn lies past {first}, where its type ends. Use a wider type, or bound the support with [Support].");
            }

            // Lemire (2019). The few words that would favour some integers are drawn again, in the same stretch.
            ulong offset = Math.BigMul(rng.NextUInt64(), width, out ulong low);
            if (low < width && low < (0 - width) % width)
            {
                continue;
            }

            long k = first + (long)offset;
            if (rng.NextUniform() < Acceptance(ref table.Formula, k, BitConverter.UInt64BitsToDouble(stretch[2])))
            {
                return AliasDraws.Narrow<T>(k);
            }

            index = AliasDraws.Index(columns, rng.NextUInt64());
            if (index < singles)
            {
                return SingleValue(words, index);
            }
        }

        throw Faults.NothingAccepted(TFormula.Name, $"the random source may be stuck");
    }

    private static double Acceptance(ref TFormula formula, long k, double bound)
    {
        double value = formula.Density(AliasDraws.Narrow<T>(k));
        double ratio = TFormula.IsLog ? ScalarMath.Exp(value - bound) : value / bound;
        return ratio is >= 0 and <= 1 ? ratio
            : ratio > 1 ? throw Faults.Create(TFormula.Name, $"the {(TFormula.IsLog ? "log " : "")}probability is {value} at k = {k}, above the bound {bound} that the set-up found there, so the values would be biased. Narrow the support with [Support], or make the formula readable.")
            : throw Faults.BadDensity(TFormula.Name, "probability", k, value);
    }
}
