using SamplerGen.CompilerServices;

namespace SamplerGen;

public static partial class SpecialMath
{
    // From here on the first term left out of either asymptotic series is below 1e-16 of the result.
    private const double PolygammaSeriesStart = 12;

    /// <summary>ψ(x), the derivative of <see cref="LogGamma"/>: ∓∞ at ±0, and NaN at the negative integers.</summary>
    internal static double Digamma(double x)
    {
        if (x < 0)
        {
            double offset = x - Math.Round(x);
            return Math.Abs(offset) > 0
                ? Digamma(1 - x) - Math.PI * ScalarMath.SinPi(0.5 - Math.Abs(offset)) / ScalarMath.SinPi(offset)
                : double.NaN;
        }

        double steps = 0;
        for (; x < PolygammaSeriesStart; x++)
        {
            steps += 1 / x;
        }

        // The coefficients are the Bernoulli numbers B(2k) over 2k.
        double w = 1 / (x * x);
        double series = 1.0 / 12 - w * (1.0 / 120 - w * (1.0 / 252 - w * (1.0 / 240 - w * (1.0 / 132 - w * (691.0 / 32760 - w / 12)))));
        return ScalarMath.Log(x) - (0.5 / x + w * series) - steps;
    }

    /// <summary>ψ′(x), the derivative of <see cref="Digamma"/>: +∞ at 0 and at the negative integers.</summary>
    internal static double Trigamma(double x)
    {
        if (x < 0)
        {
            double cosecant = Math.PI / ScalarMath.SinPi(x);
            return cosecant * cosecant - Trigamma(1 - x);
        }

        double steps = 0;
        for (; x < PolygammaSeriesStart; x++)
        {
            steps += 1 / (x * x);
        }

        // The coefficients are the Bernoulli numbers B(2k).
        double w = 1 / (x * x);
        double series = 1.0 / 6 - w * (1.0 / 30 - w * (1.0 / 42 - w * (1.0 / 30 - w * (5.0 / 66 - w * (691.0 / 2730 - w * 7 / 6)))));
        return steps + (1 + (0.5 / x + w * series)) / x;
    }
}
