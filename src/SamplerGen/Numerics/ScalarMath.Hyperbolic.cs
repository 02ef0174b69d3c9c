using static SamplerGen.CompilerServices.Binary64;
using static SamplerGen.CompilerServices.Coefficients;

namespace SamplerGen.CompilerServices;

public static partial class ScalarMath
{
    /// <summary>Above this, tanh x rounds to 1.</summary>
    internal const double TanhLimit = 20;

    /// <summary>Above this, asinh x and acosh x are log 2x, and 1 + x rounds to x.</summary>
    internal const double AreaLimit = 1L << 60;

    /// <summary>The hyperbolic sine.</summary>
    public static double Sinh(double x)
    {
        double a = Math.Abs(x);
        if (a > ExpNormalLimit)
        {
            return TimesSignOf(HalfExp(a), x);
        }

        double e = ExpM1(a);
        return TimesSignOf(0.5 * (e + (e / (e + 1))), x);
    }

    /// <summary>The hyperbolic cosine.</summary>
    public static double Cosh(double x)
    {
        double a = Math.Abs(x);
        if (a > ExpNormalLimit)
        {
            return HalfExp(a);
        }

        double e = Exp(a);
        return 0.5 * (e + (1 / e));
    }

    /// <summary>The hyperbolic tangent.</summary>
    public static double Tanh(double x)
    {
        double e = ExpM1(2 * Clamp(Math.Abs(x), 0, TanhLimit));
        return TimesSignOf(e / (e + 2), x);
    }

    /// <summary>The inverse hyperbolic sine.</summary>
    public static double Asinh(double x)
    {
        double a = Math.Abs(x);
        return TimesSignOf(a > AreaLimit ? Log(a) + Ln2 : Log1P(a + (a * a / (1 + Math.Sqrt(1 + (a * a))))), x);
    }

    /// <summary>The inverse hyperbolic cosine.</summary>
    public static double Acosh(double x) =>
        x > AreaLimit ? Log(x) + Ln2 : x >= 1 ? Log1P(x - 1 + Math.Sqrt((x - 1) * (x + 1))) : double.NaN;

    /// <summary>The inverse hyperbolic tangent.</summary>
    public static double Atanh(double x)
    {
        double a = Math.Abs(x);
        return TimesSignOf(0.5 * Log1P((a + a) / (1 - a)), x);
    }

    /// <summary>exp(x)/2, which is finite a little further than exp x.</summary>
    private static double HalfExp(double x)
    {
        double root = Exp(0.5 * x);
        return 0.5 * root * root;
    }
}
