using static SamplerGen.CompilerServices.Binary64;

namespace SamplerGen.CompilerServices;

/// <summary>The points at which a density was evaluated, and the searches that add to them.</summary>
internal sealed partial class RatioSurvey
{
    /// <summary>No search goes further from 0, so that differences stay finite.</summary>
    public const double Horizon = 1e300;

    // Scans and searches are fine between these powers of two, and coarse beyond.
    private const int FineFrom = -32, FineTo = 64;
    private const int MostClimbs = 16;

    private readonly TableInput input;
    private readonly int stepsInOctave;
    private readonly List<(double X, double Log)> points = [];
    private readonly List<(double X, double Value)> faults = [];

    public RatioSurvey(TableInput input)
    {
        this.input = input;
        (Min, Max) = (Math.Min(Math.Max(input.Min, -Horizon), input.Max), Math.Max(Math.Min(input.Max, Horizon), input.Min));
        stepsInOctave = input.HasRange ? 8 : 128;
        foreach (double anchor in new[] { 0, input.Min, input.Max }.Distinct().Where(x => Math.Abs(x) <= Horizon))
        {
            ScanAround(anchor);
        }

        for (int i = 0, steps = 64 * stepsInOctave; i <= steps; i++)
        {
            double share = (double)i / steps;
            Visit((Min * (1 - share)) + (Max * share));
        }
    }

    public double Min { get; }

    public double Max { get; }

    /// <summary>The points with their log densities, in order after <see cref="Maximise"/>.</summary>
    public IReadOnlyList<(double X, double Log)> Points => points;

    /// <summary>The points at which the density was NaN, infinite or negative.</summary>
    public IReadOnlyList<(double X, double Value)> Faults => faults;

    /// <summary>The double that lies a number of doubles above another.</summary>
    public static double Step(double x, long doubles) => FromRank(Rank(x) + doubles);

    /// <summary>Visits points at every distance from an anchor, in geometric steps.</summary>
    public void ScanAround(double anchor)
    {
        Visit(anchor);
        for (int power = -1020; power < 1000; power += power is >= FineFrom and < FineTo ? 1 : 4)
        {
            int steps = power is >= FineFrom and < FineTo ? stepsInOctave : 1;
            for (int i = 0; i < steps; i++)
            {
                double distance = TwoTo(power) * (1 + ((double)i / steps));
                if (anchor - distance != anchor || anchor + distance != anchor)
                {
                    Visit(anchor - distance);
                    Visit(anchor + distance);
                }
            }
        }
    }

    /// <summary>The log density; −∞ outside the support, at a fault, and where underflow has taken its digits.</summary>
    public double LogAt(double x)
    {
        if (!(x >= Min && x <= Max))
        {
            return double.NegativeInfinity;
        }

        double value = input.At(x);
        if (value < double.PositiveInfinity && (input.IsLog || value >= 0))
        {
            return ToLog(value);
        }

        faults.Add((x, value));
        return double.NegativeInfinity;
    }

    /// <summary>Finds where a side reaches furthest. The reach is −∞ if there is no mass on that side.</summary>
    public (double X, double Reach) Maximise(RatioSide side)
    {
        if (input.HasRange)
        {
            BranchAndBound(side);
        }

        Order();
        double[] reaches = [.. points.Select(point => side.Reach(point.X, point.Log))];
        int last = reaches.Length - 1;
        bool IsSummit(int i)
        {
            double left = i > 0 ? reaches[i - 1] : double.NegativeInfinity, right = i < last ? reaches[i + 1] : double.NegativeInfinity;
            return reaches[i] > left && reaches[i] >= right && reaches[i] - Math.Min(left, right) > 1e-13;
        }

        // The brackets are wider than one point, because rounding may put two close neighbours in the wrong order.
        foreach (int i in Enumerable.Range(0, reaches.Length).Where(IsSummit).OrderByDescending(i => reaches[i]).Take(MostClimbs))
        {
            Visit(Climb(side, points[Math.Max(i - 3, 0)].X, points[i].X, points[Math.Min(i + 3, last)].X));
        }

        Order();
        return Best(side);
    }

    // Ranks number the doubles in order, so that bisection ends within 64 steps at any scale.
    private static long Rank(double x) => x < 0 ? -ToBits(-x) : ToBits(x + 0.0);

    private static double FromRank(long rank) => rank < 0 ? -FromBits(-rank) : FromBits(rank);

    private static double Between(double low, double high) => FromRank((Rank(low) >> 1) + (Rank(high) >> 1) + (Rank(low) & Rank(high) & 1));

    private static ulong Gap(double low, double high) => unchecked((ulong)(Rank(high) - Rank(low)));

    private double ToLog(double value) => input.IsLog ? value : value >= SmallestNormal ? ScalarMath.Log(value) : double.NegativeInfinity;

    private void Visit(double x)
    {
        if (x >= Min && x <= Max)
        {
            points.Add((x + 0.0, LogAt(x)));
        }
    }

    private void Order()
    {
        (double X, double Log)[] all = [.. points];
        Array.Sort(Array.ConvertAll(all, point => point.X), all);
        points.Clear();
        points.AddRange(all.Where((point, i) => i == 0 || point.X != all[i - 1].X));
    }

    private (double X, double Reach) Best(RatioSide side)
    {
        (double X, double Reach) best = (double.NaN, double.NegativeInfinity);
        foreach ((double x, double log) in points)
        {
            double reach = side.Reach(x, log);
            best = reach > best.Reach ? (x, reach) : best;
        }

        return best;
    }

    /// <summary>Narrows a bracket to neighbouring doubles. It needs no smoothness, so it also finds jumps and poles.</summary>
    private double Climb(RatioSide side, double low, double top, double high)
    {
        double best = side.Reach(top, LogAt(top));
        while (Math.Max(Gap(low, top), Gap(top, high)) > 1)
        {
            bool below = Gap(low, top) > Gap(top, high);
            double x = below ? Between(low, top) : Between(top, high), reach = side.Reach(x, LogAt(x));
            if (reach > best)
            {
                (low, high) = below ? (low, top) : (top, high);
                (top, best) = (x, reach);
            }
            else
            {
                (low, high) = below ? (x, high) : (low, x);
            }
        }

        return top;
    }
}
