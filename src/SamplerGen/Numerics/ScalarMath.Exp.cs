using System.Runtime.CompilerServices;
using static SamplerGen.CompilerServices.Binary64;
using static SamplerGen.CompilerServices.Coefficients;

namespace SamplerGen.CompilerServices;

public static partial class ScalarMath
{
    /// <summary>Within this distance of zero, exp x is a normal number.</summary>
    internal const double ExpNormalLimit = 708;

    /// <summary>Beyond this distance from zero, exp x has rounded to zero or infinity.</summary>
    internal const double ExpLimit = 750;

    /// <summary>Below this, exp x - 1 rounds to -1.</summary>
    internal const double ExpM1Lowest = -40;

    /// <summary>Above this, exp x - 1 overflows.</summary>
    internal const double ExpM1Highest = 710;

    /// <summary>Within this distance of zero, exp x - 1 rounds to x.</summary>
    internal const double ExpM1Linear = 1.0 / (1L << 54);

    /// <summary>e to the power x.</summary>
    [MethodImpl(Inline)]
    public static double Exp(double x) =>
        Math.Abs(x) <= ExpNormalLimit ? ScaleNormal(1 + ExpM1NearZero(ReduceByLn2(x, out double rounded)), rounded) : ExpOfUnusual(x);

    /// <summary>exp(x) - 1, accurate for small x.</summary>
    public static double ExpM1(double x)
    {
        if (!(Math.Abs(x) >= ExpM1Linear))
        {
            return x;
        }

        double q = ExpM1NearZero(ReduceByLn2(Clamp(x, ExpM1Lowest, ExpM1Highest), out double rounded));

        // 2^n itself may overflow where the result does not.
        double half = TwoTo(rounded - (Rounder + 1));
        return 2 * ((half * q) + (half - 0.5));
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static double ExpOfUnusual(double x) =>
        x < -ExpLimit ? 0 : Scale(1 + ExpM1NearZero(ReduceByLn2(Clamp(x, -ExpLimit, ExpLimit), out double rounded)), rounded);

    [MethodImpl(Inline)]
    private static double Clamp(double x, double low, double high) => x < low ? low : x > high ? high : x;

    /// <summary>x - n log 2 for the nearest n (Cody and Waite, 1980); <paramref name="rounded"/> is n + <see cref="Rounder"/>.</summary>
    [MethodImpl(Inline)]
    private static double ReduceByLn2(double x, out double rounded)
    {
        rounded = (x * Log2OfE) + Rounder;
        double n = rounded - Rounder;
        return x - (n * Ln2High) - (n * Ln2Low);
    }

    [MethodImpl(Inline)]
    private static double ExpM1NearZero(double r)
    {
        double r2 = r * r;
        double r4 = r2 * r2;
        double low = (Exp0 + (Exp1 * r)) * r2;
        double middle = (Exp2 + (Exp3 * r)) + (r2 * (Exp4 + (Exp5 * r)));
        double high = (Exp6 + (Exp7 * r)) + (r2 * (Exp8 + (Exp9 * r)));
        return r + low + (r4 * (middle + (r4 * high)));
    }

    /// <summary>value 2^n where that is a normal number; <paramref name="rounded"/> is n + <see cref="Rounder"/>.</summary>
    [MethodImpl(Inline)]
    private static double ScaleNormal(double value, double rounded) => value * FromBits((ToBits(rounded) + Bias) << FractionWidth);

    /// <summary>As <see cref="ScaleNormal"/>, in two steps of which only the last can overflow or round.</summary>
    private static double Scale(double value, double rounded)
    {
        double n = rounded - Rounder;
        double half = Math.Floor(n * 0.5);
        return value * TwoTo(half) * TwoTo(n - half);
    }
}
