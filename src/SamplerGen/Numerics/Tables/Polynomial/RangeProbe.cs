namespace SamplerGen.CompilerServices.Quantiles;

/// <summary>
/// Looks between the nodes of a cell for a spike, a notch or a distant mode, by interval arithmetic.
/// An enclosure's own overestimate shrinks with its box, while the excess due to a hidden feature stays:
/// the search follows excess that stays, within a budget, and believes only values at points.
/// </summary>
internal sealed class RangeProbe(ScaledDensity density, double negligible, int budgetPerCell)
{
    private const int Strikes = 4;

    private int budget;

    /// <summary>A point at which the model of the cell is wrong by a mass that matters, or NaN.</summary>
    public double Search(Cell cell)
    {
        budget = budgetPerCell;
        Box whole = Enclose(cell.A, cell.Fa, cell.B, cell.Fb);
        return Search(cell, whole, cell.Mass > 1e7 * negligible ? 0 : 2);
    }

    private double Search(Cell cell, Box box, int strikes)
    {
        double width = box.B - box.A, x = Axis.Middle(box.A, box.B);
        if (!(box.Excess * width > negligible) || strikes >= Strikes || budget <= 0 || !(x > box.A && x < box.B))
        {
            return double.NaN;
        }

        double value = density.At(x);
        double miss = cell.IsFitted && cell.Mass > 0 ? Math.Abs((double.IsNaN(value) ? 0 : value) - cell.DensityAt(x)) : Math.Max(value - cell.Highest, cell.Lowest - value);
        double explained = cell.IsFitted ? (8 * (cell.Error + ((cell.Highest - cell.Lowest) * cell.Step)) / cell.Width) + (1e-13 * cell.Highest) : 0;
        if ((miss > explained && miss * Math.Min(x - box.A, box.B - x) > negligible / 4) || !double.IsNaN(density.Surprise))
        {
            return x;
        }

        if (double.IsNaN(value) && double.IsNaN(box.Fa) && double.IsNaN(box.Fb))
        {
            return double.NaN;
        }

        // Overflow spoils enclosures far out, so the half nearer to 0 has the first call on the budget.
        Box left = Enclose(box.A, box.Fa, x, value), right = Enclose(x, value, box.B, box.Fb);
        (Box near, Box far) = x > 0 ? (left, right) : (right, left);
        double found = Search(cell, near, Count(strikes, box, near, far));
        return double.IsNaN(found) ? Search(cell, far, Count(strikes, box, far, near)) : found;
    }

    private static int Count(int strikes, Box parent, Box half, Box other) =>
        half.Excess >= 0.75 * parent.Excess ? Math.Min(strikes, Strikes - 2)
        : half.Excess > other.Excess && half.Excess > 4 * Math.Max(half.Fa, half.Fb) ? strikes
        : strikes + 1;

    private Box Enclose(double a, double fa, double b, double fb)
    {
        budget--;
        Interval range = density.Input.Over(new(a, b));
        double top = Math.Max(fa > 0 ? fa : 0, fb > 0 ? fb : 0), bottom = fa > 0 && fb > 0 ? Math.Min(fa, fb) : 0;

        // Outward rounding never lets an underflow reach 0.
        double high = range.IsEmpty || (!density.Input.IsLog && range.High < 1e-305) ? 0 : density.Scale(range.High);
        double low = range.IsEmpty || range.MayBeNaN ? 0 : Math.Max(density.Scale(range.Low), 0);
        double excess = Math.Max(high - top, 0) + Math.Max(bottom - low, 0);
        return new(a, fa, b, fb, excess > 1e-9 * top ? excess : 0);
    }

    private readonly struct Box(double a, double fa, double b, double fb, double excess)
    {
        public double A => a;

        public double Fa => fa;

        public double B => b;

        public double Fb => fb;

        /// <summary>How far the enclosure goes beyond the values at the ends.</summary>
        public double Excess => excess;
    }
}
