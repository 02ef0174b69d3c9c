using static SamplerGen.CompilerServices.Directed;

namespace SamplerGen.CompilerServices;

/// <summary>Encloses an increasing function by its routine's values at the two ends.</summary>
/// <param name="routine">Computes the function.</param>
/// <param name="domain">Where it is defined.</param>
/// <param name="range">Holds all its values.</param>
/// <param name="exact">A point of its graph that the routine hits exactly, and stays on the right side of.</param>
/// <param name="ulps">The widening.</param>
internal sealed class RisingFunction(Func<double, double> routine, Interval domain, Interval range, (double X, double Y) exact, double ulps)
{
    public Interval Enclose(Interval x)
    {
        x = x.Within(domain.Low, domain.High);
        if (x.IsEmpty)
        {
            return x;
        }

        double first = routine(x.Low), last = x.Low == x.High ? first : routine(x.High);
        double low = x.Low == domain.High && first == range.High ? first : Below(first, ulps);
        double high = x.High == domain.Low && last == range.Low ? last : Above(last, ulps);
        return new(Math.Max(low, x.Low >= exact.X ? exact.Y : range.Low), Math.Min(high, x.High <= exact.X ? exact.Y : range.High), x.MayBeNaN);
    }
}
