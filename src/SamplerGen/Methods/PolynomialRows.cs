using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;

namespace SamplerGen.CompilerServices;

/// <summary>
/// Reads the table of <see cref="PolynomialInversion{TFormula, T}"/>. It holds the guide's length G, the number of
/// rows, the quantiles of 0 and 1, G 32-bit guide entries, and rows of [u0, c0, …, c5, xEnd]. The last row has
/// u0 = 2, which ends every search.
/// </summary>
internal static unsafe class PolynomialRows
{
    private const int LowerEnd = 2, UpperEnd = 3, Header = 4, RowLength = 8;

    /// <summary>The quantile of 0 or of 1.</summary>
    public static double End(ReadOnlySpan<ulong> words, bool upper) => BitConverter.UInt64BitsToDouble(words[upper ? UpperEnd : LowerEnd]);

    /// <summary>The quantile of a u strictly between 0 and 1.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double Inside(ReadOnlySpan<ulong> words, double u)
    {
        long cells = (long)words[0];
        fixed (ulong* start = &MemoryMarshal.GetReference(words))
        {
            double* row = Find((uint*)(start + Header), (double*)(start + Header + (cells >> 1)), Cell(u * cells), BitConverter.DoubleToInt64Bits(u));
            double t = u - row[0];
            double x = row[1] + (t * (row[2] + (t * (row[3] + (t * (row[4] + (t * (row[5] + (t * row[6])))))))));
            x = x > row[1] ? x : row[1];
            return x < row[7] ? x : row[7];
        }
    }

    /// <summary>The quantiles of a column of uniforms, made from the words at <paramref name="drawn"/>, with the bits of the scalar form. It overwrites <paramref name="scratch"/>.</summary>
    public static void Inside(ReadOnlySpan<ulong> words, ref readonly double drawn, Column uniforms, Column scratch, Column values, int count)
    {
        fixed (ulong* start = words)
        fixed (double* source = &drawn)
        {
            var found = (double**)scratch.Start;
            FindAll(start, (ulong*)source, (long*)uniforms.Start, found, count);
            if (Avx2.IsSupported)
            {
                Evaluate<Lanes4>(uniforms, found, values, count);
            }
            else
            {
                Evaluate<Lanes2>(uniforms, found, values, count);
            }
        }
    }

    // The cast tests for overflow since .NET 9, which cannot happen here.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static uint Cell(double scaled) =>
        (uint)(Sse2.IsSupported ? Sse2.ConvertToInt32WithTruncation(Vector128.CreateScalarUnsafe(scaled)) : (int)scaled);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static double* Find(uint* guide, double* rows, nuint cell, long bits)
    {
        double* row = rows + ((nuint)guide[BitConverter.IsLittleEndian ? cell : cell ^ 1] * RowLength);

        // One step is common and cannot be predicted, so it takes no branch. Positive doubles are ordered as their bits.
        row += (nuint)(((long*)row)[RowLength] <= bits ? 1u : 0) * RowLength;
        while (((long*)row)[RowLength] <= bits)
        {
            row += RowLength;
        }

        return row;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static void FindAll(ulong* start, ulong* drawn, long* uniforms, double** found, nint count)
    {
        var guide = (uint*)(start + Header);
        var rows = (double*)(start + Header + (start[0] >> 1));

        // The guide's length is a power of two, so a word's top bits are the cell of its uniform.
        int shift = 64 - BitOperations.TrailingZeroCount(start[0]);
        for (nint i = 0; i < count; i++)
        {
            found[i] = Find(guide, rows, (nuint)(drawn[i] >> shift), uniforms[i]);
        }

        // The spare lanes of the last vector need a row to read.
        found[count] = found[count + 1] = found[count + 2] = rows;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static void Evaluate<V>(Column uniforms, double** found, Column values, int count)
        where V : struct, ILanes<V>
    {
        for (int i = 0; i < count; i += V.Count, found += V.Count)
        {
            Transpose(found, 0, out V u0, out V c0);
            Transpose(found, 2, out V c1, out V c2);
            Transpose(found, 4, out V c3, out V c4);
            Transpose(found, 6, out V c5, out V end);
            V t = V.Load(uniforms, i) - u0;
            V x = c0 + (t * (c1 + (t * (c2 + (t * (c3 + (t * (c4 + (t * c5)))))))));
            V.Store(values, i, Clamp(x, c0, end));
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static V Clamp<V>(V x, V low, V high)
        where V : struct, ILanes<V>
    {
        if (typeof(V) == typeof(Lanes4))
        {
            // These instructions are defined as the two choices below, for zeros and NaN too.
            Vector256<double> raised = Avx.Max(Unsafe.BitCast<V, Vector256<double>>(x), Unsafe.BitCast<V, Vector256<double>>(low));
            return Unsafe.BitCast<Vector256<double>, V>(Avx.Min(raised, Unsafe.BitCast<V, Vector256<double>>(high)));
        }

        x = V.Choose(x > low, x, low);
        return V.Choose(x < high, x, high);
    }

    /// <summary>Loads two neighbouring entries from the row of each lane, which is much quicker than two gathers.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Transpose<V>(double** rows, int entry, out V first, out V second)
        where V : struct, ILanes<V>
    {
        if (typeof(V) == typeof(Lanes4))
        {
            Vector256<double> even = Avx.InsertVector128(Vector128.Load(rows[0] + entry).ToVector256Unsafe(), Vector128.Load(rows[2] + entry), 1);
            Vector256<double> odd = Avx.InsertVector128(Vector128.Load(rows[1] + entry).ToVector256Unsafe(), Vector128.Load(rows[3] + entry), 1);
            first = Unsafe.BitCast<Vector256<double>, V>(Avx.UnpackLow(even, odd));
            second = Unsafe.BitCast<Vector256<double>, V>(Avx.UnpackHigh(even, odd));
        }
        else
        {
            V.Unzip(V.Read(in rows[0][entry]), V.Read(in rows[1][entry]), out first, out second);
        }
    }
}
