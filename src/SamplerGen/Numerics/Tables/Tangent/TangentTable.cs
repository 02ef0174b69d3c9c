namespace SamplerGen.CompilerServices;

/// <summary>
/// Builds the table of a log-concave density. Each piece is a rectangle under the density, and a cap that
/// reaches up to the hat. An alias table (Walker, 1977) chooses a rectangle, or the caps as a whole.
/// </summary>
internal static class TangentTable
{
    /// <summary>The columns of the alias table. Their thresholds come first: a lower word takes a column's first row.</summary>
    public const int Columns = 512;

    /// <summary>Two rows for each column, each an origin and a scale. The origin of the caps is NaN.</summary>
    public const int Rows = Columns;

    /// <summary>The log density at the mode, which the logarithms of the pieces are relative to.</summary>
    public const int Top = Rows + (4 * Columns);

    public const int Noise = Top + 1;

    /// <summary>The pieces, and then one more that holds only the right end.</summary>
    public const int Pieces = Noise + 1;

    /// <summary>The fields of a piece: its left end, the log density there, the hat's ends, the rectangle's height, and the share of the caps before it.</summary>
    public const int X = 0, Y = 1, HatLeft = 2, HatRight = 3, Floor = 4, Before = 5, PieceSize = 6;

    /// <summary>Shortens an offset by more than its roundings add, so that a value never passes the end of its piece.</summary>
    public const double Inside = 1 - 9e-16;

    private const long ColumnUnits = 1L << 52;
    private const double MostNoise = 1e-3;

    // This share of each rectangle goes to its cap, so that trials can be audited wherever there is mass.
    private const double Audited = 1.0 / 1024;

    public static ulong[] Build(TableInput input)
    {
        var curve = new ConcaveCurve(input);
        CurvePoint mode = ModeSearch.Find(curve);
        curve.Top = mode.Y;
        MassEdge low = new(curve, mode, -1), high = new(curve, mode, 1);
        double noise = Math.Max(Math.Max(low.MeasureNoise(), high.MeasureNoise()), 1.2e-16 * Math.Abs(mode.Y));
        curve.Noise = 1e-9 + (8 * noise);

        var hat = new TangentHat(curve, low.Last, mode, high.Last);
        low.Check();
        high.Check();
        if (noise > MostNoise || (hat.Nodes.Count == 1 && !input.IsInteger))
        {
            throw new TableException(TableFault.OutOfReach, mode.X, $"doubles cannot resolve the log density near x = {mode.X}, where it is {mode.Y} with rounding errors of {noise}. Shift or scale x, or write the formula so that large terms do not cancel.");
        }

        hat.Refine(Columns - 1);
        ConcavityScan.Run(curve, hat.Nodes, low, high);
        return Write(curve, hat);
    }

    /// <summary>The heights of a cap's ends. Its top is the chord of the hat's exponential, and so lies above that.</summary>
    public static (double Left, double Right) Cap(double hatLeft, double hatRight, double floor, double width, bool isInteger) => (
        ScalarMath.Exp(hatLeft) - floor,
        ScalarMath.Exp(isInteger ? hatLeft + ((hatRight - hatLeft) * ((width - 1) / width)) : hatRight) - floor);

    private static ulong[] Write(ConcaveCurve curve, TangentHat hat)
    {
        bool isInteger = curve.Input.IsInteger;
        List<CurvePoint> nodes = hat.Nodes;
        int count = nodes.Count;
        var words = new ulong[Pieces + (count * PieceSize)];
        double[] areas = new double[Columns], widths = new double[count], before = new double[count];
        double caps = 0;
        for (int i = 0; i < count; i++)
        {
            bool isLast = i == count - 1;
            double width = widths[i] = isLast ? (isInteger ? 1 : 0) : nodes[i + 1].X - nodes[i].X;
            bool isExact = isLast || (isInteger && width == 1);
            (double left, double right) = isExact ? (nodes[i].Y, nodes[i].Y) : hat.Line(i);
            double floor = isExact ? hat.Height(left) : (1 - Audited) * hat.Height(Math.Min(nodes[i].Y, nodes[i + 1].Y));
            (left, right) = (left - curve.Top, right - curve.Top);
            (double capLeft, double capRight) = isExact ? (0, 0) : Cap(left, right, floor, width, isInteger);
            (areas[i], before[i]) = (floor * width, caps);
            caps += width * (capLeft + capRight) / 2;

            int at = Pieces + (i * PieceSize);
            (words[at + X], words[at + Y], words[at + Floor]) = (Bits(nodes[i].X), Bits(nodes[i].Y - curve.Top), Bits(floor));
            (words[at + HatLeft], words[at + HatRight]) = (Bits(left), Bits(right));
        }

        if (!(caps < areas.Sum()))
        {
            throw new TableException(TableFault.OutOfReach, double.NaN, $"no close hat was found in {count} points between x = {nodes[0].X} and x = {nodes[count - 1].X}. Shift or scale x, or use [NumericalInversion].");
        }

        for (int i = 0; i < count; i++)
        {
            words[Pieces + (i * PieceSize) + Before] = Bits(caps > 0 ? before[i] / caps : 1);
        }

        areas[count] = caps;
        (words[Top], words[Noise]) = (Bits(curve.Top), Bits(curve.Noise));
        Deal(areas, (column, side, item, units) =>
        {
            int at = Rows + (4 * column) + (2 * side);
            words[column] = side == 0 ? (ulong)units << 12 : words[column];
            words[at] = Bits(item < count ? nodes[item].X : double.NaN);

            // A second row counts down from 1, which its sign marks.
            double scale = item < count && units > 0 ? widths[item] * Inside * ((double)ColumnUnits / units) : 0;
            words[at + 1] = Bits(side == 0 ? scale : -scale);
        });
        return words;
    }

    // Vose's (1991) pairing, in integers so that every column comes out exactly full.
    private static void Deal(double[] areas, Action<int, int, int, long> writeRow)
    {
        double total = areas.Sum();
        long[] units = [.. areas.Select(area => (long)(area / total * Columns * ColumnUnits))];
        units[Array.IndexOf(units, units.Max())] += (Columns * ColumnUnits) - units.Sum();
        Stack<int> small = new(), large = new();
        for (int i = 0; i < Columns; i++)
        {
            (units[i] < ColumnUnits ? small : large).Push(i);
        }

        while (small.Count > 0)
        {
            int column = small.Pop(), donor = large.Pop();
            writeRow(column, 0, column, units[column]);
            writeRow(column, 1, donor, ColumnUnits - units[column]);
            units[donor] -= ColumnUnits - units[column];
            (units[donor] < ColumnUnits ? small : large).Push(donor);
        }

        foreach (int column in large)
        {
            writeRow(column, 1, column, ColumnUnits);
        }
    }

    // The sign of a NaN differs between processors.
    private static ulong Bits(double value) => double.IsNaN(value) ? 0x7FF8_0000_0000_0000 : (ulong)Binary64.ToBits(value);
}
