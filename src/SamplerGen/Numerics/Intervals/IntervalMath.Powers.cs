using static SamplerGen.CompilerServices.Directed;

namespace SamplerGen.CompilerServices;

public static partial class IntervalMath
{
    // Up to here a whole power is quicker by interval products, which also keep exact results exact.
    private const int LongestProduct = 8;

    /// <summary>Encloses x to a fixed power.</summary>
    public static Interval Pow(Interval x, double y)
    {
        if (y is 0 or 2)
        {
            return y == 0 ? 1 : Square(x);
        }

        if (x.IsEmpty || double.IsNaN(y))
        {
            return x.Contains(1) ? new(1, 1, true) : Interval.Empty;
        }

        double ulps = PowUlps(Math.Abs(y));
        if (Math.Floor(y) != y)
        {
            // −∞ is the one negative base with fractional powers.
            Interval valid = PowOfSize(x.Within(0, Infinity), y, ulps);
            return x.Low == -Infinity ? Interval.Hull(valid, y > 0 ? Infinity : 0) : valid;
        }

        if (x.Low >= 0 || Math.Floor(y / 2) == y / 2)
        {
            return PowOfSize(Abs(x), y, ulps);
        }

        Interval negative = -PowOfSize(-x.Clip(-Infinity, 0), y, ulps);
        return x.High <= 0 ? negative : Interval.Hull(negative, PowOfSize(x.Clip(0, Infinity), y, ulps));
    }

    /// <summary>Encloses x to the power y.</summary>
    public static Interval Pow(Interval x, Interval y)
    {
        if (y.IsPoint || y.IsEmpty)
        {
            return Pow(x, y.Low);
        }

        Interval result = PowOfSize(x.Within(0, Infinity), y);
        if (x.Low < 0 && (HoldsInteger(y) || x.Low == -Infinity))
        {
            Interval size = PowOfSize(-x.Clip(-Infinity, 0), y);
            result = Interval.Hull(result, Interval.Hull(-size, size));
        }

        // NaN to the power 0, and 1 to the power NaN, are 1.
        result = (x.MayBeNaN && y.Contains(0)) || (y.MayBeNaN && x.Contains(1)) ? Interval.Hull(result, 1) : result;
        return result.WithNaN(result.MayBeNaN || y.MayBeNaN);
    }

    /// <summary>Encloses √(x² + y²).</summary>
    public static Interval Hypot(Interval x, Interval y)
    {
        (x, y) = (Abs(x), Abs(y));
        if (x.IsEmpty || y.IsEmpty)
        {
            // An infinite side outweighs a NaN.
            return x.IsUnbounded || y.IsUnbounded ? new(Infinity, Infinity, true) : Interval.Empty;
        }

        return Between(ScalarMath.Hypot(x.Low, y.Low), ScalarMath.Hypot(x.High, y.High), ElementaryUlps, x.MayBeNaN || y.MayBeNaN);
    }

    // Over twice the bounds in docs/accuracy.md. A result that neither overflows nor underflows has |y log x| < 746.
    private static double PowUlps(double size) => ElementaryUlps + Math.Min(4 * size, 12 * 746);

    // For a fixed base the power is monotone in the exponent.
    private static Interval PowOfSize(Interval x, Interval y)
    {
        double ulps = PowUlps(Abs(y).High);
        return Interval.Hull(PowByRoutine(x, y.Low, ulps), PowByRoutine(x, y.High, ulps));
    }

    private static Interval PowOfSize(Interval x, double y, double ulps)
    {
        if (y is 0.5 or -1)
        {
            return y > 0 ? Sqrt(x) : 1 / x;
        }

        if (y is < 1 or > LongestProduct || y != (int)y)
        {
            return PowByRoutine(x, y, ulps);
        }

        // The products that ScalarMath.Pow takes, in its order, so that its roundings are enclosed too.
        Interval product = ((int)y & 1) != 0 ? x : 1, square = x;
        for (int n = (int)y >> 1; n != 0; n >>= 1)
        {
            square = Square(square);
            product = (n & 1) != 0 ? product * square : product;
        }

        return product.WithNaN(x.MayBeNaN);
    }

    private static Interval PowByRoutine(Interval x, double y, double ulps)
    {
        if (x.IsEmpty || y == 0)
        {
            return x.IsEmpty ? x : new(1, 1, x.MayBeNaN);
        }

        (double least, double most) = y > 0 ? (x.Low, x.High) : (x.High, x.Low);
        double low = ScalarMath.Pow(least, y), high = least == most ? low : ScalarMath.Pow(most, y);
        return new(
            Math.Max(least is 0 or Infinity ? low : Below(low, ulps), (y > 0 ? least >= 1 : least <= 1) ? 1 : 0),
            Math.Min(most is 0 or Infinity ? high : Above(high, ulps), (y > 0 ? most <= 1 : most >= 1) ? 1 : Infinity),
            x.MayBeNaN);
    }
}
