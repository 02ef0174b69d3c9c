using System.Runtime.CompilerServices;
using static SamplerGen.CompilerServices.Binary64;
using static SamplerGen.CompilerServices.Coefficients;

namespace SamplerGen.CompilerServices;

public static partial class ScalarMath
{
    /// <summary>Up to here, an angle's number of quarter turns times a 33-bit part of π/2 is exact.</summary>
    internal const double ModerateAngle = 1 << 20;

    /// <summary>The sine.</summary>
    public static double Sin(double x) => TimesSignOf(SinInQuadrant(ReduceAngle(Math.Abs(x), out long quadrant), quadrant), x);

    /// <summary>The cosine.</summary>
    public static double Cos(double x) => SinInQuadrant(ReduceAngle(Math.Abs(x), out long quadrant), quadrant + 1);

    /// <summary>The tangent.</summary>
    public static double Tan(double x)
    {
        double r = ReduceAngle(Math.Abs(x), out long quadrant);
        double sin = SinNearZero(r);
        double cos = CosNearZero(r);
        return TimesSignOf(InQuadrant(sin, cos, quadrant) / InQuadrant(sin, cos, quadrant + 1), x);
    }

    /// <summary>sin(πx). At an integer it is a zero with the sign of x.</summary>
    public static double SinPi(double x) => TimesSignOf(SinInQuadrant(ReduceHalfTurns(Math.Abs(x), out long quadrant), quadrant) + 0.0, x);

    /// <summary>cos(πx). Halfway between integers it is +0.</summary>
    public static double CosPi(double x) => SinInQuadrant(ReduceHalfTurns(Math.Abs(x), out long quadrant), quadrant + 1) + 0.0;

    /// <summary>tan(πx).</summary>
    public static double TanPi(double x) => SinPi(x) / CosPi(x);

    /// <summary>x - nπ/2 for the nearest n, whose low two bits are those of <paramref name="quadrant"/>.</summary>
    [MethodImpl(Inline)]
    private static double ReduceAngle(double x, out long quadrant)
    {
        if (x > ModerateAngle)
        {
            (double angle, quadrant) = HugeAngle.Reduce(x);
            return angle;
        }

        double rounded = (x * TwoOverPi) + Rounder;
        double n = rounded - Rounder;
        quadrant = ToBits(rounded);

        // Only head is rounded, and the tail starts with what that lost.
        double first = x - (n * HalfPi0);
        double second = n * HalfPi1;
        double head = first - second;
        return head + (first - head - second - (n * HalfPi2) - (n * HalfPi3));
    }

    /// <summary>As <see cref="ReduceAngle"/>, for the angle πx.</summary>
    [MethodImpl(Inline)]
    private static double ReduceHalfTurns(double x, out long quadrant)
    {
        double quarters = 2 * (x - (2 * Math.Floor(x * 0.5)));
        double rounded = quarters + Rounder;
        quadrant = ToBits(rounded);
        return (quarters - (rounded - Rounder)) * HalfPiHigh;
    }

    [MethodImpl(Inline)]
    private static double SinInQuadrant(double r, long quadrant) => InQuadrant(SinNearZero(r), CosNearZero(r), quadrant);

    /// <summary>sin(r + quadrant π/2), without a branch: the quadrant of a random angle cannot be predicted.</summary>
    [MethodImpl(Inline)]
    private static double InQuadrant(double sin, double cos, long quadrant)
    {
        long odd = -(quadrant & 1);
        return FromBits(((ToBits(cos) & odd) | (ToBits(sin) & ~odd)) ^ ((quadrant & 2) << 62));
    }

    [MethodImpl(Inline)]
    private static double SinNearZero(double r)
    {
        double z = r * r;
        double z2 = z * z;
        return r + (r * z * ((Sin0 + (Sin1 * z)) + (z2 * ((Sin2 + (Sin3 * z)) + (z2 * (Sin4 + (Sin5 * z)))))));
    }

    [MethodImpl(Inline)]
    private static double CosNearZero(double r)
    {
        double z = r * r;
        double z2 = z * z;
        return 1 - ((0.5 * z) - (z2 * ((Cos0 + (Cos1 * z)) + (z2 * ((Cos2 + (Cos3 * z)) + (z2 * (Cos4 + (Cos5 * z))))))));
    }
}
