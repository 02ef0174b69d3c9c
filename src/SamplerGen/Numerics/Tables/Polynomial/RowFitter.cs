namespace SamplerGen.CompilerServices.Quantiles;

/// <summary>Walks along a CDF and covers it with rows, each as wide as the tolerance allows.</summary>
internal sealed class RowFitter
{
    public const int MaxRows = 1 << 16;

    // Shares of the tolerance. Beside a kink, the error between check points can be twice that at them.
    private const double FitShare = 0.33;
    private const double TailShare = 0.02;

    // The doubles on each side of a point in which stairs are looked for.
    private const int StairWindow = 64;

    private static readonly double[] Nodes = [0, 0.0954915028125263, 0.3454915028125263, 0.6545084971874737, 0.9045084971874737, 1];

    private readonly Curve curve;
    private readonly double tolerance;
    private readonly double allowed;
    private readonly double low;
    private readonly double high;
    private readonly double bottom;
    private readonly double span;
    private readonly double[] us = new double[Row.Degree + 1];
    private readonly double[] xs = new double[Row.Degree + 1];
    private readonly List<Row> rows = [];
    private int attempts;

    // The mass that the rows cover so far.
    private double u;

    public RowFitter(Curve curve, double tolerance)
    {
        (this.curve, this.tolerance, allowed) = (curve, tolerance, FitShare * tolerance);
        double first = curve.Pieces[0].A, last = curve.Pieces[curve.Pieces.Count - 1].B, cut = TailShare * tolerance;
        low = Axis.Last(first, last, x => curve.At(x) <= cut);
        high = Axis.Last(last, low, x => 1 - curve.At(x) <= cut);
        bottom = curve.At(low);
        span = curve.At(high) - bottom;
    }

    public List<Row> Run()
    {
        foreach ((double a, double b) in curve.Pieces)
        {
            Cover(Math.Max(a, low), Math.Min(b, high));
        }

        return rows;
    }

    private double At(double x) => (curve.At(x) - bottom) / span;

    private void Cover(double a, double end)
    {
        double width = end - a;
        for (int failures = 0; a < end && u < 1;)
        {
            if (curve.IsRaw && failures == 0 && (a = Axis.Last(a, end, x => At(x) <= u)) == end)
            {
                break;
            }

            if (++attempts > 40 * MaxRows || rows.Count >= MaxRows)
            {
                throw new TableException(TableFault.OutOfReach, a, $"Tolerance = {tolerance:R} needs more than the {MaxRows} rows that a table may have; they end at x = {a:G6}, with {u:G3} of the mass. Raise Tolerance, or narrow the support.");
            }

            double next = Axis.Move(a, 1), b = width * 1.1 >= end - a ? end : Math.Max(a + width, next), top = At(b);
            CheckRise(a, b, top - u);
            double error = 0;
            Row? row;
            if (b == next)
            {
                row = curve.IsRaw ? new(u, b, b) : Row.Line(u, a, b, top - u);
            }
            else if (top - u <= allowed)
            {
                // So little mass may go anywhere in its range, but a raw curve could hide a gap there.
                b = Axis.Last(b, end, x => At(x) - u <= allowed);
                top = At(b);
                row = curve.IsRaw ? new(u, next, next) : Row.Line(u, a, b, top - u);
            }
            else
            {
                row = Interpolate(a, b, top);
                error = ErrorOf(row, top - u);
            }

            // The error goes as the sixth power of the width.
            double factor = Axis.Clamp(0.92 / Math.Sqrt(ScalarMath.Cbrt(error / allowed)), 0.4, 4);
            if (error <= allowed)
            {
                Add(row, top);
                (width, a, failures) = ((b - a) * factor, b, 0);
            }
            else
            {
                failures++;
                width = (b - a) * (failures > 12 ? 1.0 / 256 : failures > 4 ? 0.125 : Math.Min(factor, 0.85));
                width = b == Axis.Move(next, 1) || a + width >= b ? 0 : width;
            }
        }
    }

    private void Add(Row row, double top)
    {
        if (top > u)
        {
            row.End = curve.IsRaw ? Axis.Last(row.End, row.X, x => At(x) >= top) : row.End;
            rows.Add(row);
            u = top;
        }
    }

    private void CheckRise(double a, double b, double rise)
    {
        if (curve.IsRaw)
        {
            GivenCurve.CheckRise(a, b, rise, tolerance);
        }
    }

    private Row Interpolate(double a, double b, double top)
    {
        (xs[0], us[0], xs[Row.Degree], us[Row.Degree]) = (a, u, b, top);
        for (int i = 1; i <= Row.Degree; i++)
        {
            if (i < Row.Degree)
            {
                xs[i] = a + ((b - a) * Nodes[i]);
                us[i] = At(xs[i]);
            }

            CheckRise(xs[i - 1], xs[i], us[i] - us[i - 1]);
        }

        if (Row.Through(us, xs) is { } row)
        {
            return row;
        }

        for (int i = 1; i < Row.Degree; i++)
        {
            us[i] = u + ((top - u) * Nodes[i]);
        }

        return Row.Line(u, a, b, top - u);
    }

    private double ErrorOf(Row row, double mass)
    {
        double worst = 0;
        for (int i = 0; i < 2 * Row.Degree && worst <= allowed; i++)
        {
            // The middle interval comes first, since its error is mostly the largest.
            int k = ((i / 2) + 2) % Row.Degree;
            worst = Math.Max(worst, ErrorAt(row, us[k] + ((us[k + 1] - us[k]) * ((i & 1) == 0 ? 0.3 : 0.7)), mass));
        }

        int found = curve.Knots.BinarySearch(row.X);
        for (int i = found < 0 ? ~found : found + 1; worst <= allowed && i < curve.Knots.Count && curve.Knots[i] < row.End; i++)
        {
            worst = Math.Max(worst, ErrorAt(row, At(curve.Knots[i]), mass));
        }

        return worst;
    }

    private double ErrorAt(Row row, double target, double mass)
    {
        double rise = row.Rise(target - u), x = Axis.Clamp(row.X + rise, row.X, row.End);
        double error = ErrorBeforeRounding(row, x, rise - (x - row.X), target, mass);
        bool mayBeStairs = curve.IsRaw && error > allowed && mass * (StairWindow * Axis.Step(x) / (row.End - row.X)) > error;
        return mayBeStairs && StairAt(x, row) is var stair && stair <= mass / 4 ? Math.Max(error - stair, 0) : error;
    }

    /// <summary>
    /// The height of the stairs that rounding makes of a steep CDF, such as 1 − √(1 − x^0.3) near 1, or 0 if it has none.
    /// They are no atoms: to follow them would take a row for each.
    /// </summary>
    private double StairAt(double x, Row row)
    {
        List<double> changes = [];
        double from = Math.Max(Axis.Move(x, -StairWindow), row.X), to = Math.Min(Axis.Move(x, StairWindow), row.End);
        for ((double before, double? last) = (At(from), null); from < to;)
        {
            double after = At(from = Axis.Move(from, 1));
            changes.Add((after - before - last) ?? 0);
            (before, last) = (after, after - before);
        }

        // Stairs make the step from one double to the next grow and shrink again and again. An atom does so once.
        changes.Sort();
        return changes.Count < 4 ? 0 : Math.Max(Math.Min(-changes[1], changes[changes.Count - 2]), 0);
    }

    // No table can help the residue that is lost when x is rounded to a double.
    private double ErrorBeforeRounding(Row row, double x, double residue, double target, double mass)
    {
        double reached = At(x), error = Math.Abs(reached - target);
        double beside = Axis.Clamp(Axis.Move(x, residue > 0 ? 1 : -1), row.X, row.End);
        if (error < allowed / 16 || beside == x || mass * (Math.Abs(beside - x) / (row.End - row.X)) < allowed / 256)
        {
            return error;
        }

        double step = At(beside) - reached, size = Math.Abs(step);
        return size > mass / 4 ? error : Math.Max(Math.Abs(reached + (step * Math.Min(residue / (beside - x), 1)) - target) - (size > tolerance ? size / 4 : 0), 0);
    }
}
