using System.Numerics;
using SamplerGen.Validation.Statistics;

namespace SamplerGen.Validation.Laws;

/// <summary>
/// The distribution that belongs to a mass function which need not be normalised. Terms are added one by one outwards from the
/// sample's median. A tail that outlasts that walk is integrated along the straight lines between its terms, which has the same total.
/// </summary>
internal sealed class DiscreteLaw
{
    private const int LongestWalk = 1 << 18;

    // A mass function often loops up to its argument, so a walk towards an open end stops after this many negligible terms past the sample.
    private const int QuietRun = 4096;

    private readonly Func<long, double> mass;
    private readonly long[] sorted;
    private readonly long min;
    private readonly long max;
    private readonly long median;
    private readonly long first;
    private readonly double[] running;
    private readonly ContinuousLaw? lowerTail;
    private readonly ContinuousLaw? upperTail;

    private DiscreteLaw(Func<long, double> mass, long[] sorted, long min, long max, bool isNormalised)
    {
        (this.mass, this.sorted, this.min, this.max) = (mass, sorted, min, max);
        median = sorted.Length > 0 ? sorted[sorted.Length / 2] : Math.Clamp(0, min, max);

        // Once all of a normalised mass is found, the formula is not asked about integers that it may not have been written for.
        var lower = isNormalised ? sorted.TakeWhile(k => k < median).Distinct().Sum(Term) : 0;
        (var above, upperTail) = Walk(median, 1, sum => isNormalised && Math.Abs(lower + sum - 1) < 1e-12);
        var upper = above.Skip(1).Sum() + (upperTail?.TotalMass ?? 0);
        (var below, lowerTail) = Walk(median, -1, sum => isNormalised && Math.Abs(upper + sum - 1) < 1e-12);
        first = median - (below.Count - 1);
        below.Reverse();
        var sum = lowerTail?.TotalMass ?? 0;
        running = [.. below.Concat(above.Skip(1)).Select(term => sum += term)];
        TotalMass = sum + (upperTail?.TotalMass ?? 0);
    }

    /// <summary>The sum of the mass function as it was given.</summary>
    public double TotalMass { get; }

    /// <summary>Sums the mass over [min, max]. The sample, in any order, only hints at where to look.</summary>
    public static DiscreteLaw FromMass(Func<long, double> mass, ReadOnlySpan<long> sample, long min = long.MinValue, long max = long.MaxValue, bool isNormalised = false)
    {
        ArgumentNullException.ThrowIfNull(mass);
        if (min > max)
        {
            throw Require.Error(nameof(min), $"min ({min}) must not be above max ({max}).");
        }

        var law = new DiscreteLaw(mass, [.. Sorted.Copy(sample).Where(k => k >= min && k <= max)], min, max, isNormalised);
        return (isNormalised ? Math.Abs(law.TotalMass - 1) <= 1e-6 : law.TotalMass is > 0 and < double.PositiveInfinity)
            ? law
            : throw Require.Error(nameof(mass), $"The mass function sums to {law.TotalMass}, not to {(isNormalised ? "1" : "a positive number")}. Give min and max if it holds only between them.");
    }

    /// <summary>The same for any integer type, whose range bounds the support.</summary>
    public static DiscreteLaw FromMass<T>(Func<T, double> mass, ReadOnlySpan<long> sample, T? min, T? max, bool isNormalised = false)
        where T : struct, IBinaryInteger<T>, IMinMaxValue<T>
    {
        ArgumentNullException.ThrowIfNull(mass);
        return FromMass(k => mass(T.CreateChecked(k)), sample, long.CreateSaturating(min ?? T.MinValue), long.CreateSaturating(max ?? T.MaxValue), isNormalised);
    }

    /// <summary>The normalised mass.</summary>
    public double Mass(long k) => Term(k) / TotalMass;

    public double Cdf(long k)
    {
        var index = (Int128)k - first;
        var sum = index < 0 ? Tail(lowerTail, k)
            : index < running.Length ? running[(int)index]
            : running[^1] + Tail(upperTail, k);
        return Math.Min(1, sum / TotalMass);
    }

    // The area up to k holds half of the term at k.
    private double Tail(ContinuousLaw? tail, long k) => tail is null ? 0 : Math.Min(tail.TotalMass, tail.MassUpTo(Offset(k)) + Term(k) / 2);

    // The tails are integrated over the distance from the median, since doubles do not hold every long.
    private double Offset(long k) => (double)((Int128)k - median);

    private bool IsAmongValues(long k) => sorted.Length > 0 && k >= sorted[0] && k <= sorted[^1];

    private double Term(long k)
    {
        var term = k < min || k > max ? 0 : ContinuousLaw.Height(mass(k), k, IsAmongValues(k), "mass");
        return double.IsFinite(term)
            ? term
            : throw Require.Error(nameof(mass), $"The mass is infinite at {k}. Give min and max if it holds only between them, or scale it down if it overflows.");
    }

    private (List<double> Terms, ContinuousLaw? Tail) Walk(long start, int step, Func<double, bool> isComplete)
    {
        var terms = new List<double>();
        var (sum, quiet, end) = (0.0, 0, step > 0 ? max : min);
        var isOpen = end is long.MinValue or int.MinValue or int.MaxValue or uint.MaxValue or long.MaxValue;
        for (var k = start; ; k += step)
        {
            // Far out, a numerator overflows before its denominator does.
            var term = quiet > 0 && double.IsPositiveInfinity(mass(k)) ? 0 : Term(k);
            terms.Add(term);
            sum += term;
            quiet = term <= 1e-18 * sum && !IsAmongValues(k) ? quiet + 1 : 0;
            if (k == end || (isOpen && quiet == QuietRun) || (!IsAmongValues(k + step) && isComplete(sum)))
            {
                return (terms, null);
            }

            if (terms.Count == LongestWalk)
            {
                return (terms, Integrate(Math.Min(k + step, end), Math.Max(k + step, end)));
            }
        }
    }

    private ContinuousLaw Integrate(long from, long to)
    {
        var (left, right) = (Offset(from), Offset(to));
        double[] seen = [.. sorted.Where(k => k >= from && k <= to).Distinct().Select(Offset)];
        var landmarks = ContinuousLaw.Landmarks(seen).Concat([left, right]).SelectMany(x => new[] { x - 1, x, x + 1 });
        return new(Line, left - 1, right + 1, [.. landmarks.Distinct().Order()], nameof(mass));

        double Line(double x)
        {
            var floor = Math.Floor(x);
            return (1 - (x - floor)) * At(floor) + (x > floor ? (x - floor) * At(floor + 1) : 0);
        }

        double At(double x) => x >= left && x <= right ? Term((long)Int128.Clamp((Int128)x + median, from, to)) : 0;
    }
}
