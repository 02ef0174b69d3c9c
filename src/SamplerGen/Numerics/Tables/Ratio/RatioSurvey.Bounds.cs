namespace SamplerGen.CompilerServices;

internal sealed partial class RatioSurvey
{
    /// <summary>A range is dropped when its bound is within this of the best reach. Found sides are widened by more.</summary>
    public const double Slack = 5e-4;

    private const int SplitsInRegion = 256;

    /// <summary>
    /// Looks for peaks that the scans missed, by interval branch and bound (Moore, 1966; Skelboe, 1974). Each region
    /// has its own budget: far from the mass, overflow can keep a bound infinite however often a range is split.
    /// </summary>
    private void BranchAndBound(RatioSide side)
    {
        var edges = new List<double> { Min, 0, Max };
        for (int power = -992; power < 1000; power += power is >= FineFrom and < FineTo ? 4 : 96)
        {
            edges.AddRange([-Binary64.TwoTo(power), Binary64.TwoTo(power)]);
        }

        double[] inside = [.. edges.Where(x => x >= Min && x <= Max).Distinct().OrderBy(x => x)];
        double best = Best(side).Reach;
        for (int i = 1; i < inside.Length; i++)
        {
            best = SearchRegion(side, inside[i - 1], inside[i], best);
        }
    }

    private double SearchRegion(RatioSide side, double from, double to, double best)
    {
        // In rising order of their bounds.
        var open = new List<(double Low, double High, double Bound)>();
        void Add(double low, double high)
        {
            double bound = side.Reach(side.Sign < 0 ? low : high, ToLog(input.Over(new Interval(low, high)).High));
            if (bound > best + Slack && Gap(low, high) > 1)
            {
                open.Insert(open.FindLastIndex(range => range.Bound < bound) + 1, (low, high, bound));
            }
        }

        Add(from, to);
        for (int split = 0; split < SplitsInRegion && open.Count > 0 && open[open.Count - 1].Bound > best + Slack; split++)
        {
            (double low, double high, _) = open[open.Count - 1];
            open.RemoveAt(open.Count - 1);
            double x = Between(low, high), log = LogAt(x);
            points.Add((x, log));
            best = Math.Max(best, side.Reach(x, log));
            Add(low, x);
            Add(x, high);
        }

        return best;
    }
}
