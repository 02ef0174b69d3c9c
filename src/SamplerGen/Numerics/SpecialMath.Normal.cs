using SamplerGen.CompilerServices;

namespace SamplerGen;

public static partial class SpecialMath
{
    /// <summary>The quantile's central fit serves where p (1 − p) is at least this: from p = 0.01 to 0.99.</summary>
    internal const double QuantileCentreStart = 0.0099;

    private const double SqrtHalf = 0.7071067811865476;
    private const double InverseSqrtPi = 0.5641895835477563;

    // erfc underflows from 27.3 on.
    private const double ErfcEnd = 28;

    /// <summary>The error function.</summary>
    /// <param name="x">Any number.</param>
    public static double Erf(double x)
    {
        double size = Math.Abs(x);
        if (!(size >= 0.5))
        {
            return x + ErfExcess(x);
        }

        double erf = size < 6 ? 1 - ErfcTail(size, size, 1) : 1;
        return x < 0 ? -erf : erf;
    }

    /// <summary>The complementary error function 1 − erf(x), with a small relative error until it underflows.</summary>
    /// <param name="x">Any number.</param>
    public static double Erfc(double x) => ErfcOfMultiple(x, x, 1);

    /// <summary>Φ(x), the standard normal distribution function. For an upper tail use Φ(−x), not 1 − Φ(x).</summary>
    /// <param name="x">Any number.</param>
    public static double NormalCdf(double x) => 0.5 * ErfcOfMultiple(-SqrtHalf * x, x, 0.5);

    /// <summary>Φ⁻¹(p), the inverse of <see cref="NormalCdf"/>.</summary>
    /// <param name="p">A probability, from 0 to 1.</param>
    /// <returns>The quantile; −∞ at 0 and +∞ at 1.</returns>
    public static double NormalQuantile(double p)
    {
        double q = p - 0.5;
        double product = p * (1 - p);
        if (product >= QuantileCentreStart)
        {
            return q * (SqrtTwoPi + q * q * QuantileCentreFit(product));
        }

        if (!(product > 0))
        {
            return product == 0 ? q * double.PositiveInfinity : double.NaN;
        }

        double root = Math.Sqrt(-2 * ScalarMath.Log(q < 0 ? p : 1 - p));
        double size = root - QuantileTailFit(root);
        return q < 0 ? -size : size;
    }

    // erf(x) − x, for |x| up to ½.
    private static double ErfExcess(double x) => x * ErfFit(x * x);

    // erfc(y), where y is the rounded value of ±x √scale.
    private static double ErfcOfMultiple(double y, double x, double scale)
    {
        double size = Math.Abs(y);
        if (!(size >= 0.5))
        {
            return 1 - y - ErfExcess(y);
        }

        double tail = size < ErfcEnd ? ErfcTail(size, x, scale) : 0;
        return y < 0 ? 2 - tail : tail;
    }

    // The exponential would magnify the rounding of y or of its square up to 1,500 times, so it takes x² itself, in
    // two parts. The scale is a power of two.
    private static double ErfcTail(double y, double x, double scale)
    {
        double square = Product(x, x, out double lost);
        return ScalarMath.Exp(-scale * square) * (InverseSqrtPi / (y + (ErfcFit(y) * (1 + scale * lost) + y * scale * lost)));
    }
}
