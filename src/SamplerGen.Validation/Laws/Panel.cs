namespace SamplerGen.Validation.Laws;

/// <summary>A stretch of the line, with the density's mass on it and the running integral across it.</summary>
internal sealed record Panel(double From, double To, double Mass, double Error, Func<double, double> MassUpTo)
{
    private const int Degree = 16;

    private static readonly double[] Cosines = [.. Enumerable.Range(0, 2 * Degree).Select(i => Math.Cos(Math.PI * i / Degree))];

    /// <summary>Clenshaw–Curtis quadrature. Its nodes include both ends, so a jump cannot hide between two panels.</summary>
    public static Panel Smooth(Func<double, double> density, double from, double to)
    {
        var half = (to - from) / 2;
        Span<double> heights = stackalloc double[Degree + 1];
        var (lowest, highest) = (double.MaxValue, 0.0);
        for (var i = 0; i <= Degree; i++)
        {
            heights[i] = density(i == 0 ? to : Math.Min(to, from + half * (1 + Cosines[i])));
            (lowest, highest) = (Math.Min(lowest, heights[i]), Math.Max(highest, heights[i]));
        }

        if (highest == 0)
        {
            return new(from, to, 0, 0, _ => 0);
        }

        Span<double> series = stackalloc double[Degree + 3];
        for (var k = 0; k <= Degree; k++)
        {
            for (var i = 0; i <= Degree; i++)
            {
                series[k] += heights[i] * half * Cosines[i * k % (2 * Degree)] * (i is 0 or Degree ? 1.0 : 2.0) / Degree;
            }
        }

        series[Degree] /= 2;
        var integral = new double[Degree + 2];
        for (var k = 1; k < integral.Length; k++)
        {
            integral[k] = (series[k - 1] - series[k + 1]) / (2 * k);
        }

        var start = Chebyshev(integral, -1);
        var mass = Math.Max(0, Chebyshev(integral, 1) - start);

        // The nodes are rounded to doubles, and no split removes the noise that this causes.
        var noise = 4 * Spacing(Math.Max(Math.Abs(from), Math.Abs(to))) * (highest - lowest);
        var error = Math.Abs(series[Degree]) + Math.Abs(series[Degree - 1]) + Math.Abs(series[Degree - 2]);
        return new(from, to, mass, error > noise ? error : 0, x => Chebyshev(integral, (x - from) / half - 1) - start);
    }

    /// <summary>
    /// The stretch from <paramref name="edge"/> to a point that may be a pole, or to infinity. Doubles cannot resolve it, so the density
    /// is continued as the power of the distance that it follows at the edge. The mass is infinite if that power has no integral.
    /// </summary>
    public static Panel PowerLaw(Func<double, double> density, double edge, double end)
    {
        var isTail = double.IsInfinity(end);
        var origin = isTail ? 0 : end;
        var (width, height) = (Math.Abs(edge - origin), density(edge));
        var (from, to) = (Math.Min(edge, end), Math.Max(edge, end));
        var inner = isTail ? edge / 2 : edge + (edge - end);
        var power = 1 + Math.Log(density(inner) / height) / Math.Log(Math.Abs(inner - origin) / width);
        if (height == 0 || !double.IsFinite(power))
        {
            return new(from, to, 0, 0, _ => 0);
        }

        var mass = (isTail ? -power : power) > 1e-6 ? width * height / Math.Abs(power) : double.PositiveInfinity;
        return new(from, to, mass, 0, x => end < edge ? Beyond(x) : mass - Beyond(x));

        double Beyond(double x) => mass * Math.Pow(Math.Abs(x - origin) / width, power);
    }

    /// <summary>The distance from |x| to the next double.</summary>
    public static double Spacing(double x) => Math.BitIncrement(Math.Abs(x)) - Math.Abs(x);

    private static double Chebyshev(double[] series, double t)
    {
        var (current, previous) = (0.0, 0.0);
        for (var k = series.Length - 1; k > 0; k--)
        {
            (current, previous) = (series[k] + 2 * t * current - previous, current);
        }

        return t * current - previous;
    }
}
