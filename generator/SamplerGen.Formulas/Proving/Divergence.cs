namespace SamplerGen.Formulas;

/// <summary>
/// Tells a ratio that grows without bound toward a point from one that levels off. Doubles end before either does,
/// so the test is that the growth keeps its pace over three ever closer points, as that of any power or logarithm does.
/// </summary>
internal static class Divergence
{
    private const double LeastGrowth = 1e-6, KeptPace = 0.9;

    /// <summary>The points on the way to a limit, nearest last, for each side from which it can be reached.</summary>
    public static IEnumerable<double[]> Approaches(double limit, Domain domain)
    {
        double far = domain.IsInteger ? Math.Max(-domain.First, domain.Last) : 1e300;
        double[] distances = double.IsInfinity(limit) ? [Math.Sqrt(Math.Sqrt(far)), Math.Sqrt(far), far]
            : domain.IsInteger ? []
            : limit == 0 ? [1e-75, 1e-150, 1e-300]
            : [Math.Abs(limit) * 1e-6, Math.Abs(limit) * 1e-10, Math.Abs(limit) * 1e-14];
        double[] sides = double.IsInfinity(limit) ? [Math.Sign(limit)] : [1, -1];
        return sides
            .Select(side => Array.ConvertAll(distances, distance => (double.IsInfinity(limit) ? 0 : limit) + (side * (domain.IsInteger ? Math.Floor(distance) : distance))))
            .Where(points => points.Length > 0 && points.All(domain.Contains));
    }

    /// <summary>Whether the ratio grows without bound along an approach, and has passed <paramref name="level"/> by its end.</summary>
    public static bool Holds(LogRatio ratio, double[] points, double level)
    {
        double last = ratio.At(points[2]).Low;
        if (!(last > level) || double.IsPositiveInfinity(last))
        {
            return false;
        }

        // A logarithm this large belongs to an exponential that doubles no longer resolve.
        const double Vast = 1e30;
        double middle = ratio.At(points[1]).High, first = ratio.At(points[0]).High;
        return last > Vast || (middle - first > LeastGrowth && last - middle >= KeptPace * (middle - first));
    }
}
