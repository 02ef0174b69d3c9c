namespace SamplerGen.CompilerServices;

/// <summary>Cuts the mass into pieces, and bounds the log density on each by a line.</summary>
internal sealed class TangentHat
{
    private const int FirstCuts = 16, MostRounds = 200;

    // Cutting stops early when the boxes around the curve hold this share of the mass.
    private const double Goal = 1.0 / 256;

    private readonly ConcaveCurve curve;

    public TangentHat(ConcaveCurve curve, CurvePoint low, CurvePoint mode, CurvePoint high)
    {
        this.curve = curve;
        Nodes = [low];
        foreach ((CurvePoint a, CurvePoint b) in new[] { (low, mode), (mode, high) })
        {
            for (int i = 1; i <= FirstCuts; i++)
            {
                CurvePoint point = i == FirstCuts ? b : curve.Between(a, a.X + ((b.X - a.X) * i / FirstCuts), b);
                if (point.X > Nodes[Nodes.Count - 1].X)
                {
                    Nodes.Add(point);
                }
            }
        }

        curve.Check(Nodes);
    }

    /// <summary>The ends of the pieces, rising. A piece of integers does not hold its right end.</summary>
    public List<CurvePoint> Nodes { get; private set; }

    /// <summary>Halves the pieces that fit worst, until they fit well or there are so many nodes.</summary>
    public void Refine(int mostNodes)
    {
        // With a piece for each integer there are no caps, and every value takes one word.
        CurvePoint first = Nodes[0], last = Nodes[Nodes.Count - 1];
        if (curve.Input.IsInteger && last.X - first.X < mostNodes && Math.Max(-first.X, last.X) < 1L << 53)
        {
            Nodes = [.. Enumerable.Range(0, (int)(last.X - first.X) + 1).Select(k => curve.Between(first, first.X + k, last))];
            return;
        }

        for (int round = 0; round < MostRounds && Nodes.Count < mostNodes; round++)
        {
            var losses = new double[Nodes.Count - 1];
            double mass = 0, loss = 0;
            for (int i = 0; i < losses.Length; i++)
            {
                CurvePoint a = Nodes[i], b = Nodes[i + 1];
                double floor = Height(Math.Min(a.Y, b.Y));
                mass += floor * (b.X - a.X);
                losses[i] = curve.CanSplit(a.X, b.X, out _) ? Math.Min(Height(Peak(i)) - floor, 1e6) * (b.X - a.X) : 0;
                loss += losses[i];
            }

            if (!(loss > Goal * mass))
            {
                return;
            }

            double[] sorted = [.. losses];
            Array.Sort(sorted);
            double least = Math.Max(0.9 * loss / losses.Length, sorted[Math.Max(0, sorted.Length - (mostNodes - Nodes.Count))]);
            List<CurvePoint> finer = [Nodes[0]];
            for (int i = 0, room = mostNodes - Nodes.Count; i < losses.Length; i++)
            {
                if (losses[i] >= least && room-- > 0 && curve.CanSplit(Nodes[i].X, Nodes[i + 1].X, out double middle))
                {
                    finer.Add(curve.Between(Nodes[i], middle, Nodes[i + 1]));
                }

                finer.Add(Nodes[i + 1]);
            }

            Nodes = finer;
        }
    }

    /// <summary>The density as a share of that at the mode.</summary>
    public double Height(double y) => ScalarMath.Exp(y - curve.Top);

    /// <summary>The ends of the best line above a piece: the tangent at either end, or a level line.</summary>
    public (double Left, double Right) Line(int i)
    {
        CurvePoint a = Nodes[i], b = Nodes[i + 1];
        double peak = Peak(i), right = Extend(i, i + 1, useSlope: true), left = Extend(i + 1, i, useSlope: true);

        // A tangent that passes the peak by more than this is too steep to be of use.
        double limit = peak + ((peak - Math.Min(a.Y, b.Y)) / 2);
        return right <= limit && (left > limit || right - b.Y <= left - a.Y) ? (a.Y, right)
            : left <= limit ? (left, b.Y)
            : (peak, peak);
    }

    private double Peak(int i)
    {
        CurvePoint a = Nodes[i], b = Nodes[i + 1];
        double ends = Math.Max(a.Y, b.Y);
        return !curve.CanSplit(a.X, b.X, out _) ? ends
            : Math.Max(ends, Math.Min(Math.Max(a.Y, Extend(i, i + 1, useSlope: false)), Math.Max(b.Y, Extend(i + 1, i, useSlope: false))));
    }

    // Follows a line that touches the curve at one node to the next node. The secant from the node behind
    // always serves; the tangent is closer, and is trusted when it lies between that secant and the chord.
    private double Extend(int from, int to, bool useSlope)
    {
        CurvePoint a = Nodes[from], b = Nodes[to];
        int behind = from + from - to;
        if (behind < 0 || behind == Nodes.Count)
        {
            return double.PositiveInfinity;
        }

        double secant = a.Y + ((a.Y - Nodes[behind].Y + (2 * curve.Noise)) * ((b.X - a.X) / (a.X - Nodes[behind].X)));
        double tangent = useSlope && curve.Input.HasSlope && !curve.Input.IsInteger ? a.Y + (curve.Input.SlopeAt(a.X) * (b.X - a.X)) : double.NaN;
        return tangent >= b.Y && tangent <= secant ? tangent : Math.Max(secant, b.Y);
    }
}
