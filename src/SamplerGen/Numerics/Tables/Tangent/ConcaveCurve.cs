namespace SamplerGen.CompilerServices;

/// <summary>A point of a log density.</summary>
internal readonly struct CurvePoint(double x, double y)
{
    public double X => x;

    public double Y => y;

    public bool IsFinite => Math.Abs(y) < double.PositiveInfinity;
}

/// <summary>A log density that should be concave: its values, its rounding noise, and the test of three points.</summary>
internal sealed class ConcaveCurve(TableInput input)
{
    /// <summary>Where a concave log density has fallen this far, under 1e-27 of the mass lies beyond: no word could choose it.</summary>
    public const double Depth = 64;

    /// <summary>A fall that leaves less mass beyond it than a uniform can resolve.</summary>
    public const double Negligible = 37;

    /// <summary>Stands for infinity, and leaves room to divide a width by 2^-52.</summary>
    public const double Far = 1e280;

    public TableInput Input => input;

    public double Min { get; } = Math.Max(input.Min, -Far);

    public double Max { get; } = Math.Min(input.Max, Far);

    /// <summary>The value at the mode.</summary>
    public double Top { get; set; }

    /// <summary>A bound on the rounding error of a value near the mode.</summary>
    public double Noise { get; set; }

    /// <summary>The error allowed at a depth below the mode. It grows, since a formula may cancel or underflow in its tails.</summary>
    public static double Slack(double noise, double depth) =>
        noise + Math.Min(1, 1e-14 * ScalarMath.Exp(depth)) + (depth > Depth ? 1e-6 * depth : 0);

    public static TableException NotConcave(CurvePoint a, CurvePoint b, CurvePoint c) => new(
        TableFault.NotLogConcave,
        b.X,
        $"the density is not log-concave at x = {b.X}: the log density there, {b.Y}, is below the chord from {a.Y} at x = {a.X} to {c.Y} at x = {c.X}. Use [NumericalInversion] or [Discrete], or narrow the support with [Support].");

    public static TableException NotFinite(CurvePoint point) => new(
        TableFault.BadDensity,
        point.X,
        $"the log density is {point.Y} at x = {point.X}, next to mass that is not negligible. Check the formula and its parameters, or narrow the support with [Support].");

    /// <summary>How far the middle point is below the chord of the others.</summary>
    public static double Sag(CurvePoint a, CurvePoint b, CurvePoint c) =>
        ((a.Y - b.Y) * ((c.X - b.X) / (c.X - a.X))) + ((c.Y - b.Y) * ((b.X - a.X) / (c.X - a.X)));

    /// <summary>A step that is sure to leave x, and is close to the smallest such step.</summary>
    public double Grain(double x) => Math.Max(Math.Abs(x) * 2.3e-16, input.IsInteger ? 1 : 1e-300);

    /// <summary>The curve at the point of the support that is next to x. An isolated NaN, as from 0 · log 0, is bridged.</summary>
    public CurvePoint At(double x)
    {
        x = Math.Max(Min, Math.Min(Max, input.IsInteger ? Math.Floor(x) : x));
        double y = input.At(x);
        if (double.IsNaN(y) && !input.IsInteger && x - Grain(x) >= Min && x + Grain(x) <= Max)
        {
            y = (input.At(x - Grain(x)) + input.At(x + Grain(x))) / 2;
        }

        return new(x, y);
    }

    /// <summary>Finds the middle of two points, unless no value lies between them.</summary>
    public bool CanSplit(double a, double b, out double middle)
    {
        middle = input.IsInteger ? Math.Floor((a + b) / 2) : (a + b) / 2;
        return middle != a && middle != b;
    }

    /// <summary>The curve between two points of the mass, where it must be finite.</summary>
    public CurvePoint Between(CurvePoint a, double x, CurvePoint b)
    {
        CurvePoint point = At(x);
        return point.IsFinite ? point
            : Math.Max(a.Y, b.Y) < Top - Negligible ? new(point.X, a.Y + ((b.Y - a.Y) * ((point.X - a.X) / (b.X - a.X))))
            : throw (point.Y < 0 ? NotConcave(a, point, b) : NotFinite(point));
    }

    /// <summary>Tests rising points in threes: neighbours, and wider apart, where a slight bend adds up to more than the noise.</summary>
    public void Check(List<CurvePoint> points)
    {
        for (int stride = 1; 2 * stride < points.Count; stride *= 4)
        {
            for (int i = stride; i + stride < points.Count; i += stride)
            {
                CurvePoint a = points[i - stride], b = points[i], c = points[i + stride];
                double sag = Sag(a, b, c);
                if (sag > 2 * Noise && sag > 2 * Slack(Noise, Top - Math.Min(b.Y, Math.Min(a.Y, c.Y))) && IsConfirmed(a, b, c))
                {
                    throw NotConcave(a, b, c);
                }
            }
        }
    }

    // The enclosure of a single point holds the formula's exact value, whatever it cancels.
    private bool IsConfirmed(CurvePoint a, CurvePoint b, CurvePoint c) =>
        !input.HasRange || !(Sag(new(a.X, input.Over(a.X).Low), new(b.X, input.Over(b.X).High), new(c.X, input.Over(c.X).Low)) <= 0)
        || IsUnbounded(input.Over(b.X));

    private static bool IsUnbounded(Interval range) => double.IsInfinity(range.Low) && double.IsInfinity(range.High);
}
