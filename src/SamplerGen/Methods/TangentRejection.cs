using System.ComponentModel;
using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;

namespace SamplerGen.CompilerServices;

/// <summary>
/// Rejection under tangents with a chord squeeze (Gilks and Wild, 1992). Nearly all of the mass lies in rectangles
/// under the chords, where one word gives a value at once (Hörmann, Leydold and Derflinger, 2004).
/// </summary>
/// <typeparam name="TFormula">The generated formula.</typeparam>
/// <typeparam name="T">The type of the values.</typeparam>
/// <param name="table">The formula and its table.</param>
[EditorBrowsable(EditorBrowsableState.Never)]
public readonly struct TangentRejection<TFormula, T>(Table<TFormula, T> table) : ITableMethod
    where TFormula : struct, ITableFormula<T>
    where T : unmanaged
{
    private const int Width = 4;

    // One trial in four in a cap skips the squeeze, so that a fault under it shows.
    private const ulong AuditMask = 3;

    /// <summary>Draws one value.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public T Sample(Rng rng)
    {
        ArgumentNullException.ThrowIfNull(rng);
        return InRectangle(ref MemoryMarshal.GetReference(table.Words), rng.NextUInt64(), out T value) ? value : FromCaps(table, rng);
    }

    /// <summary>Fills a span with the values that as many calls of <see cref="Sample"/> would give.</summary>
    public void Fill(Rng rng, Span<T> destination)
    {
        ArgumentNullException.ThrowIfNull(rng);
        ref ulong words = ref MemoryMarshal.GetReference(table.Words);
        while (!destination.IsEmpty)
        {
            // Every value takes at least one word.
            ReadOnlySpan<ulong> random = rng.Peek(Math.Min(destination.Length, Rng.MaxPeek));
            int count = FillRectangles(ref words, random[..Math.Min(random.Length, destination.Length)], destination);
            rng.Advance(count);
            if (count < destination.Length)
            {
                destination[count++] = Sample(rng);
            }

            destination = destination[count..];
        }
    }

    static ulong[] ITableMethod.Build(TableInput input) => TangentTable.Build(input);

    // Writes a value for each word, up to the first that needs more, and returns how many.
    [MethodImpl(MethodImplOptions.NoInlining)]
    private static int FillRectangles(ref ulong words, ReadOnlySpan<ulong> random, Span<T> destination)
    {
        int i = 0;
        for (; Avx2.IsSupported && i <= random.Length - Width; i += Width)
        {
            ref ulong word = ref Unsafe.Add(ref MemoryMarshal.GetReference(random), i);
            Vector256<double> even = Vector256.Create(Row(ref words, word), Row(ref words, Unsafe.Add(ref word, 2)));
            Vector256<double> odd = Vector256.Create(Row(ref words, Unsafe.Add(ref word, 1)), Row(ref words, Unsafe.Add(ref word, 3)));
            Vector256<double> scale = Avx.UnpackHigh(even, odd), one = Vector256.Create(1.0);
            Vector256<double> u = ((Vector256.LoadUnsafe(ref word) >>> 12).AsDouble() | one) - Vector256.Create(1 - (1.0 / (1L << 53)));
            Vector256<double> offset = scale * (u - (Vector256.LessThan(scale, Vector256<double>.Zero) & one));
            Vector256<double> x = Avx.UnpackLow(even, odd) + (Variate<T>.IsInteger ? Vector256.Floor(offset) : offset);
            Store(x, ref Unsafe.Add(ref MemoryMarshal.GetReference(destination), i));
            uint done = Vector256.LessThanOrEqual(Vector256.Abs(x), Vector256.Create(Variate<T>.LaneLimit)).ExtractMostSignificantBits();
            if (done != (1 << Width) - 1)
            {
                i += BitOperations.TrailingZeroCount(~done);
                break;
            }
        }

        while (i < random.Length && InRectangle(ref words, random[i], out destination[i]))
        {
            i++;
        }

        return i;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Store(Vector256<double> x, ref T destination)
    {
        if (typeof(T) == typeof(int))
        {
            Avx.ConvertToVector128Int32WithTruncation(x).StoreUnsafe(ref Unsafe.As<T, int>(ref destination));
        }
        else
        {
            Vector256<double> rounder = Vector256.Create(Binary64.Rounder);
            (Variate<T>.IsInteger ? (x + rounder).AsInt64() - rounder.AsInt64() : x.AsInt64()).StoreUnsafe(ref Unsafe.As<T, long>(ref destination));
        }
    }

    // The low 9 bits choose a column. The high 52 choose its row, and then the place in the rectangle.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector128<double> Row(ref ulong words, ulong word)
    {
        nuint column = (nuint)word & (TangentTable.Columns - 1);
        nuint side = Unsafe.BitCast<bool, byte>(word >= Unsafe.Add(ref words, column));
        return Vector128.LoadUnsafe(ref words, TangentTable.Rows + (2 * ((2 * column) + side))).AsDouble();
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool InRectangle(ref ulong words, ulong word, out T value)
    {
        Vector128<double> row = Row(ref words, word);
        double origin = row.ToScalar(), scale = row.GetElement(1);

        // The complement of a word has the uniform 1 − u.
        value = Shift(origin, Math.Abs(scale) * Uniforms.FromWord(word ^ (ulong)(Binary64.ToBits(scale) >> 63)));
        return !double.IsNaN(origin);
    }

    // Adding as integers keeps the odd values past 2^53.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static T Shift(double origin, double offset) =>
        typeof(T) == typeof(long) ? Unsafe.BitCast<long, T>((long)origin + (long)offset)
        : Variate<T>.FromDouble(origin + (Variate<T>.IsInteger ? Math.Floor(offset) : offset));

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static T FromCaps(Table<TFormula, T> table, Rng rng)
    {
        ReadOnlySpan<ulong> words = table.Words;
        for (int trial = 0; trial < BlockFill.TrialLimit; trial++)
        {
            if (InCap(ref table.Formula, MemoryMarshal.Cast<ulong, double>(words), rng, out T value)
                || InRectangle(ref MemoryMarshal.GetReference(words), rng.NextUInt64(), out value))
            {
                return value;
            }
        }

        throw Faults.NothingAccepted(TFormula.Name, $"the engine may be stuck");
    }

    private static bool InCap(ref TFormula formula, ReadOnlySpan<double> words, Rng rng, out T value)
    {
        ReadOnlySpan<double> piece = Choose(words[TangentTable.Pieces..], rng.NextUniform());
        double left = piece[TangentTable.X], width = piece[TangentTable.PieceSize + TangentTable.X] - left, floor = piece[TangentTable.Floor];
        (double capLeft, double capRight) = TangentTable.Cap(piece[TangentTable.HatLeft], piece[TangentTable.HatRight], floor, width, Variate<T>.IsInteger);

        // A point under the cap's mean height that falls outside the trapezium is turned about its centre, into the part left over.
        double span = Variate<T>.IsInteger ? width - 1 : width, offset = width * rng.NextUniform();
        offset = Variate<T>.IsInteger ? Math.Min(Math.Floor(offset), span) : offset;
        ulong word = rng.NextUInt64();
        double height = Uniforms.FromWord(word) * (capLeft + capRight) / 2;
        if (height > capLeft + ((capRight - capLeft) * (offset / span)))
        {
            (offset, height) = (span - offset, capLeft + capRight - height);
        }

        value = Shift(left, Variate<T>.IsInteger ? offset : offset * TangentTable.Inside);
        double x = Variate<T>.ToDouble(value), along = (Variate<T>.IsInteger ? offset : x - left) / width, level = ScalarMath.Log(floor + height);
        double chord = piece[TangentTable.Y] + ((piece[TangentTable.PieceSize + TangentTable.Y] - piece[TangentTable.Y]) * along);
        if (level <= chord && (word & AuditMask) != 0)
        {
            return true;
        }

        double hat = piece[TangentTable.HatLeft] + ((piece[TangentTable.HatRight] - piece[TangentTable.HatLeft]) * along);
        double top = words[TangentTable.Top], density = formula.Density(value), y = density - top;
        double fault = Math.Max(y - hat, chord - y);
        if (!(fault <= 0 || fault <= 4 * ConcaveCurve.Slack(words[TangentTable.Noise], -chord) || (hat < -ConcaveCurve.Negligible && !(y > -ConcaveCurve.Negligible))))
        {
            throw OutOfBounds(x, density, chord + top, hat + top);
        }

        return level <= y;
    }

    // The last piece with fewer caps before it than u. The one that only closes the table has all of them before it.
    private static ReadOnlySpan<double> Choose(ReadOnlySpan<double> pieces, double u)
    {
        int first = 0;
        for (int count = pieces.Length / TangentTable.PieceSize; count > 1; count -= count / 2)
        {
            bool isPast = pieces[((first + (count / 2)) * TangentTable.PieceSize) + TangentTable.Before] < u;
            first += (count / 2) & -Unsafe.BitCast<bool, byte>(isPast);
        }

        return pieces[(first * TangentTable.PieceSize)..];
    }

    private static SamplingException OutOfBounds(double x, double density, double chord, double hat) => double.IsNaN(density)
        ? Faults.BadDensity(TFormula.Name, "log density", x, density)
        : Faults.Create(TFormula.Name, $"the density is not log-concave near x = {x}, so the values would be biased: the log density is {density}, outside the range from its chord, {chord}, to its tangent, {hat}. Use [NumericalInversion] or [Discrete].");
}
