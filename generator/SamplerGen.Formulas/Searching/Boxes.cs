namespace SamplerGen.Formulas;

/// <summary>Cuts ranges of doubles so that ordinary magnitudes are met first, and every magnitude soon.</summary>
internal static class Boxes
{
    public static bool IsFinite(double value) => Math.Abs(value) <= double.MaxValue;

    /// <summary>A point strictly inside a finite box, or null if there is none.</summary>
    public static double? Split(double low, double high, bool isInteger)
    {
        double cut = low < 0 && high > 0 ? 0 : high <= 0 ? -SplitPositive(-high, -low, isInteger) : SplitPositive(low, high, isInteger);
        return cut > low && cut < high ? cut + 0.0 : null;
    }

    /// <summary>The ends of a domain and its first cuts, in rising order.</summary>
    public static List<double> Points(Domain domain, int count)
    {
        List<double> points = [domain.First, domain.Last];
        Queue<(double Low, double High)> boxes = new([(domain.First, domain.Last)]);
        while (boxes.Count > 0 && points.Count < count)
        {
            (double low, double high) = boxes.Dequeue();
            if (Split(low, high, domain.IsInteger) is { } cut)
            {
                points.Add(cut);
                boxes.Enqueue((low, cut));
                boxes.Enqueue((cut, high));
            }
        }

        points.Sort();
        return points;
    }

    /// <summary>Bisects from a point where a test holds towards one where it fails, down to two neighbouring doubles.</summary>
    public static (double Holds, double Fails) Edge(double holds, double fails, Func<double, bool> test)
    {
        while (Split(Math.Min(holds, fails), Math.Max(holds, fails), isInteger: false) is { } cut)
        {
            (holds, fails) = test(cut) ? (cut, fails) : (holds, cut);
        }

        return (holds, fails);
    }

    /// <summary>The pairs of neighbouring doubles between which a piecewise constant expression changes, as far as rising points show them.</summary>
    public static IEnumerable<(double Before, double After)> Changes(Probe step, IReadOnlyList<double> points)
    {
        (double from, double value) = (points[0], step.At(points[0]));
        foreach (double point in points)
        {
            double next = step.At(point);
            if (!next.Equals(value))
            {
                yield return Edge(from, point, x => step.At(x).Equals(value));
            }

            (from, value) = (point, next);
        }
    }

    // Squaring moves away from 1 fast enough to reach either end of the doubles in ten cuts.
    private static double SplitPositive(double low, double high, bool isInteger)
    {
        double mean = Math.Sqrt(low) * Math.Sqrt(high);
        double cut = high <= 8 * low ? low + ((high - low) / 2)
            : high <= 2 ? Math.Max(mean, Math.Min(high / 2, high * high))
            : low < 1 ? 1
            : Math.Min(mean, Math.Max(4 * low, low * low));
        cut = cut > low ? cut : high / 2;
        return isInteger ? Math.Max(Math.Floor(cut), low + 1) : cut;
    }
}
