using System.Runtime.CompilerServices;
using static SamplerGen.CompilerServices.Binary64;
using static SamplerGen.CompilerServices.Coefficients;

namespace SamplerGen.CompilerServices;

public static partial class ScalarMath
{
    /// <summary>The arcsine.</summary>
    public static double Asin(double x) => Atan(x / Math.Sqrt((1 - x) * (1 + x)));

    /// <summary>The arccosine.</summary>
    public static double Acos(double x) => 2 * Atan(Math.Sqrt((1 - x) / (1 + x)));

    /// <summary>The arctangent.</summary>
    public static double Atan(double x)
    {
        double a = Math.Abs(x);
        (double t, double quarters) = a > TanThreeEighthsPi ? (-1 / a, 1) : a > TanEighthPi ? ((a - 1) / (a + 1), 0.5) : (a, 0);
        return TimesSignOf((quarters * HalfPiHigh) + (t + (AtanBeyondLinear(t) + (quarters * HalfPiLow))), x);
    }

    /// <summary>The angle of the point (x, y), from -π to π.</summary>
    public static double Atan2(double y, double x)
    {
        // Equal sizes include 0/0 and ∞/∞.
        double angle = Atan(y == 0 && x == 0 ? 0 : Math.Abs(y) == Math.Abs(x) ? 1 : Math.Abs(y / x));
        return TimesSignOf(ToBits(x) < 0 ? Math.PI - angle : angle, y);
    }

    [MethodImpl(Inline)]
    private static double AtanBeyondLinear(double t)
    {
        double z = t * t;
        double z2 = z * z;
        double z4 = z2 * z2;
        double low = (AtanP0 + (AtanP1 * z)) + (z2 * (AtanP2 + (AtanP3 * z)));
        double middle = (AtanP4 + (AtanP5 * z)) + (z2 * (AtanP6 + (AtanP7 * z)));
        double high = (AtanP8 + (AtanP9 * z)) + (z2 * (AtanP10 + (AtanP11 * z)));
        return t * z * (low + (z4 * (middle + (z4 * high))));
    }
}
