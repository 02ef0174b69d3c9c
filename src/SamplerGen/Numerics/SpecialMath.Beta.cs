using SamplerGen.CompilerServices;

namespace SamplerGen;

public static partial class SpecialMath
{
    /// <summary>The beta function B(a, b) = Γ(a) Γ(b) / Γ(a + b), also where those factors overflow.</summary>
    /// <param name="a">Positive; 0 gives +∞.</param>
    /// <param name="b">Positive; 0 gives +∞.</param>
    public static double Beta(double a, double b)
    {
        if (!OrderBetaArguments(ref a, ref b))
        {
            return BetaLimit(a, b, atInfinity: 0);
        }

        if (a < NearPole * NearPole || b < NearPole)
        {
            return 1 / a + 1 / b;
        }

        if (b < StirlingStart)
        {
            // Rounding the sum changes Γ by the part lost times ψ(sum), for which two digits are enough.
            double sum = a + b;
            double lost = a - (sum - b);
            double beta = Gamma(a) * (Gamma(b) / Gamma(sum));
            return beta - beta * (lost * (ScalarMath.Log(sum + 0.5) - 1 / sum));
        }

        if (a < StirlingStart)
        {
            // b^−a is taken in halves, since it can underflow before the result does.
            double root = ScalarMath.Exp(PreciseLogPow(b, -0.5 * a, out double rootLost));
            return Gamma(a) * ScalarMath.Exp(LogGammaRatioExcess(a, b) + 2 * rootLost) * root * root;
        }

        // B(540, 540) is already below the least double.
        return a < 540 ? BetaLarge(a, b) : 0;
    }

    /// <summary>ln B(a, b), without the cancellation of three <see cref="LogGamma"/> terms at large arguments.</summary>
    /// <param name="a">Positive; 0 gives +∞.</param>
    /// <param name="b">Positive; 0 gives +∞.</param>
    public static double LogBeta(double a, double b)
    {
        if (!OrderBetaArguments(ref a, ref b))
        {
            return BetaLimit(a, b, atInfinity: double.NegativeInfinity);
        }

        if (b < StirlingStart)
        {
            return a < NearPole ? ScalarMath.Log1P(a / b) - ScalarMath.Log(a) : ScalarMath.Log(Beta(a, b));
        }

        if (a < StirlingStart)
        {
            return LogGamma(a) + LogGammaRatioExcess(a, b) - a * ScalarMath.Log(b);
        }

        // The large terms are all negative.
        double ratio = a / b;
        double growth = ScalarMath.Log1P(ratio);
        double small = StirlingConstant + 0.5 + StirlingTails(a, b) - 0.5 * ScalarMath.Log(a);
        return small - (a - 0.5) * growth - b * growth + a * ScalarMath.Log(ratio);
    }

    // Puts the smaller first, and tells whether both are positive and finite.
    private static bool OrderBetaArguments(ref double a, ref double b)
    {
        double first = a;
        if (first > b)
        {
            a = b;
            b = first;
        }

        return a > 0 && b < double.PositiveInfinity;
    }

    private static double BetaLimit(double smaller, double larger, double atInfinity)
    {
        if (smaller == 0 && larger < double.PositiveInfinity)
        {
            return double.PositiveInfinity;
        }

        return smaller > 0 && larger > 0 ? atInfinity : double.NaN;
    }

    // Stirling's formula leaves x^a (1 − x)^b with x = a / (a + b). That is the product's maximum in x, so rounding x
    // does no harm. Rounding 1 − x does, and the part lost is put back.
    private static double BetaLarge(double a, double b)
    {
        double x = a / (a + b);
        double y = 1 - x;
        double putBack = Product(b, (1 - y - x) / y, out double putBackLost);
        double powers = Sum(PreciseLogPow(x, a, out double xLost), PreciseLogPow(y, b, out double yLost), out double powersLost);
        double exponent = Sum(powers, putBack, out double exponentLost);
        double small = StirlingTails(a, b) + (putBackLost + xLost + yLost + powersLost + exponentLost);
        return SqrtTwoPi * Math.Sqrt(1 / a + 1 / b) * ScalarMath.Exp(small) * ScalarMath.Exp(exponent);
    }

    // ln(b^a Γ(b) / Γ(a + b)), for b from StirlingStart on.
    private static double LogGammaRatioExcess(double a, double b)
    {
        // With u = a / (a + 2b), ln(1 + a / b) = 2 atanh u, whose leading term cancels against a in closed form.
        double u = 0.5 * a / (b + 0.5 * a);
        double rest = 2 * u * u * AtanhFit(u * u);
        return StirlingTail(b) - StirlingTail(a + b) - (a - 1) * u - (a + b - 0.5) * u * rest;
    }

    private static double StirlingTails(double a, double b) => StirlingTail(a) + (StirlingTail(b) - StirlingTail(a + b));
}
