using SamplerGen.Validation.Laws;
using SamplerGen.Validation.Statistics;
using static System.FormattableString;

namespace SamplerGen.Validation.Checks;

/// <summary>
/// The tests behind <see cref="SamplerCheck"/>, on values in the order of drawing. A bad fit is an outcome; only bad arguments throw.
/// The false-alarm rate is shared equally among the tests, so it bounds the chance that any of them fails on right values.
/// </summary>
internal static class Battery
{
    public const double FalseAlarmRate = 1e-4;

    /// <summary>Below this count the far tails of the chi-squared approximations cannot be trusted.</summary>
    public const int FewestValues = 1000;

    private const int Lags = 16;

    public static IReadOnlyList<Outcome> Continuous(double[] values, Func<double, double> cdf, double falseAlarmRate = FalseAlarmRate) =>
        Impossible(values, double.IsNaN) ?? Judge(Common(Transformed.Continuous(values, cdf)), falseAlarmRate);

    public static IReadOnlyList<Outcome> Continuous(double[] values, ContinuousLaw law, double falseAlarmRate = FalseAlarmRate)
    {
        var outcomes = Continuous(values, law.Cdf, falseAlarmRate);
        return values.Any(double.IsNaN) ? outcomes : [.. Impossible(values, IsOutside) ?? [], .. outcomes];

        // The density may underflow to 0 where the power laws at the very ends still hold mass.
        bool IsOutside(double x) => x < law.Min || x > law.Max || (Transformed.Neighbours(x) is var (left, right) && law.Cdf(left) == law.Cdf(right) && law.Density(x) == 0);
    }

    public static IReadOnlyList<Outcome> Discrete(long[] values, DiscreteLaw law, double falseAlarmRate = FalseAlarmRate) =>
        Discrete(values, law.Cdf, k => law.Mass(k) == 0, falseAlarmRate);

    public static IReadOnlyList<Outcome> Discrete(long[] values, Func<long, double> cdf, double falseAlarmRate = FalseAlarmRate)
    {
        Require.NotEmpty<long>(values);
        var sorted = Sorted.Copy<long>(values);
        Require.Probabilities<long>(sorted, cdf);
        var (least, median) = (sorted[0], sorted[sorted.Length / 2]);

        // A step of a right CDF can round to nothing. Only within this reach are such steps, all together, too unlikely to be drawn.
        var reach = falseAlarmRate / 100 / (values.Length * 2e-16);
        return Discrete(values, Guarded, k => Math.Abs((double)k - median) <= reach && k > long.MinValue && Guarded(k) == Guarded(k - 1), falseAlarmRate);

        // Below the least value the formula may be outside its support.
        double Guarded(long k) => (k < least ? Transformed.Probe(cdf, k) : cdf(k)) switch
        {
            var p when p >= 0 => Math.Min(p, 1),
            var p when k < least || p > -1e-9 => 0,
            var p => throw Require.Error(nameof(cdf), $"The CDF is {p} at x = {k}. It must lie in [0, 1]."),
        };
    }

    public static IReadOnlyList<Outcome> Uniform(double[] values, double falseAlarmRate = FalseAlarmRate) =>
        Impossible(values, u => !(u is >= 0 and <= 1)) ?? Judge(Uniformity(values), falseAlarmRate);

    /// <summary>Tests the words as uniforms from both ends, since weak engines are weakest in their low bits, and counts each bit.</summary>
    public static IReadOnlyList<Outcome> Words(ulong[] words, double falseAlarmRate = FalseAlarmRate)
    {
        var n = words.Length;
        var ones = Enumerable.Range(0, 64).Select(bit => (Bit: bit, Count: words.Count(word => (word >> bit & 1) == 1)));
        var (worst, count) = ones.MaxBy(one => Math.Abs(one.Count - n / 2.0));
        var balance = new FitResult((double)count / n, 128 * BinomialTail.AtMost(Math.Min(count, n - count), n, 0.5));
        return Judge([.. Part("high bits", word => word), .. Part("low bits", Reverse), new("Bit balance", balance, Invariant($"Bit {worst} is set in {100.0 * count / n:G4}% of the words."))], falseAlarmRate);

        IEnumerable<Finding> Part(string name, Func<ulong, ulong> arrange) =>
            Uniformity(Array.ConvertAll(words, word => Math.ScaleB(arrange(word) >> 11, -53))).Select(finding => finding with { Name = $"{finding.Name}, {name}" });

        static ulong Reverse(ulong word)
        {
            var reversed = 0UL;
            for (var bit = 0; bit < 64; bit++)
            {
                reversed = reversed << 1 | (word >> bit & 1);
            }

            return reversed;
        }
    }

    private static Outcome[] Discrete(long[] values, Func<long, double> cdf, Func<long, bool> isImpossible, double falseAlarmRate)
    {
        var findings = Common(Transformed.Discrete(values, cdf));
        var cells = Pearson.Pool(Sorted.Copy<long>(values), cdf, Math.Max(50, values.Length / 4096.0));
        if (cells.Count > 1)
        {
            findings.Add(new("Chi-squared", Pearson.Test(cells)));
        }

        var impossible = values.Distinct().Where(isImpossible).ToHashSet();
        return [.. Impossible(values, impossible.Contains) ?? [], .. Judge(findings, falseAlarmRate)];
    }

    private static List<Finding> Common(Transformed sample)
    {
        var uniforms = sample.Kindest();
        List<Finding> findings =
        [
            RangeScan.Ranges(sample),
            RangeScan.Extremes(sample),
            new("Kolmogorov–Smirnov", Kolmogorov.Test(uniforms)),
            new("Anderson–Darling", AndersonDarlingTest.Test(uniforms)),
        ];
        if (uniforms.Length >= FewestValues)
        {
            findings.Add(Serial("Serial correlation", "values", sample.Sequence));
            findings.Add(Serial("Serial correlation of spread", "distances from the median", Array.ConvertAll(sample.Sequence, u => Math.Abs(u - 0.5))));
        }

        return findings;
    }

    private static List<Finding> Uniformity(double[] values)
    {
        // A source of floats gives exactly 0 once in 2^24 draws.
        var findings = Common(Transformed.Continuous(values, u => Math.Clamp(u, 0, 1), rounding: 1.0 / (1 << 24)));
        var (distance, cells) = (Kolmogorov.Test(Sorted.Copy<double>(values)), Pearson.Tuples(values, 1));
        findings.Add(new("Too good a fit", new(distance.Statistic, 2 * (1 - Math.Max(distance.PValue, cells.PValue))), "The values are spread more evenly than chance allows."));
        findings.Add(new("Chi-squared", cells));
        findings.Add(new("Pairs", Pearson.Tuples(values, 2), "Successive pairs do not fill the square evenly."));
        findings.Add(new("Triples", Pearson.Tuples(values, 3), "Successive triples do not fill the cube evenly."));
        return findings;
    }

    private static Finding Serial(string name, string subject, double[] sequence)
    {
        if (sequence.All(u => u == sequence[0]))
        {
            return new(name, new(double.PositiveInfinity, 0), $"The {subject} never change.");
        }

        var (r, lag) = LjungBox.Autocorrelations(sequence, Lags).Select((r, i) => (R: r, Lag: i + 1)).MaxBy(one => Math.Abs(one.R));
        return new(name, LjungBox.Test(sequence, Lags), Invariant($"The strongest correlation of the {subject} is {r:G3}, at lag {lag}."));
    }

    private static Outcome[]? Impossible<T>(T[] values, Predicate<T> isImpossible)
    {
        var found = Array.FindAll(values, isImpossible);
        return found.Length == 0
            ? null
            : [new("Impossible values", new(found.Length, 0), false, Invariant($"The distribution cannot give {found.Length:N0} of the values. The first is {found[0]}, at index {Array.IndexOf(values, found[0])}."))];
    }

    private static Outcome[] Judge(List<Finding> findings, double falseAlarmRate) =>
        [.. findings.Select(finding => new Outcome(finding.Name, finding.Result, finding.Result.PValue >= falseAlarmRate / findings.Count, finding.Detail))];
}
