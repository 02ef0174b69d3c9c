using SamplerGen.CompilerServices;

namespace SamplerGen;

public static partial class SpecialMath
{
    /// <summary>Stirling's series serves from here on.</summary>
    internal const double StirlingStart = 8;

    internal const double SqrtTwoPi = 2.5066282746310007;

    /// <summary>½ ln 2π − ½.</summary>
    internal const double StirlingConstant = 0.4189385332046727;

    // Below this size Γ(x) is 1 / x to the last bit.
    private const double NearPole = 1e-17;

    // Γ(x) overflows from 171.62 on, and Γ(−x) underflows from 184 on, however near a pole.
    private const double GammaEnd = 200;

    /// <summary>The gamma function Γ(x). At a positive integer it is (x − 1)!, correctly rounded.</summary>
    /// <param name="x">Any number but a negative integer.</param>
    /// <returns>Γ(x); +∞ above 171.62, ±∞ at ±0, and NaN at the negative integers.</returns>
    public static double Gamma(double x)
    {
        if (Math.Abs(x) < NearPole)
        {
            return 1 / x;
        }

        if (x > 0)
        {
            if (x <= Factorials.Length && x == (int)x)
            {
                return Factorials[(int)x - 1];
            }

            return x < GammaEnd ? GammaFactors(x, out double rest) * rest : double.PositiveInfinity;
        }

        if (!(x > Math.Floor(x)))
        {
            return double.NaN;
        }

        // Euler's reflection formula, in Γ(−x) since 1 − x would be rounded.
        double reflection = -Math.PI / (x * ScalarMath.SinPi(x));
        return x > -GammaEnd ? reflection / GammaFactors(-x, out double divisor) / divisor : reflection * 0;
    }

    /// <summary>ln |Γ(x)|, which stays finite far beyond Γ(x).</summary>
    /// <param name="x">Any number.</param>
    /// <returns>ln |Γ(x)|; +∞ at 0 and at the negative integers.</returns>
    public static double LogGamma(double x)
    {
        if (x >= StirlingStart)
        {
            return LogGammaLarge(x);
        }

        if (x >= 0.5)
        {
            return LogGammaMiddle(x, x - 1, x - 2);
        }

        if (x > -NearPole)
        {
            return LogGammaMiddle(x + 1, x, x - 1) - ScalarMath.Log(Math.Abs(x));
        }

        if (!(x > double.NegativeInfinity))
        {
            return double.NaN;
        }

        if (x == Math.Floor(x))
        {
            return double.PositiveInfinity;
        }

        // Down to −20 the two logarithms of the reflection formula can nearly cancel.
        return x > -20
            ? ScalarMath.Log(Math.Abs(Gamma(x)))
            : ScalarMath.Log(Math.PI / Math.Abs(x * ScalarMath.SinPi(x))) - LogGammaLarge(-x);
    }

    /// <summary>ln n!, that is ln Γ(n + 1).</summary>
    /// <param name="n">At least 0. It need not be an integer.</param>
    public static double LogFactorial(double n)
    {
        if (!(n >= 0))
        {
            return double.NaN;
        }

        return n < SmallLogFactorials.Count && n == (int)n ? SmallLogFactorials.Values[(int)n] : ComputeLogFactorial(n);
    }

    private static double ComputeLogFactorial(double n) =>
        n + 1 >= StirlingStart ? LogGammaLarge(n + 1) : LogGammaMiddle(n + 1, n, n - 1);

    // The caller supplies x − 1 and x − 2, which it may know better than x. Adding 0 turns −0 into 0.
    private static double LogGammaMiddle(double x, double lessOne, double lessTwo) => lessOne * lessTwo * LogGammaFit(x) + 0.0;

    private static double LogGammaLarge(double x) => (x - 0.5) * (ScalarMath.Log(x) - 1) + (StirlingConstant + StirlingTail(x));

    // ln Γ(x) − (x − ½) ln x + x − ½ ln 2π, for x from StirlingStart on.
    private static double StirlingTail(double x)
    {
        double inverse = 1 / x;
        return inverse * StirlingFit(inverse * inverse);
    }

    // Γ(x) for 0 < x < GammaEnd, as two factors of which neither overflows.
    private static double GammaFactors(double x, out double second)
    {
        if (x >= StirlingStart)
        {
            double logPower = PreciseLogPow(x, x - 0.5, out double powerLost);
            double exponent = Sum(logPower, -x, out double sumLost);

            // An exponential that fits is taken whole, because squaring its root would double its error.
            bool fits = x < 171;
            double first = ScalarMath.Exp(fits ? exponent : 0.5 * exponent);
            second = fits ? 1 : first;
            return first * (SqrtTwoPi + SqrtTwoPi * ScalarMath.ExpM1(StirlingTail(x) + (powerLost + sumLost)));
        }

        second = 1;
        for (double factor = x - 1; factor >= 1; factor--)
        {
            second *= factor;
        }

        double fraction = x - (int)x;
        double gamma = 1 + fraction * (fraction - 1) * GammaFit(fraction);
        return x < 1 ? gamma / x : gamma;
    }

    // Filled by the formula, so that vector code gets the same bits without a look-up.
    internal static class SmallLogFactorials
    {
        public const int Count = 256;

        public static readonly double[] Values = Compute();

        private static double[] Compute()
        {
            double[] values = new double[Count];
            for (int n = 0; n < values.Length; n++)
            {
                values[n] = ComputeLogFactorial(n);
            }

            return values;
        }
    }
}
