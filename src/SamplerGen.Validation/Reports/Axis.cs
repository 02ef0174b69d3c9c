namespace SamplerGen.Validation;

/// <summary>Maps values to places between 0 and 1, and chooses the values to label.</summary>
internal sealed class Axis
{
    private readonly Func<double, double> warp, unwarp;
    private readonly IEnumerable<double> candidates;
    private readonly double start, end, padding;

    private Axis(double low, double high, string? warpName, Func<double, double> warp, Func<double, double> unwarp, IEnumerable<double> candidates, double padding = 0)
    {
        (Low, High, WarpName, this.warp, this.unwarp, this.candidates) = (low, high, warpName, warp, unwarp, candidates);
        (start, end, this.padding) = (warp(low), warp(high), padding);
    }

    public double Low { get; }

    public double High { get; }

    /// <summary>How the axis is compressed, or null if it is linear.</summary>
    public string? WarpName { get; }

    public static Axis Linear(double low, double high, bool isInteger = false)
    {
        // A range of a few doubles, or none, has no room for ticks.
        double size = Math.Max(Math.Abs(low), Math.Abs(high));
        if (!(high - low > Math.Max(size * 1e-14, 1e-300)))
        {
            double margin = size == 0 ? 1 : Math.Max(size * (low == high ? 0.1 : 1e-14), 1e-300);
            (low, high) = (Math.Max(low - margin, double.MinValue), Math.Min(high + margin, double.MaxValue));
        }

        double rough = Math.Max((high / 8) - (low / 8), isInteger ? 1 : 0), decade = Decade(rough);
        double step = decade * (rough / decade) switch { <= 1 => 1, <= 2 => 2, <= 5 => 5, _ => 10 };
        double first = Math.Ceiling((low / step) - 1e-9);

        // Halving keeps the width of any range finite.
        return new(low, high, null, x => x / 2, x => x * 2, Enumerable.Range(0, 10).Select(i => (first + i) * step));
    }

    /// <summary>An axis that shows both the middle half of the values, <paramref name="spread"/> wide, and tails far longer than that.</summary>
    public static Axis Compressed(double low, double high, double median, double spread)
    {
        if (low > 0 && spread > low / 4)
        {
            double[] decades = [.. Decades(Decade(low))];
            double[] between = high / low < 1e3 ? [.. decades.Select(x => 2 * x), .. decades.Select(x => 5 * x)] : [];
            return new(low, high, "logarithmic", Math.Log, Math.Exp, [.. decades, .. between]);
        }

        double unit = Math.Max(Decade(spread), Math.Max(1e-300, Math.Max(high, -low) * 1e-300));
        double centre = Math.Abs(median) < 3 * spread ? 0 : Math.Round(median / unit) * unit;
        return new(
            low, high, "logarithmic in the tails", x => Math.Asinh((x - centre) / unit), x => centre + (unit * Math.Sinh(x)),
            Decades(unit).SelectMany(x => new[] { centre + x, centre - x }).Prepend(centre));
    }

    /// <summary>The same axis with room at both ends, so that the frame does not cut what lies there.</summary>
    public Axis Padded() => new(Low, High, WarpName, warp, unwarp, candidates, padding: 0.02);

    public double Place(double value) =>
        WarpName == "logarithmic" && value <= 0 ? -1 : Math.Clamp(padding + ((1 - (2 * padding)) * ((warp(value) - start) / (end - start))), -1, 2);

    /// <summary>The value at a share of the way from <see cref="Low"/> to <see cref="High"/>.</summary>
    public double ValueAt(double share) => share <= 0 ? Low : share >= 1 ? High : unwarp(start + (share * (end - start)));

    /// <summary>What turns a density into one along a compressed axis, so that areas in the picture are still probabilities.</summary>
    public double Stretch(double value) => WarpName is null ? 1 : (unwarp(warp(value) + 0.01) - unwarp(warp(value) - 0.01)) / 0.02 * (end - start);

    public bool Holds(double value) => value >= Low && value <= High;

    public string Title(string name) => WarpName is null ? name : $"{name} ({WarpName})";

    /// <summary>Labels that do not touch, given the share of the axis that a label of some length needs.</summary>
    public List<(double Place, string Label)> Ticks(Func<int, double> room)
    {
        double[] values = [.. candidates.Where(x => Place(x) is > -1e-6 and < 1 + 1e-6).Distinct()];
        int digits = 1;
        double gap = values.Order().Zip(values.Order().Skip(1), (a, b) => b - a).DefaultIfEmpty(double.MaxValue).Min();
        double size = values.Select(Math.Abs).DefaultIfEmpty(0).Min();
        if (size > 0)
        {
            digits += (int)Math.Clamp(Math.Ceiling(Math.Log10(size / gap)), 0, 14);
        }

        List<(double Place, string Label)> ticks = [];
        foreach (double value in values)
        {
            (double place, string label) = (Place(value), Markup.Number(value, Math.Max(digits + 1, 4)));
            if (ticks.TrueForAll(tick => Math.Abs(tick.Place - place) >= (room(tick.Label.Length) + room(label.Length)) / 2))
            {
                ticks.Add((place, label));
            }
        }

        return ticks;
    }

    private static double Decade(double x) => Math.Pow(10, Math.Floor(Math.Log10(x)));

    private static IEnumerable<double> Decades(double first) =>
        Enumerable.Range((int)Math.Round(Math.Log10(Math.Max(first, 1e-323))), 640).Select(power => Math.Pow(10, power)).TakeWhile(double.IsFinite);
}
