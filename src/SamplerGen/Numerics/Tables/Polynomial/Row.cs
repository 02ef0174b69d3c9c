namespace SamplerGen.CompilerServices.Quantiles;

/// <summary>A piece of the quantile function: a polynomial in u - <see cref="U"/> that rises from <see cref="X"/> to <see cref="End"/>.</summary>
internal sealed class Row(double u, double x, double end)
{
    public const int Degree = 5;

    public double U => u;

    public double X => x;

    public double End { get; set; } = end;

    /// <summary>The coefficients of t to t^5.</summary>
    public double[] Slopes { get; } = new double[Degree];

    /// <summary>The line that covers a mass, or the constant if its slope overflows.</summary>
    public static Row Line(double u, double x, double end, double mass)
    {
        Row row = new(u, x, end);
        row.Slopes[0] = Axis.IsFinite((end - x) / mass) ? (end - x) / mass : 0;
        return row;
    }

    /// <summary>The polynomial through six points, or null unless it has finite coefficients and provably rises.</summary>
    public static Row? Through(double[] us, double[] xs)
    {
        double mass = us[Degree] - us[0], width = xs[Degree] - xs[0];
        double[] s = new double[Degree + 1], c = new double[Degree + 1];
        for (int i = 1; i <= Degree; i++)
        {
            (s[i], c[i]) = ((us[i] - us[0]) / mass, (xs[i] - xs[0]) / width);
            if (!(s[i] > s[i - 1]))
            {
                return null;
            }
        }

        // Newton's divided differences on the unit square, then his form multiplied out.
        for (int k = 1; k <= Degree; k++)
        {
            for (int i = Degree; i >= k; i--)
            {
                c[i] = (c[i] - c[i - 1]) / (s[i] - s[i - k]);
            }
        }

        for (int k = Degree - 1; k > 0; k--)
        {
            for (int i = k; i < Degree; i++)
            {
                c[i] -= s[k] * c[i + 1];
            }
        }

        Row row = new(us[0], xs[0], xs[Degree]);
        double scale = width;
        for (int k = 1; k <= Degree; k++)
        {
            scale /= mass;
            row.Slopes[k - 1] = c[k] * scale;
        }

        return Rises(c) && Array.TrueForAll(row.Slopes, slope => Math.Abs(slope) < 1e307) ? row : null;
    }

    /// <summary>The polynomial less <see cref="X"/>, rounded as the sampler rounds it.</summary>
    public double Rise(double t) => t * (Slopes[0] + (t * (Slopes[1] + (t * (Slopes[2] + (t * (Slopes[3] + (t * Slopes[4]))))))));

    // The derivative lies above the least of its Bernstein coefficients. The margin covers their rounding.
    private static bool Rises(double[] c)
    {
        const double Margin = 1e-3;
        double d0 = c[1], d1 = 2 * c[2], d2 = 3 * c[3], d3 = 4 * c[4], d4 = 5 * c[5];
        return d0 > Margin && d0 + (d1 / 4) > Margin && d0 + (d1 / 2) + (d2 / 6) > Margin
            && d0 + (0.75 * d1) + (d2 / 2) + (d3 / 4) > Margin && d0 + d1 + d2 + d3 + d4 > Margin;
    }
}
