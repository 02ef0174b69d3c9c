using SamplerGen.CompilerServices;

namespace SamplerGen.Distributions;

/// <summary>
/// A probability exp(exponent) / √spread: the saddle-point form of Loader (2000), which does not cancel at large counts.
/// Binomial, hypergeometric and multinomial masses are products and quotients of Poisson masses.
/// </summary>
internal readonly struct CountMass(double exponent, double spread)
{
    private readonly double exponent = exponent;
    private readonly double spread = spread;

    public static CountMass Zero => new(double.NegativeInfinity, 1);

    public double Value => ScalarMath.Exp(exponent) / Math.Sqrt(spread);

    public double Log => exponent - (0.5 * ScalarMath.Log(spread));

    public static CountMass operator *(CountMass left, CountMass right) => new(left.exponent + right.exponent, left.spread * right.spread);

    public static CountMass operator /(CountMass left, CountMass right) => new(left.exponent - right.exponent, left.spread / right.spread);

    public static CountMass FromLog(double log) => new(log, 1);

    /// <summary>The Poisson mass mean^count · e^−mean / count!.</summary>
    /// <param name="count">At least 0. It need not be whole.</param>
    /// <param name="mean">At least 0.</param>
    /// <param name="excess">count − mean, which the caller knows better than their rounded values tell.</param>
    public static CountMass Poisson(double count, double mean, double excess)
    {
        if (count < GammaMath.LargeShape)
        {
            return new(count == 0 ? -mean : (count * ScalarMath.Log(mean)) - mean - SpecialMath.LogFactorial(count), 1);
        }

        return new(-Deviance(count, mean, excess) - StirlingError(count), Math.Tau * count);
    }

    /// <summary>The Poisson mass of a count that is also the mean.</summary>
    public static CountMass Peak(double count) =>
        count < GammaMath.LargeShape ? Poisson(count, count, 0) : new(-StirlingError(count), Math.Tau * count);

    // count · log(count / mean) − excess. Near the mean the logarithm is 2 artanh v, whose first term cancels.
    private static double Deviance(double count, double mean, double excess)
    {
        double v = excess / (count + mean), w = v * v, square = w * w;
        if (w < 0.01)
        {
            double low = (1.0 / 3) + (w * (1.0 / 5)) + (square * ((1.0 / 7) + (w * (1.0 / 9))));
            double high = (1.0 / 11) + (w * (1.0 / 13)) + (square * (1.0 / 15));
            return v * (excess + (2 * count * w * (low + (square * square * high))));
        }

        return (count * (mean < 1 ? ScalarMath.Log(count) - ScalarMath.Log(mean) : ScalarMath.Log(count / mean))) - excess;
    }

    private static double StirlingError(double count)
    {
        double inverse = 1 / count, w = inverse * inverse;
        return inverse * ((1.0 / 12) - (w * (1.0 / 360)) + (w * w * ((1.0 / 1260) - (w * (1.0 / 1680)) + (w * w * (1.0 / 1188)))));
    }
}
