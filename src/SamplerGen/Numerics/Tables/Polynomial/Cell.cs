namespace SamplerGen.CompilerServices.Quantiles;

/// <summary>A range of x with a model of the density on it: a Chebyshev series, or a constant.</summary>
internal sealed class Cell
{
    /// <summary>In fewer steps than this the nodes of a series would crowd together.</summary>
    public const int NarrowSteps = 1024;

    private double[]? series;
    private double[]? integral;

    /// <summary>A cell known only by its ends, between which the density is taken to be monotone.</summary>
    public Cell(double a, double fa, double b, double fb)
    {
        (A, Fa, B, Fb) = (a, fa, b, fb);
        (Lowest, Highest) = (double.PositiveInfinity, 0);
        Note(fa);
        Note(fb);
        Mass = Math.Min(Math.Max(Lowest, 0) * Width, 1e300);
        Error = Math.Min(Highest * Width * (Lowest > 0 ? 1 : 16), 1e300);
    }

    public double A { get; }

    public double B { get; }

    public double Fa { get; }

    public double Fb { get; }

    public double Width => B - A;

    public double Step => Axis.Step(Math.Max(Math.Abs(A), Math.Abs(B)));

    /// <summary>The lowest value seen, with NaN read as 0.</summary>
    public double Lowest { get; private set; }

    public double Highest { get; private set; }

    /// <summary>The mass; 0 if the density vanishes anywhere in the cell, so that no value falls in a gap.</summary>
    public double Mass { get; set; }

    public double Error { get; set; }

    public bool IsFitted { get; private set; }

    /// <summary>Whether the error is rounding noise, which adds up in squares.</summary>
    public bool IsNoisy { get; set; }

    public bool IsProbed { get; set; }

    public bool IsSearchedForPole { get; set; }

    /// <summary>Whether the cell adjoins a pole, and gets its mass by extrapolation.</summary>
    public bool IsAtPole { get; set; }

    /// <summary>Whether the cell has closed in on a jump.</summary>
    public bool IsJump => IsFitted && Width < 1e9 * Step && (series is null ? Highest > 1.01 * Lowest : Error > 1e-5 * Mass);

    /// <summary>The node that stands out most from its neighbours. The halves of the cell must account for it.</summary>
    public (double X, double Value) Outlier { get; private set; } = (double.NaN, 0);

    /// <summary>A point that the model misses, at which the cell must be split, or NaN.</summary>
    public double Missed { get; set; } = double.NaN;

    public double DensityAt(double x) => series is not null ? Chebyshev.Sum(series, Place(x)) : Mass / Width;

    public double MassTo(double x) =>
        x <= A ? 0 : x >= B ? Mass : integral is null ? Mass * ((x - A) / Width) : Axis.Clamp(Chebyshev.Sum(integral, Place(x)) * (Width / 2), 0, Mass);

    public void Fit(ScaledDensity density)
    {
        IsFitted = true;
        if (Width < NarrowSteps * Step)
        {
            FitNarrow(density);
            return;
        }

        const int Last = Chebyshev.Degree;
        double[] values = new double[Last + 1];
        double[]? places = Width < 1e13 * Step ? new double[Last + 1] : null;
        for (int i = 0; i <= Last; i++)
        {
            double x = Node(i);
            values[i] = i == 0 ? Fa : i == Last ? Fb : density.At(x);
            places?[i] = Place(x);
            Note(values[i]);
        }

        double sharpest = 0;
        for (int i = 1; i < Last; i++)
        {
            double bend = Math.Abs(values[i - 1] - (2 * values[i]) + values[i + 1]);
            (sharpest, Outlier) = bend > sharpest ? (bend, (Node(i), values[i])) : (sharpest, Outlier);
        }

        if (!(Lowest > 0))
        {
            (Mass, Error) = (0, Math.Min(Highest * Width, 1e300));
            return;
        }

        if (places is not null)
        {
            Chebyshev.Straighten(places, values);
        }

        series = Chebyshev.Series(values);
        integral = Chebyshev.Integral(series);
        Mass = Math.Max(Chebyshev.Sum(integral, 1), Lowest) * (Width / 2);
        double tail = Math.Abs(series[Last]) + Math.Abs(series[Last - 1]) + Math.Abs(series[Last - 2]) + Math.Abs(series[Last - 3]);
        SetError(tail > 1e-15 * Highest ? tail * Width : 0);
    }

    private void FitNarrow(ScaledDensity density)
    {
        double x = Axis.Middle(A, B);
        bool isStep = !(x > A && x < B);
        double middle = isStep ? (Fa + Fb) / 2 : density.At(x), line = isStep ? middle : Fa + ((Fb - Fa) * ((x - A) / Width));
        Note(middle);
        Mass = Lowest > 0 ? (((Fa + Fb) / 2) + ((middle - line) * 2 / 3)) * Width : 0;

        // The constant model also misplaces mass within the cell, which must stay well below that of one step.
        bool isSteep = (Highest - Lowest) * Width > Lowest * Step;
        SetError(isStep ? 0 : !(Lowest > 0) ? Highest * Width : isSteep ? (Highest - Lowest) * Width : Math.Abs(middle - line) * Width);
    }

    // What moving x by a fraction of a step would change is beyond any formula in doubles.
    private void SetError(double error) => Error = error > (Highest - Lowest) * Step / 2 ? error : 0;

    private double Node(int i) => i == Chebyshev.Degree ? B : A + (Width / 2 * (1 + Chebyshev.Node(i)));

    private double Place(double x) => (2 * ((x - A) / Width)) - 1;

    private void Note(double value)
    {
        value = double.IsNaN(value) ? 0 : value;
        Lowest = value < Lowest ? value : Lowest;
        Highest = value > Highest ? value : Highest;
    }
}
