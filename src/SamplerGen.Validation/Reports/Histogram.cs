using System.Xml.Linq;

namespace SamplerGen.Validation;

/// <summary>The histogram under the density. The density is drawn from differences of the CDF, which stay finite at a pole.</summary>
internal static class Histogram
{
    private const int MostBars = 80, CurvePoints = 320;

    public static XElement Figure(Comparison data)
    {
        Axis x = data.Spread.Bulk();
        double[] edges = Edges(x, (int)Math.Clamp(Math.Sqrt(data.Values.Length), 10, MostBars), data.IsInteger);
        (double From, double To, double Height)[] bars = Heights(x, edges, data.Empirical);
        (double From, double To, double Height)[] expected = Heights(x, edges, data.Cdf);
        double top = bars.Concat(expected).Max(bar => bar.Height);
        string quantity = IsAlongAxis(x) ? "density along this axis" : data.IsInteger ? "probability" : "density";
        using var chart = new Chart(x.Padded(), data.Name, Axis.Linear(0, top > 0 ? top * 1.08 : 1), quantity);
        chart.Bars(bars, Chart.PaleBlue, "drawn");
        if (data.IsInteger)
        {
            chart.Dots(Midpoints(x, expected), Chart.Black, "expected", bars.Length > 30 ? 4 : 7);
        }
        else
        {
            chart.Line(Midpoints(x, Heights(x, Edges(x, CurvePoints, isInteger: false), data.Cdf)), Chart.Black, "expected");
        }

        double outside = 1 - data.Empirical(edges[^1]) + data.Empirical(edges[0]);
        string caption = outside > 0 ? $"{Markup.Percent(outside)} of the values lie outside the picture." : "Every value is in the picture.";
        return Page.Figure("histogram", "Histogram", chart, caption);
    }

    /// <summary>The edges of about <paramref name="count"/> bars. Those of integers lie between them.</summary>
    public static double[] Edges(Axis x, int count, bool isInteger)
    {
        if (isInteger && x.WarpName is null)
        {
            double width = Math.Ceiling((x.High - x.Low) / count);
            return [.. Enumerable.Range(0, count).Select(i => x.Low + (i * width)).TakeWhile(edge => edge < x.High).Append(x.High).Distinct()];
        }

        IEnumerable<double> edges = Enumerable.Range(0, count + 1).Select(i => x.ValueAt((double)i / count));

        // A bar holds its upper edge, so the first starts just below the least value.
        return [.. edges.Select((edge, i) => isInteger ? Math.Floor(edge) + 0.5 : i == 0 ? Math.Max(Math.BitDecrement(edge), double.MinValue) : edge).Distinct()];
    }

    private static (double From, double To, double Height)[] Heights(Axis x, double[] edges, Func<double, double> cdf)
    {
        double[] shares = [.. edges.Select(cdf)];
        double Width(int i) => IsAlongAxis(x) ? x.Place(edges[i + 1]) - x.Place(edges[i]) : edges[i + 1] - edges[i];
        return [.. Enumerable.Range(0, edges.Length - 1).Where(i => Width(i) > 0).Select(i => (edges[i], edges[i + 1], (shares[i + 1] - shares[i]) / Width(i)))];
    }

    // On an extreme scale the density itself would underflow or overflow.
    private static bool IsAlongAxis(Axis x) => x.WarpName is not null || x.High - x.Low is < 1e-280 or > 1e280;

    private static IEnumerable<(double, double)> Midpoints(Axis x, (double From, double To, double Height)[] bars) =>
        bars.Select(bar => (x.ValueAt((x.Place(bar.From) + x.Place(bar.To)) / 2), bar.Height));
}
