using SamplerGen.CompilerServices.Quantiles;

namespace SamplerGen.CompilerServices;

/// <summary>
/// Builds a piecewise polynomial quantile function, after Derflinger, Hörmann and Leydold (2010),
/// "Random variate generation by numerical inversion when only the density is known".
/// </summary>
/// <remarks>
/// The words are: the guide's length G, a power of two; the number of rows N; Quantile(0); Quantile(1);
/// G guide entries of 32 bits, low half first, entry g being the last row that starts at or below g/G;
/// and N + 1 rows of doubles [u0, c0, ..., c5, xEnd], the last a sentinel with u0 = 2.
/// </remarks>
internal static class PolynomialTable
{
    private const int Header = 4;
    private const int RowWords = 8;

    public static ulong[] Build(TableInput input)
    {
        (double low, double high) = Axis.Reach(input);
        if (!(high - low > 1e-290))
        {
            throw new TableException(TableFault.Unservable, input.Min, $"the support [{input.Min:R}, {input.Max:R}] is narrower than 1e-290, or lies beyond 1e307. Scale the variable.");
        }

        Curve curve = input.IsCdf ? new GivenCurve(input) : new Quadrature(input).Run();
        List<Row> rows = new RowFitter(curve, input.Tolerance).Run();
        Row first = rows[0], last = rows[rows.Count - 1];
        int guide = 2;
        while (guide < 4 * rows.Count)
        {
            guide *= 2;
        }

        ulong[] words = new ulong[Header + (guide / 2) + ((rows.Count + 1) * RowWords)];
        (words[0], words[1]) = ((ulong)guide, (ulong)rows.Count);
        words[2] = Bits(EndOrCut(input, curve, input.Min, first.X));
        words[3] = Bits(EndOrCut(input, curve, input.Max, last.End));
        for (int g = 0, row = 0; g < guide; g++)
        {
            while (row + 1 < rows.Count && rows[row + 1].U * guide <= g)
            {
                row++;
            }

            words[Header + (g / 2)] |= (ulong)row << (32 * (g & 1));
        }

        rows.Add(new(2, last.End, last.End));
        int at = Header + (guide / 2);
        foreach (Row row in rows)
        {
            words[at++] = Bits(row.U);
            words[at++] = Bits(row.X);
            foreach (double slope in row.Slopes)
            {
                words[at++] = Bits(slope);
            }

            words[at++] = Bits(row.End);
        }

        return words;
    }

    // A finite end of the support, unless a gap or an atom lies between it and the rows.
    private static double EndOrCut(TableInput input, Curve curve, double end, double cut)
    {
        if (!(Math.Abs(end) <= Axis.Farthest))
        {
            return cut;
        }

        double near = end + ((cut - end) / 16);
        return near == end || (input.IsCdf ? curve.Pieces[0].A <= near && near <= curve.Pieces[0].B : input.At(near) > (input.IsLog ? double.NegativeInfinity : 0)) ? end : cut;
    }

    private static ulong Bits(double x) => (ulong)Binary64.ToBits(x);
}
