using System.Xml.Linq;
using MathNet.Numerics.Statistics;

namespace SamplerGen.Validation;

/// <summary>The Q–Q plot, the empirical CDF, the autocorrelation and the cloud of pairs.</summary>
internal static class Figures
{
    private const int Lags = 40, MostCloudPoints = 2500;

    public static XElement Quantiles(Comparison data)
    {
        Axis axis = data.Spread.Whole().Padded();
        using var chart = new Chart(axis, $"expected {data.Name}", axis, $"drawn {data.Name}");
        chart.Line([(axis.Low, axis.Low), (axis.High, axis.High)], Chart.Black, "equal", 1);
        chart.Dots(data.Quantiles, Chart.Blue, "quantiles", 6);
        return Page.Figure("quantiles", "Q–Q plot", chart, "The points should follow the line. The outermost stray by chance.");
    }

    public static XElement Cumulative(Comparison data)
    {
        Axis x = data.Spread.Whole();
        double[] points = Histogram.Edges(x, 240, data.IsInteger);
        IEnumerable<(double, double)> Curve(Func<double, double> cdf) => data.IsInteger
            ? points.Zip(points.Skip(1)).SelectMany(bar => new[] { (Math.Floor(bar.Second), cdf(bar.First)), (Math.Floor(bar.Second), cdf(bar.Second)) })
                .Prepend((x.Low, cdf(x.Low))).Append((x.High, cdf(x.High)))
            : points.Select(point => (point, cdf(point)));

        using var chart = new Chart(x, data.Name, Axis.Linear(-0.03, 1.03), "share at or below");
        chart.Line(Curve(data.Empirical), Chart.PaleBlue, "drawn", 6);
        chart.Line(Curve(data.Cdf), Chart.Black, "expected", 1.5f);
        return Page.Figure("cdf", "Empirical CDF", chart, "The thin line should run within the broad one.");
    }

    public static XElement Autocorrelation(Comparison data)
    {
        double[] correlations = RankAutocorrelation(data.Values, Math.Min(Lags, data.Values.Length / 4));
        double band = 1.96 / Math.Sqrt(data.Values.Length), reach = Math.Max(2 * band, 1.1 * correlations.Select(Math.Abs).DefaultIfEmpty().Max());
        using var chart = new Chart(Axis.Linear(0, Lags + 1, isInteger: true), "lag", Axis.Linear(-reach, reach), "correlation of ranks");
        chart.Bars(correlations.Select((correlation, i) => (i + 0.7, i + 1.3, correlation)), Chart.Blue, "drawn");
        chart.Line([(0, band), (Lags + 1, band), (double.NaN, double.NaN), (0, -band), (Lags + 1, -band)], Chart.Black, "95% band", 1);
        string caption = data.Sorted[0] == data.Sorted[^1]
            ? "All values are equal, so they have no correlation."
            : "For independent values, about one bar in twenty leaves the band.";
        return Page.Figure("autocorrelation", "Autocorrelation", chart, caption);
    }

    /// <summary>The correlation at lags 1 and up; none for equal values. Ranks have a variance however heavy the tails are.</summary>
    public static double[] RankAutocorrelation(double[] values, int lags)
    {
        double[] sorted = [.. values], ranks = new double[values.Length];
        int[] order = [.. Enumerable.Range(0, values.Length)];
        Array.Sort(sorted, order);
        for (int from = 0, to = 0; from < sorted.Length; from = to)
        {
            while (to < sorted.Length && sorted[to] == sorted[from])
            {
                to++;
            }

            foreach (int index in order.AsSpan(from..to))
            {
                ranks[index] = ((double)from + to - sorted.Length) / 2;
            }
        }

        double Sum(int lag)
        {
            double sum = 0;
            for (int i = lag; i < ranks.Length; i++)
            {
                sum += ranks[i] * ranks[i - lag];
            }

            return sum;
        }

        double squares = Sum(0);
        return squares == 0 ? [] : [.. Enumerable.Range(1, lags).Select(lag => Sum(lag) / squares)];
    }

    public static XElement Cloud(double[] xs, double[] ys)
    {
        int shown = Math.Min(xs.Length, MostCloudPoints);
        int[] indices = [.. Enumerable.Range(0, shown).Select(i => (int)((long)i * xs.Length / shown))];
        Axis Over(double[] values) => new Spread([.. values.Order()], isInteger: false).Whole().Padded();
        using var chart = new Chart(Over(xs), "x", Over(ys), "y", 560, 552);
        chart.Dots(indices.Select(i => (xs[i], ys[i])), Chart.Blue, "pairs", 3);
        double correlation = Correlation.Pearson(xs, ys);
        string measure = double.IsFinite(correlation) ? $"The correlation of all of them is {Markup.Number(Math.Round(correlation, 3))}." : "They have no correlation coefficient.";
        return Page.Figure("cloud", "Pairs", chart, $"{Markup.Count(shown)} of {Markup.Count(xs.Length)} pairs. {measure}");
    }
}
