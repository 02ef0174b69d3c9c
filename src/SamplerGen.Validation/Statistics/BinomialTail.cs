using MathNet.Numerics;

namespace SamplerGen.Validation.Statistics;

/// <summary>
/// Upper bounds on the tails of a binomial count, from Zubkov and Serov, "A complete proof of universal inequalities for the
/// distribution function of the binomial law" (2013). They are off by at most one step of the count, however far out.
/// </summary>
internal static class BinomialTail
{
    public static double AtMost(int count, int n, double p)
    {
        if (count >= n)
        {
            return 1;
        }

        var share = (count + 1.0) / n;
        var divergence = share * Math.Log(share / p) + (share < 1 ? (1 - share) * Math.Log((1 - share) / (1 - p)) : 0);
        return count == n - 1 ? 1 - Math.Pow(p, n) : SpecialFunctions.Erfc(Math.Sign(p - share) * Math.Sqrt(Math.Max(0, n * divergence))) / 2;
    }

    public static double AtLeast(int count, int n, double p) => AtMost(n - count, n, 1 - p);
}
