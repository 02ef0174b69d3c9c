namespace SamplerGen.CompilerServices.Quantiles;

/// <summary>Moves along the doubles.</summary>
internal static class Axis
{
    /// <summary>2^-1000: a density is not resolved more finely, so that it stays finite beside a pole at 0.</summary>
    public const double Finest = 9.332636185032189e-302;

    /// <summary>2^1020: an infinite support is followed so far, so that no width overflows.</summary>
    public const double Farthest = 1.1235582092889474e307;

    public static bool IsFinite(double x) => Math.Abs(x) <= double.MaxValue;

    public static double Clamp(double x, double low, double high) => x < low ? low : x > high ? high : x;

    public static double Move(double x, long doubles) => FromRank(Rank(x) + doubles);

    /// <summary>The spacing of the doubles just beyond x, but at least <see cref="Finest"/>.</summary>
    public static double Step(double x) => Math.Max(Move(Math.Abs(x), 1) - Math.Abs(x), Finest);

    /// <summary>Whether a range reaches 0 or spans well over a factor of 2.</summary>
    public static bool IsWide(double a, double b) => b - a > 1.5 * Math.Min(Math.Abs(a), Math.Abs(b));

    /// <summary>Halves a range, by ratio if it is wide. The result is an end if the range cannot be halved.</summary>
    public static double Middle(double a, double b) =>
        b - a <= Finest ? a
        : a < 0 && b > 0 ? 0
        : IsWide(a, b) && b - a > 4 * Finest ? Math.Sign(a + b) * Math.Sqrt(Math.Max(Math.Abs(a), Finest)) * Math.Sqrt(Math.Max(Math.Abs(b), Finest))
        : a + ((b - a) / 2);

    /// <summary>The farthest double on the way to <paramref name="limit"/> at which a condition, true at <paramref name="from"/>, still holds.</summary>
    public static double Last(double from, double limit, Func<double, bool> holds)
    {
        long good = Rank(from), end = Rank(limit), sign = end > good ? 1 : -1;
        ulong Distance(long to) => unchecked((ulong)((to - good) * sign));
        for (ulong stride = 1; good != end; stride = Math.Min(stride, 1UL << 56) * 32)
        {
            long bad = good + (sign * (long)Math.Min(stride, Distance(end)));
            if (holds(FromRank(bad)))
            {
                good = bad;
                continue;
            }

            while (Distance(bad) > 1)
            {
                long middle = good + ((bad - good) / 2);
                (good, bad) = holds(FromRank(middle)) ? (middle, bad) : (good, middle);
            }

            break;
        }

        return FromRank(good);
    }

    /// <summary>Sorted points of the support, in geometric runs on both sides of 0, the ends and the hint.</summary>
    /// <param name="input">The support and the hint.</param>
    /// <param name="perOctave">Points for each factor of 2 at everyday distances; extreme ones get fewer.</param>
    public static List<double> Scan(TableInput input, int perOctave)
    {
        (double low, double high) = Reach(input);
        double fine = ScalarMath.Pow(2, 1.0 / perOctave), medium = ScalarMath.Pow(2, Math.Min(4, 16.0 / perOctave)), coarse = ScalarMath.Pow(2, Math.Min(8, 64.0 / perOctave));
        List<double> points = [low, high];
        foreach (double anchor in new[] { 0, input.Min, input.Max, input.Center }.Where(x => x >= low && x <= high).Distinct())
        {
            List<double> below = [], above = [];
            for (double d = Step(anchor); anchor - d > low || anchor + d < high; d *= d is > 1e-3 and < 1e7 ? fine : d is > 1e-20 and < 1e20 ? medium : coarse)
            {
                if (anchor - d > low)
                {
                    below.Add(anchor - d);
                }

                if (anchor + d < high)
                {
                    above.Add(anchor + d);
                }
            }

            below.Reverse();
            below.Add(anchor);
            below.AddRange(above);
            points = Merge(points, below);
        }

        return points;
    }

    /// <summary>The part of the support that is looked at.</summary>
    public static (double Low, double High) Reach(TableInput input) => (Clamp(input.Min, -Farthest, Farthest), Clamp(input.Max, -Farthest, Farthest));

    /// <summary>Merges sorted lists and drops repeats.</summary>
    public static List<double> Merge(List<double> first, List<double> second)
    {
        List<double> all = new(first.Count + second.Count);
        for (int i = 0, j = 0; i < first.Count || j < second.Count;)
        {
            double x = j == second.Count || (i < first.Count && first[i] < second[j]) ? first[i++] : second[j++];
            if (all.Count == 0 || x > all[all.Count - 1])
            {
                all.Add(x);
            }
        }

        return all;
    }

    private static long Rank(double x) => x < 0 ? -Binary64.ToBits(-x) : Binary64.ToBits(Math.Abs(x));

    private static double FromRank(long rank) => rank < 0 ? -Binary64.FromBits(-rank) : Binary64.FromBits(rank);
}
