namespace SamplerGen.Validation;

/// <summary>A sampler's values beside the distribution that they should have, in the form that pictures need.</summary>
internal sealed class Comparison
{
    /// <param name="values">Finite values in the order drawn, less <paramref name="origin"/>.</param>
    /// <param name="cdf">The expected share at or below a value.</param>
    /// <param name="isInteger">Whether the values are integers.</param>
    /// <param name="origin">What was taken off the values, which also lets doubles tell the largest integers apart.</param>
    private Comparison(double[] values, Func<double, double> cdf, bool isInteger, long origin)
    {
        (Values, IsInteger, Sorted) = (values, isInteger, Statistics.Sorted.Copy<double>(values));
        Cdf = new OuterCdf(cdf, Sorted[0], Sorted[^1]).At;
        Name = origin == 0 ? "value" : $"value {(origin > 0 ? '−' : '+')} {Markup.Count(origin).TrimStart('−')}";

        // Twelve points in each tail, spaced in proportion, since that is where samplers go wrong.
        double least = 0.5 / values.Length;
        double[] tail = least < 0.005 ? [.. Enumerable.Range(0, 12).Select(i => least * Math.Pow(0.005 / least, i / 12.0))] : [];
        Quantiles = [.. tail.Concat(Enumerable.Range(1, 199).Select(i => i / 200.0)).Concat(tail.Select(share => 1 - share))
            .Select(share => (int)(share * values.Length)).Distinct().Order()
            .Select(rank => (ExpectedQuantile((rank + 0.5) / values.Length, Sorted[rank]), Sorted[rank]))];

        // The axes hold both distributions, so that a sampler that is far off shows as that.
        double[] expected = [.. Enumerable.Range(0, 400).Select(i => (i + 0.5) / 400).Select(share => ExpectedQuantile(share, Sorted[(int)(share * values.Length)]))];
        double[] drawn = [.. Enumerable.Range(0, 400).Select(i => Sorted[(int)((i + 0.5) / 400 * values.Length)])];
        Spread = new([.. expected.Concat(drawn).Concat([Sorted[0], Sorted[^1], Quantiles[0].Expected, Quantiles[^1].Expected]).Order()], isInteger);
    }

    public double[] Values { get; }

    public double[] Sorted { get; }

    public Func<double, double> Cdf { get; }

    public bool IsInteger { get; }

    public string Name { get; }

    public (double Expected, double Drawn)[] Quantiles { get; }

    public Spread Spread { get; }

    /// <summary>Compares the finite values, if there are any.</summary>
    public static Comparison? OfReals(double[] values, Func<double, double> cdf)
    {
        double[] finite = Array.FindAll(values, double.IsFinite);
        if (finite.Length == 0)
        {
            return null;
        }

        (double least, double greatest) = (finite.Min(), finite.Max());
        long origin = Math.Abs(least) < long.MaxValue ? Origin((long)Math.Round((least / 2) + (greatest / 2)), greatest - least) : 0;
        return new(Array.ConvertAll(finite, x => x - origin), x => cdf(x + origin), isInteger: false, origin);
    }

    public static Comparison OfIntegers(long[] values, Func<long, double> cdf)
    {
        (long least, long greatest) = (values.Min(), values.Max());
        long origin = Origin((least / 2) + (greatest / 2), (double)((Int128)greatest - least));
        double At(double x) => Int128.CreateSaturating(Math.Floor(x)) + origin is var k && k >= long.MinValue ? cdf(long.CreateSaturating(k)) : 0;
        return new(Array.ConvertAll(values, k => (double)(k - origin)), At, isInteger: true, origin);
    }

    /// <summary>The share of the values at or below <paramref name="x"/>.</summary>
    public double Empirical(double x) => (double)Statistics.Sorted.CountUpTo(Sorted, x) / Sorted.Length;

    /// <summary>A round number near values that lie so far from 0 that their labels would be long; or else 0.</summary>
    private static long Origin(long middle, double range)
    {
        if (!(Math.Abs((double)middle) > 1e4 * Math.Max(range, 1)))
        {
            return 0;
        }

        decimal unit = (decimal)Math.Pow(10, Math.Ceiling(Math.Log10(Math.Max(range, 1))));
        return long.CreateSaturating(Math.Round(middle / unit) * unit);
    }

    /// <summary>The least x at which the CDF reaches a share. The search starts from a drawn value, so that the CDF is seldom asked about absurd ones.</summary>
    private double ExpectedQuantile(double share, double guess)
    {
        double limit = IsInteger ? long.MaxValue : double.MaxValue;
        double low = guess, high = guess, first = IsInteger ? 1 : Math.Max(Math.Abs(guess) * 1e-3, 1e-300);
        for (double step = first; low > -limit && Cdf(low) >= share; step *= 4)
        {
            (high, low) = (low, Math.Max(low - step, -limit));
        }

        for (double step = first; high < limit && Cdf(high) < share; step *= 4)
        {
            (low, high) = (high, Math.Min(high + step, limit));
        }

        for (int i = 0; i < 64; i++)
        {
            double middle = IsInteger ? Math.Floor((low / 2) + (high / 2)) : (low / 2) + (high / 2);
            if (middle <= low || middle >= high)
            {
                break;
            }

            (low, high) = Cdf(middle) >= share ? (low, middle) : (middle, high);
        }

        return high;
    }
}
