using SamplerGen.Validation.Laws;
using SamplerGen.Validation.Statistics;

namespace SamplerGen.Validation.Checks;

/// <summary>
/// A sample mapped through its CDF. The i-th smallest value stands for a uniform between <c>Low[i]</c> and <c>High[i]</c>:
/// a range, because a double stands for all the reals that round to it, and those can hold much of the mass.
/// </summary>
/// <param name="Values">The values, sorted.</param>
/// <param name="Low">The least uniform of each, sorted.</param>
/// <param name="High">The greatest uniform of each, sorted.</param>
/// <param name="Sequence">A uniform for each value, in the order of drawing.</param>
/// <param name="Cdf">The CDF.</param>
/// <param name="IsDiscrete">Whether the values are integers.</param>
internal sealed record Transformed(double[] Values, double[] Low, double[] High, double[] Sequence, Func<double, double> Cdf, bool IsDiscrete)
{
    private const int RoundingUlps = 4;
    private const double SmallestNormal = 2.2250738585072014e-308;

    // 1 - exp(-x) is exactly 1 long before x is impossible.
    private const double CdfRounding = 1e-13;

    public static Transformed Continuous(ReadOnlySpan<double> values, Func<double, double> cdf, double rounding = CdfRounding)
    {
        var (sorted, order) = Sort(values);
        var at = Require.Probabilities<double>(sorted, x => double.IsInfinity(x) ? (x > 0 ? 1 : 0) : cdf(x));
        var (low, high, sequence) = (new double[at.Length], new double[at.Length], new double[at.Length]);
        for (var i = 0; i < at.Length; i++)
        {
            if (i > 0 && sorted[i] == sorted[i - 1])
            {
                (low[i], high[i]) = (low[i - 1], high[i - 1]);
                continue;
            }

            // A neighbour may lie outside the support, where the formula is allowed to give anything.
            var (left, right) = Neighbours(sorted[i]);
            low[i] = Math.Max(0, (Probe(cdf, left) is var below and >= 0 ? Math.Min(below, at[i]) : sorted[i] == sorted[0] ? 0 : at[i]) - rounding);
            high[i] = Math.Min(1, (Probe(cdf, right) is var above and <= 1 ? Math.Max(above, at[i]) : sorted[i] == sorted[^1] ? 1 : at[i]) + rounding);
        }

        var jitter = Jitter();
        for (var i = 0; i < at.Length; i++)
        {
            sequence[order[i]] = low[i] + (high[i] - low[i]) * jitter.NextUniform();
        }

        Array.Sort(low);
        Array.Sort(high);
        return new(sorted, low, high, sequence, cdf, false);
    }

    /// <summary>Each integer becomes a uniform drawn from its step of the CDF, which is exactly uniform if the CDF is right.</summary>
    public static Transformed Discrete(ReadOnlySpan<long> values, Func<long, double> cdf)
    {
        var (sorted, order) = Sort(values);
        var at = Require.Probabilities<long>(sorted, cdf);
        var (uniforms, sequence) = (new double[at.Length], new double[at.Length]);
        var (jitter, below) = (Jitter(), 0.0);
        for (var i = 0; i < at.Length; i++)
        {
            if (i == 0 || sorted[i] != sorted[i - 1])
            {
                below = sorted[i] == long.MinValue ? 0 : Math.Min(cdf(sorted[i] - 1), at[i]);
            }

            sequence[order[i]] = uniforms[i] = below + (at[i] - below) * jitter.NextUniform();
        }

        Array.Sort(uniforms);
        return new(
            Array.ConvertAll(sorted, k => (double)k),
            Array.ConvertAll(uniforms, u => Math.Max(0, u - CdfRounding)),
            Array.ConvertAll(uniforms, u => Math.Min(1, u + CdfRounding)),
            sequence,
            x => cdf(long.CreateSaturating(x)),
            true);
    }

    /// <summary>The CDF at a point that may be outside its support, or NaN if it refuses that point.</summary>
    public static double Probe<T>(Func<T, double> cdf, T x)
    {
        try
        {
            return cdf(x);
        }
        catch (Exception refusal) when (refusal is ArgumentException or IndexOutOfRangeException)
        {
            return double.NaN;
        }
    }

    /// <summary>The reals that a sampler may fairly have rounded, flushed to zero or overflowed to <paramref name="x"/>.</summary>
    public static (double Left, double Right) Neighbours(double x)
    {
        var finite = Math.Clamp(x, -double.MaxValue, double.MaxValue);
        var reach = Math.Max(RoundingUlps * Panel.Spacing(finite / 2) * 2, SmallestNormal);
        return (finite - reach, finite + reach);
    }

    /// <summary>The sorted uniforms that fit best. They minimise the Kolmogorov–Smirnov and Anderson–Darling statistics term by term.</summary>
    public double[] Kindest() => [.. Low.Select((low, i) => Math.Clamp((i + 0.5) / Low.Length, low, High[i]))];

    public double UpTo(double x) => double.IsInfinity(x) ? (x > 0 ? 1 : 0) : Probe(Cdf, x) is var p and >= 0 ? Math.Min(p, 1) : x > Values[0] ? 1 : 0;

    /// <summary>How many values surely lie below u, and how many may.</summary>
    public (int Surely, int Possibly) Below(double u) =>
        u <= 0 ? (0, 0) : u >= 1 ? (Low.Length, Low.Length) : (Sorted.CountUpTo(High, u), Sorted.CountUpTo(Low, u));

    // A stream of its own, so that it is independent of the values whatever their seed.
    private static Rng Jitter() => new(0x6A69_7474_6572, 0x7469_6573);

    private static (T[] Sorted, int[] Order) Sort<T>(ReadOnlySpan<T> values)
    {
        Require.NotEmpty(values);
        var (sorted, order) = (values.ToArray(), Enumerable.Range(0, values.Length).ToArray());
        Array.Sort(sorted, order);
        return (sorted, order);
    }
}
