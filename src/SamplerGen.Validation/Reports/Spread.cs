namespace SamplerGen.Validation;

/// <summary>Chooses axes from the quantiles of what is to be shown.</summary>
/// <param name="sorted">At least one finite value, in rising order.</param>
/// <param name="isInteger">Whether each value stands for a bar one unit wide.</param>
internal sealed class Spread(double[] sorted, bool isInteger)
{
    private const int MostBarsWithoutCutting = 40;
    private const double LeastOnLogAxis = 1e-300;

    public double this[double share] => sorted[Math.Min((int)(share * sorted.Length), sorted.Length - 1)];

    private double Middle => Math.Max(this[0.75] - this[0.25], isInteger ? 1 : 0);

    /// <summary>The bulk of the values, without the tails that would squeeze it into a few bars.</summary>
    public Axis Bulk()
    {
        double reach = this[0.95] - this[0.05];
        if (isInteger && sorted[^1] - sorted[0] < MostBarsWithoutCutting)
        {
            return Between(sorted[0], sorted[^1], isLong: false);
        }

        // A Cauchy's ratio is 6.3, and it still looks like itself on a linear axis.
        bool isLong = reach > 7 * Middle;
        double margin = Math.Max(0.75 * reach, isInteger ? MostBarsWithoutCutting / 2 : 0);
        return isLong
            ? Between(this[0.005], this[0.995], isLong)
            : Between(Math.Max(sorted[0], this[0.05] - margin), Math.Min(sorted[^1], this[0.95] + margin), isLong);
    }

    /// <summary>All of the values.</summary>
    public Axis Whole() =>
        Between(sorted[0], sorted[^1], sorted[^1] - sorted[0] > Math.Max(15 * Middle, isInteger ? MostBarsWithoutCutting : 0));

    private Axis Between(double low, double high, bool isLong)
    {
        (low, high) = isInteger ? (Math.Floor(low) - 0.5, Math.Ceiling(high) + 0.5) : (low, high);
        if (isLong && Middle > 0 && double.IsFinite(high - low))
        {
            // A pole at 0 can spread the values over hundreds of decades, and round some to 0, which no logarithmic axis holds.
            bool isSpreadOverDecades = low >= 0 && this[0.5] > LeastOnLogAxis && this[0.5] < Middle / 100;
            return Axis.Compressed(isSpreadOverDecades ? Math.Max(low, sorted.First(x => x > LeastOnLogAxis)) : low, high, this[0.5], Middle);
        }

        // An end that all but reaches a round number, as at the edge of a support, is moved there to get its label.
        double step = Math.Pow(10, Math.Floor(Math.Log10((high - low) / 2)));
        double below = Math.Floor(low / step) * step, above = Math.Ceiling(high / step) * step, near = isInteger ? 0 : (high - low) / 200;
        return Axis.Linear(low - below < near ? Math.Min(below, low) : low, above - high < near ? Math.Max(above, high) : high, isInteger);
    }
}
