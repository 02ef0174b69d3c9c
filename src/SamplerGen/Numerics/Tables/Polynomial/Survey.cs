namespace SamplerGen.CompilerServices.Quantiles;

/// <summary>A first look at a density: its peaks, its scale, and points between which it seems monotone.</summary>
internal sealed class Survey
{
    private readonly ScaledDensity density;

    public Survey(ScaledDensity density, int perOctave, List<double> seeds)
    {
        this.density = density;
        (double low, double high) = Axis.Reach(density.Input);
        List<double> kept = [.. seeds, low, high, Axis.Clamp(0, low, high)];
        List<double> grid = Grid(low, high, 64 * perOctave);
        kept.AddRange(grid.Where((_, i) => i % 16 == 15));
        kept.Sort();
        Points = Axis.Merge(Axis.Merge(Axis.Scan(density.Input, perOctave), grid), kept);
        Values = new(Points.Count);
        foreach (double x in Points)
        {
            Values.Add(density.Raw(x));
        }

        List<double> peaks = [];
        for (int i = 1; i < Points.Count; i++)
        {
            double before = Values[i - 1], here = Values[i], after = i + 1 < Points.Count ? Values[i + 1] : here;
            Weigh(Points[i - 1], before, Points[i], here);
            if (Kind(before) != Kind(here))
            {
                kept.AddRange([Points[i - 1], Points[i]]);
                Features++;
            }

            if (i + 1 == Points.Count || before > here || after > here || (before == here && after == here) || Kind(here) != 1)
            {
                if (here < before && here <= after)
                {
                    kept.Add(Points[i]);
                }
            }
            else if (density.IsLevel(before, here) && density.IsLevel(after, here))
            {
                kept.Add(Points[i]);
            }
            else
            {
                kept.AddRange([Points[i - 1], Points[i + 1]]);
                density.Climb(Points[i - 1], Points[i], Points[i + 1], stopWhenLevel: true, peaks);
                Features++;
            }
        }

        for (int i = 0; i < peaks.Count; i += 3)
        {
            double top = density.Raw(peaks[i + 1]);
            Weigh(peaks[i], density.Raw(peaks[i]), peaks[i + 1], top);
            Weigh(peaks[i + 1], top, peaks[i + 2], density.Raw(peaks[i + 2]));
        }

        kept.AddRange(peaks);
        kept.Sort();
        Breaks = Axis.Merge(kept, []);
    }

    public List<double> Points { get; }

    /// <summary>The raw function at <see cref="Points"/>.</summary>
    public List<double> Values { get; }

    public List<double> Breaks { get; }

    /// <summary>The logarithm of a rough lower bound of the mass.</summary>
    public double LogMass { get; private set; } = double.NegativeInfinity;

    /// <summary>The highest finite raw value seen.</summary>
    public double Top { get; private set; } = double.NegativeInfinity;

    /// <summary>The number of sharp peaks and of edges of gaps.</summary>
    public int Features { get; }

    // Points across a bounded support, shifted by multiples of the golden ratio so that no period hides between them.
    private static List<double> Grid(double low, double high, int count) => high - low < Axis.Farthest / 2
        ? [.. Enumerable.Range(0, count).Select(i => Axis.Clamp(low + ((high - low) / count * (i + (i * 0.6180339887498949 % 1))), low, high))]
        : [];

    // Within 0.7 of the logarithm, which is enough for a scale.
    private static double RoughLog(double x) => ((Binary64.ToBits(x) >> Binary64.FractionWidth) - Binary64.Bias) * 0.6931471805599453;

    private int Kind(double raw) => !(raw < double.PositiveInfinity) ? 2 : raw > density.Zero ? 1 : raw < density.Zero ? -1 : 0;

    private void Weigh(double a, double fa, double b, double fb)
    {
        Weigh(Math.Min(fa, fb), Math.Max(b - a, Axis.Finest));
        Weigh(fa, Axis.Step(a));
        Weigh(fb, Axis.Step(b));
    }

    private void Weigh(double raw, double width)
    {
        if (Kind(raw) == 1)
        {
            double logMass = (density.Input.IsLog ? raw : RoughLog(raw)) + RoughLog(width);
            LogMass = logMass > LogMass ? logMass : LogMass;
            Top = raw > Top ? raw : Top;
        }
    }
}
