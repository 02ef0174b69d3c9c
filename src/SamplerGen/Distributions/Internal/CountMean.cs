namespace SamplerGen.Distributions;

/// <summary>The mean of a count as a whole number and a fraction, so that distances from it stay exact beyond 2^53.</summary>
internal readonly struct CountMean(long whole, double fraction)
{
    // Below this, rounding a mean to a double moves it by under 1e-12 standard deviations.
    private const double Small = 1 << 20;

    public long Whole { get; } = whole;

    public double Fraction { get; } = fraction;

    public double Value => Whole + Fraction;

    public static CountMean Of(double mean) => new((long)mean, mean - (long)mean);

    /// <summary>n · p, for a probability p.</summary>
    public static CountMean OfProduct(long n, double p) => n * p < Small ? Of(n * p) : OfLargeProduct(n, p);

    /// <summary>a · b / total, where neither factor is above the total.</summary>
    public static CountMean OfShare(long a, long b, long total)
    {
        double product = (double)a * b;
        if (product <= Small * total)
        {
            return Of(product == 0 ? 0 : product / total);
        }

        (UInt128 whole, UInt128 rest) = UInt128.DivRem((UInt128)(ulong)a * (ulong)b, (ulong)total);
        return new((long)whole, (double)(long)rest / total);
    }

    /// <summary>How far a count is above the mean.</summary>
    public double ExcessOf(long count) => count - Whole - Fraction;

    private static CountMean OfLargeProduct(long n, double p)
    {
        int shift = 52 - Math.ILogB(p);
        UInt128 product = (UInt128)(ulong)n * (ulong)Math.ScaleB(p, shift), whole = product >> shift;
        return new((long)whole, Math.ScaleB((double)(product - (whole << shift)), -shift));
    }
}
