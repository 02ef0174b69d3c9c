namespace SamplerGen.CompilerServices.Quantiles;

/// <summary>The user's density, scaled so that its mass is near 1. A value that is not finite reads as NaN.</summary>
internal sealed class ScaledDensity(TableInput input)
{
    private const double Ceiling = 1e305;

    private double shift;
    private double halfScale = 1;

    public TableInput Input => input;

    public int Evaluations { get; private set; }

    /// <summary>A point at which the density is too high for the present scale, or NaN.</summary>
    public double Surprise { get; private set; } = double.NaN;

    /// <summary>The raw value that stands for no mass.</summary>
    public double Zero => input.IsLog ? double.NegativeInfinity : 0;

    /// <summary>Makes a mass of e^<paramref name="logMass"/> read as 1.</summary>
    public void Rescale(double logMass)
    {
        shift = logMass;
        halfScale = Binary64.TwoTo(Axis.Clamp(Math.Round(logMass * -0.7213475204444817), -1022, 1023));
        Surprise = double.NaN;
    }

    public double Raw(double x)
    {
        Evaluations++;
        return input.At(x);
    }

    public double Scale(double raw) => input.IsLog ? ScalarMath.Exp(raw - shift) : raw * halfScale * halfScale;

    public double At(double x) => Read(x, Raw(x));

    public double Read(double x, double raw)
    {
        if (!(raw < double.PositiveInfinity))
        {
            return double.NaN;
        }

        double value = Scale(raw);
        if (value > Ceiling || (value > 1e10 && value * Axis.Step(x) > 1e30))
        {
            Surprise = x;
            return 0;
        }

        return Math.Max(value, -Ceiling);
    }

    /// <summary>Climbs from m to a local maximum between a and b, until the bracket is closed or, if asked, nearly level.</summary>
    public double Climb(double a, double m, double b, bool stopWhenLevel, List<double>? trail = null)
    {
        double fa = Raw(a), fm = Raw(m), fb = Raw(b);
        for (int i = 0; i < 300 && !(stopWhenLevel && IsLevel(fa, fm) && IsLevel(fb, fm)); i++)
        {
            double left = Axis.Middle(a, m), right = Axis.Middle(m, b);
            bool canLeft = left > a && left < m, canRight = right > m && right < b;
            if (!canLeft && !canRight)
            {
                break;
            }

            bool goLeft = canLeft && (!canRight || m - a > b - m);
            double x = goLeft ? left : right, f = Raw(x);
            (a, fa, m, fm, b, fb) = f > fm
                ? goLeft ? (a, fa, x, f, m, fm) : (m, fm, x, f, b, fb)
                : goLeft ? (x, f, m, fm, b, fb) : (a, fa, m, fm, x, f);
        }

        trail?.AddRange([a, m, b]);
        return m;
    }

    /// <summary>Whether one raw value is within a tenth or so of a higher one.</summary>
    public bool IsLevel(double lower, double higher) => lower >= (input.IsLog ? higher - 0.1 : higher * 0.9);
}
