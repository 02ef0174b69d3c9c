namespace SamplerGen.CompilerServices;

/// <summary>Looks for what the table's own points would miss: heavy tails, far modes and narrow bumps.</summary>
internal static class ConcavityScan
{
    private const int InnerSplits = 128, OuterSplits = 64;

    // The tails are followed to this multiple of the mass's width.
    private const double Reach = 1e12;

    public static void Run(ConcaveCurve curve, List<CurvePoint> nodes, MassEdge low, MassEdge high)
    {
        List<CurvePoint> points = [.. nodes];
        Hunt(curve, low.Last, high.Last, InnerSplits, (a, x, b) => curve.Between(a, x, b), points);
        foreach (MassEdge edge in new[] { low, high })
        {
            points.AddRange(Tail(curve, edge, Math.Max(high.Last.X - low.Last.X, curve.Grain(edge.Last.X))));
        }

        points.Sort((a, b) => a.X.CompareTo(b.X));
        curve.Check([.. points.Where((point, i) => i == 0 || point.X != points[i - 1].X)]);
    }

    private static List<CurvePoint> Tail(ConcaveCurve curve, MassEdge edge, double width)
    {
        List<CurvePoint> points = [];
        CurvePoint last = edge.Last;
        for (double distance = 1.0 / 16; distance < Reach && last.X != edge.End; distance *= distance < 100 ? 1.1 : 2)
        {
            CurvePoint next = curve.At(edge.Last.X + (edge.Direction * distance * width));
            points.Add(last = next);
        }

        // Near and far are searched apart, because enclosures that are loose far out would use up the splits.
        CurvePoint near = curve.At(edge.Last.X + (edge.Direction * 1000 * width));
        Hunt(curve, edge.Beyond, near, OuterSplits, (_, x, _) => curve.At(x), points);
        Hunt(curve, near, last, OuterSplits, (_, x, _) => curve.At(x), points);
        points.RemoveAll(point => !point.IsFinite || point.X == edge.Last.X);
        foreach (CurvePoint point in points)
        {
            if (edge.Beyond.Y < -double.MaxValue && point.Y > curve.Top - ConcaveCurve.Negligible)
            {
                throw ConcaveCurve.NotConcave(edge.Last, edge.Beyond, point);
            }
        }

        return points;
    }

    // Halves the range whose enclosure stands out most from its ends. The looseness of an enclosure halves with
    // the range while a bump stays, so a weight that grows by less than 2 a level leads down to the bump.
    private static void Hunt(ConcaveCurve curve, CurvePoint from, CurvePoint to, int splits, Func<CurvePoint, double, CurvePoint, CurvePoint> probe, List<CurvePoint> points)
    {
        List<(CurvePoint A, CurvePoint B, double Weight)> ranges = [];
        List<double> scores = [];
        void Add(CurvePoint a, CurvePoint b, double weight)
        {
            Interval range = curve.Input.Over(new(Math.Min(a.X, b.X), Math.Max(a.X, b.X)));
            double floor = curve.Top - ConcaveCurve.Depth, lower = Math.Min(a.Y, b.Y), upper = Math.Max(a.Y, b.Y);
            double excess = Math.Max(range.High - (upper > floor ? upper : floor), lower > floor ? lower - range.Low : 0);
            if (excess > 4 * curve.Noise)
            {
                ranges.Add((a, b, weight));
                scores.Add(weight * excess);
            }
        }

        if (curve.Input.HasRange)
        {
            Add(from, to, 1);
        }

        for (; splits > 0 && ranges.Count > 0; splits--)
        {
            int best = 0;
            for (int i = 1; i < scores.Count; i++)
            {
                best = scores[i] > scores[best] ? i : best;
            }

            (CurvePoint a, CurvePoint b, double weight) = ranges[best];
            ranges.RemoveAt(best);
            scores.RemoveAt(best);
            if (curve.CanSplit(a.X, b.X, out double x))
            {
                CurvePoint middle = probe(a, x, b);
                points.Add(middle);
                Add(a, middle, 1.7 * weight);
                Add(middle, b, 1.7 * weight);
            }
        }
    }
}
