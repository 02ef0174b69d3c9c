using SamplerGen.Validation.Statistics;
using static System.FormattableString;

namespace SamplerGen.Validation.Checks;

/// <summary>Tests that find where a fit is off. Their p-values are upper bounds that allow for the number of places tried.</summary>
internal static class RangeScan
{
    public const string Name = "Worst range";

    /// <summary>Counts the values in ranges of every width, and names the range whose count is least likely. The statistic is observed over expected.</summary>
    public static Finding Ranges(Transformed sample)
    {
        var n = sample.Values.Length;
        var (tried, worst) = (0, (P: 2.0, Surprise: 0.0, From: 0.0, To: 1.0, Count: n));
        foreach (var (from, to) in Candidates(n))
        {
            var (start, end, width) = (sample.Below(from), sample.Below(to), to - from);
            var (fewest, most) = (Math.Max(0, end.Surely - start.Possibly), end.Possibly - start.Surely);
            var p = Math.Min(BinomialTail.AtLeast(fewest, n, width), BinomialTail.AtMost(most, n, width));
            var count = fewest > n * width ? fewest : most;

            // Gross misfits all have p = 0, and are told apart by their deviance.
            var surprise = (count > 0 ? count * Math.Log(count / (n * width)) : 0) - count + n * width;
            if (p < worst.P || (p == worst.P && surprise > worst.Surprise))
            {
                worst = (p, surprise, from, to, count);
            }

            tried += 2;
        }

        var ratio = worst.Count / (n * (worst.To - worst.From));
        return new(Name, new(ratio, tried * worst.P), Describe(sample, worst.From, worst.To, ratio > 1));
    }

    /// <summary>Tests whether the least and greatest values lie too far out, or not far enough. The statistic is the mass beyond the worse one.</summary>
    public static Finding Extremes(Transformed sample)
    {
        var n = sample.Values.Length;
        (double P, double Mass, string Side, double X)[] cases =
        [
            (n * sample.High[0], sample.High[0], "least", sample.Values[0]),
            (Math.Pow(1 - sample.Low[0], n), sample.Low[0], "least", sample.Values[0]),
            (n * (1 - sample.Low[^1]), 1 - sample.Low[^1], "greatest", sample.Values[^1]),
            (Math.Pow(sample.High[^1], n), 1 - sample.High[^1], "greatest", sample.Values[^1]),
        ];
        var (p, mass, side, x) = cases.MinBy(one => one.P);
        return new("Extremes", new(mass, cases.Length * p), Invariant($"The {side} value is {x:G7}, and {(mass < 1e-12 ? "next to none" : Percent(mass))} of the mass lies beyond it, where about {Percent(1.0 / n)} should."));
    }

    private static string Percent(double share) => Invariant($"{100 * share:G4}%");

    // Ranges of u that halve in width and overlap by half, down to about 8 values, then both tails further out.
    private static IEnumerable<(double From, double To)> Candidates(int n)
    {
        for (var width = 0.5; width * n > 1.0 / 16; width /= 2)
        {
            var step = width * n >= 8 && width > 1e-4 ? width / 2 : 1 - width;
            for (var from = 0.0; from + width <= 1; from += step)
            {
                yield return (from, from + width);
            }
        }
    }

    // A crowded range is named by its own outer values, and a thin one by the values on either side of it.
    private static string Describe(Transformed sample, double from, double to, bool isCrowded)
    {
        var values = sample.Values;
        var (first, last) = (sample.Below(from).Possibly, sample.Below(to).Surely - 1);
        var (left, right) = isCrowded && first <= last
            ? (from > 0 ? values[first] : double.NegativeInfinity, to < 1 ? values[last] : double.PositiveInfinity)
            : Between(values, first - 1, last + 1);
        (left, right) = (Math.Min(left, right), Math.Max(left, right));
        if (sample.IsDiscrete)
        {
            // The range of u may lie inside one step of the CDF, and then the integers around it are named.
            (left, right) = Math.Ceiling(left) <= Math.Floor(right) ? (Math.Ceiling(left), Math.Floor(right)) : (Math.Floor(left), Math.Ceiling(right));
        }

        var share = sample.UpTo(right) - sample.UpTo(sample.IsDiscrete ? left - 1 : left);
        var count = Sorted.CountUpTo(values, right) - (double.IsNegativeInfinity(left) ? 0 : Sorted.CountUpTo(values, Math.BitDecrement(left)));
        var digits = Enumerable.Range(sample.IsDiscrete ? 17 : 5, 13).Select(d => $"G{d}").First(format => format == "G17" || left == right || Text(left, format) != Text(right, format));
        var range = double.IsNegativeInfinity(left) ? $"x ≤ {Text(right, digits)}"
            : double.IsPositiveInfinity(right) ? $"x ≥ {Text(left, digits)}"
            : left == right ? $"x = {Text(left, "R")}"
            : $"{Text(left, digits)} ≤ x ≤ {Text(right, digits)}";
        return $"The range {range} holds {Percent((double)count / values.Length)} of the values, and should hold {Percent(share)}.";
    }

    private static (double Left, double Right) Between(double[] values, int before, int after) =>
        (before < 0 ? double.NegativeInfinity : Math.BitIncrement(values[before]), after >= values.Length ? double.PositiveInfinity : Math.BitDecrement(values[after]));

    private static string Text(double x, string format) => x.ToString(format, System.Globalization.CultureInfo.InvariantCulture);
}
