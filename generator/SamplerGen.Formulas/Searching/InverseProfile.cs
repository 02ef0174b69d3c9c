using SamplerGen.CompilerServices;

namespace SamplerGen.Formulas;

/// <summary>A closed inverse CDF, tabulated across (0, 1), into both tails and on both sides of its branches.</summary>
internal sealed class InverseProfile
{
    /// <summary>2^-53, the least distance of a uniform variate from 0 and from 1.</summary>
    public const double Step = 1.0 / (1L << 53);

    public InverseProfile(Expr inverse, bool isInteger, CancellationToken cancellation)
    {
        Inverse = new Probe(inverse);
        IsInteger = isInteger;
        int cells = Inverse.Budget(48, least: 12);

        // The odd offset keeps the points off the round numbers where formulas have kinks.
        double[] tail = [Step, 1e-12, 1e-9, 1e-6, 1e-4, 1e-3, 0.004];
        Grid = [.. tail.Concat(tail.Select(u => 1 - u)).Concat(Enumerable.Range(0, cells).Select(cell => (cell + 0.4871) / cells)).OrderBy(u => u)];
        foreach (Expr step in Expr.InOrder([inverse]).Select(StepOf).OfType<Expr>().Where(step => step.Varies).Take(Inverse.Budget(24, least: 2)))
        {
            cancellation.ThrowIfCancellationRequested();
            Breaks.AddRange(Boxes.Changes(new Probe(step), Grid).Take(4));
        }

        Points = [.. Grid.Concat(Breaks.SelectMany(pair => new[] { pair.Before, pair.After })).Distinct().OrderBy(u => u).Select(u => (u, Inverse.At(u)))];
        double spread = Math.Abs(Inverse.At(0.76) - Inverse.At(0.26));
        Spread = Boxes.IsFinite(spread) ? spread : 0;
    }

    public static Domain Uniform => new(Step, 1 - Step, IsInteger: false);

    public Probe Inverse { get; }

    public bool IsInteger { get; }

    public List<double> Grid { get; }

    /// <summary>Neighbouring doubles between which the formula changes its branch.</summary>
    public List<(double Before, double After)> Breaks { get; } = [];

    /// <summary>The grid and the breaks with their values, in the order of u.</summary>
    public List<(double U, double X)> Points { get; }

    /// <summary>About the distance between the quartiles.</summary>
    public double Spread { get; }

    /// <summary>How far a value near x may be off because constants were rounded, perhaps to single precision.</summary>
    public double Slack(double x) => IsInteger || !Boxes.IsFinite(x) ? 0 : (1e-6 * Spread) + (1e-7 * Math.Abs(x));

    /// <summary>Three rising values of u at whose middle one the inverse turns back, by more than rounding explains.</summary>
    public (double A, double B, double C)? FindTurn() => FindTurn(Points, sign: 1) ?? FindTurn(Points, sign: -1);

    /// <summary>Whether the value at b is above those at a and c (below, for a sign of −1) in real arithmetic.</summary>
    public bool TurnsAt(double a, double b, double c, int sign)
    {
        Interval middle = Inverse.Over(b, b);
        return !middle.IsEmpty && new[] { a, c }.Select(u => Inverse.Over(u, u))
            .All(side => !side.IsEmpty && (sign > 0 ? middle.Low - side.High : side.Low - middle.High) > Slack(Inverse.At(b)));
    }

    private static Expr? StepOf(Expr node) => node.Op switch
    {
        Op.Less or Op.LessOrEqual or Op.Floor or Op.Ceiling or Op.Truncate or Op.Round => node,
        Op.CopySign => node[1] < 0.0,
        Op.Remainder => Expr.Make(Op.Truncate, node[0] / node[1]),
        _ => null,
    };

    private (double A, double B, double C)? FindTurn(List<(double U, double X)> all, int sign)
    {
        List<(double U, double X)> points = [.. all.Where(point => Boxes.IsFinite(point.X)).Select(point => (point.U, sign * point.X))];
        int[] lowestAfter = new int[points.Count + 1];
        lowestAfter[points.Count] = points.Count - 1;
        for (int i = points.Count - 1; i >= 0; i--)
        {
            lowestAfter[i] = points[i].X <= points[lowestAfter[i + 1]].X ? i : lowestAfter[i + 1];
        }

        List<(double Depth, double A, double B, double C)> peaks = [];
        for (int i = 1, lowest = 0; i < points.Count - 1; i++)
        {
            var (a, b, c) = (points[lowest], points[i], points[lowestAfter[i + 1]]);
            peaks.Add((b.X - Math.Max(a.X, c.X), a.U, b.U, c.U));
            lowest = b.X < a.X ? i : lowest;
        }

        return peaks.Where(peak => peak.Depth > 0).OrderByDescending(peak => peak.Depth).Take(8)
            .Where(peak => TurnsAt(peak.A, peak.B, peak.C, sign)).Select(peak => ((double, double, double)?)(peak.A, peak.B, peak.C)).FirstOrDefault();
    }
}
