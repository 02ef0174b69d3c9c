using SamplerGen.Validation.Statistics;

namespace SamplerGen.Validation.Laws;

/// <summary>The distribution that belongs to a density which need not be normalised.</summary>
internal sealed class ContinuousLaw
{
    private readonly Func<double, double> density;
    private readonly Panel[] panels;
    private readonly double[] starts;
    private readonly double[] massBefore;

    /// <summary>Integrates a density that is already guarded. The total may be 0.</summary>
    public ContinuousLaw(Func<double, double> density, double min, double max, double[] landmarks, string name)
    {
        (this.density, Min, Max) = (density, min, max);
        panels = new Quadrature(density, min, max, landmarks, name).Cover();
        starts = Array.ConvertAll(panels, panel => panel.From);
        massBefore = new double[panels.Length];
        for (var i = 0; i < panels.Length; i++)
        {
            massBefore[i] = TotalMass;
            TotalMass += panels[i].Mass;
        }
    }

    public double Min { get; }

    public double Max { get; }

    /// <summary>The integral of the density as it was given.</summary>
    public double TotalMass { get; }

    /// <summary>Integrates the density over [min, max]. The sample, in any order, only hints at where to look.</summary>
    public static ContinuousLaw FromDensity(Func<double, double> density, ReadOnlySpan<double> sample, double min = double.NegativeInfinity, double max = double.PositiveInfinity)
    {
        ArgumentNullException.ThrowIfNull(density);
        if (!(min < max))
        {
            throw Require.Error(nameof(min), $"min ({min}) must be below max ({max}).");
        }

        var landmarks = Landmarks([.. sample.ToArray().Where(x => x > min && x < max && Math.Abs(x) < 1e288)]);

        // Beside a root, cancellation leaves a right formula slightly negative.
        var noise = landmarks.Length > 0 && density(landmarks[landmarks.Length / 2]) is var typical and < double.PositiveInfinity ? 1e-12 * typical : 0;
        var law = new ContinuousLaw(Guarded, min, max, landmarks, nameof(density));
        return law.TotalMass > 0
            ? law
            : throw Require.Error(nameof(density), $"The density is 0 wherever it was read between {min} and {max}, the sampler's values included. Scale it up if it underflows, and rescale x if its scale is beyond 1e±280.");

        double Guarded(double x)
        {
            var height = density(x);
            return height < 0 && height >= -noise ? 0 : Height(height, x, landmarks.Length > 0 && x >= landmarks[0] && x <= landmarks[^1], nameof(density));
        }
    }

    /// <summary>Far from the values, right formulas give ∞ · 0 or the root of a negative number. There NaN counts as 0.</summary>
    public static double Height<T>(double height, T x, bool amongValues, string name) =>
        height >= 0 ? height
        : double.IsNaN(height) && !amongValues ? 0
        : throw Require.Error(name, $"The {name} is {height} at {x}. Give min and max if it holds only between them.");

    /// <summary>About a thousand evenly spaced quantiles, with both extremes. Sorts its argument.</summary>
    public static double[] Landmarks(double[] values)
    {
        Array.Sort(values);
        return values.Length == 0 ? [] : [.. Enumerable.Range(0, 1025).Select(i => values[(values.Length - 1L) * i / 1024]).Distinct()];
    }

    /// <summary>The normalised density.</summary>
    public double Density(double x) => x >= Min && x <= Max ? density(x) / TotalMass : 0;

    public double Cdf(double x) => MassUpTo(x) / TotalMass;

    public double MassUpTo(double x)
    {
        if (x <= Min || x >= Max)
        {
            return x <= Min ? 0 : TotalMass;
        }

        var i = Sorted.CountUpTo(starts, x) - 1;
        return massBefore[i] + Math.Clamp(panels[i].MassUpTo(x), 0, panels[i].Mass);
    }
}
