using System.ComponentModel;
using static SamplerGen.CompilerServices.Directed;

namespace SamplerGen.CompilerServices;

/// <summary>
/// Functions of intervals. A result holds the exact values and those of <see cref="ScalarMath"/> or
/// <see cref="SpecialMath"/>, given their measured errors. Where an argument leaves the domain, the result covers the
/// valid part and may be NaN. For generated code only.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static partial class IntervalMath
{
    // A routine can err one way at an end and the other way just inside, so a widening must exceed twice its error.
    // The worst errors are 3.3 ulp (docs/accuracy.md) and 7 ulp (docs/special-math.md).
    private const double ElementaryUlps = 10;
    private const double SpecialUlps = 32;

    private const double Infinity = double.PositiveInfinity;
    private const double AbovePi = 3.1415926535897936;
    private const double AboveHalfPi = AbovePi / 2;

    internal static Interval Pi => new(Math.PI, AbovePi);

    /// <summary>Encloses the absolute value.</summary>
    public static Interval Abs(Interval x) => x.Low >= 0 ? x : x.High <= 0 ? -x : new(0, Math.Max(-x.Low, x.High), x.MayBeNaN);

    /// <summary>Encloses x · x, which is never negative.</summary>
    public static Interval Square(Interval x)
    {
        x = Abs(x);
        return x.IsEmpty ? x : new(ProductDown(x.Low, x.Low), ProductUp(x.High, x.High), x.MayBeNaN);
    }

    /// <summary>Encloses the square root.</summary>
    public static Interval Sqrt(Interval x)
    {
        x = x.Within(0, Infinity);
        double low = Math.Sqrt(x.Low), high = Math.Sqrt(x.High);
        return x.IsEmpty ? x : new(IsRoot(low, x.Low) ? low : Previous(low), IsRoot(high, x.High) ? high : -Previous(-high), x.MayBeNaN);

        static bool IsRoot(double root, double square) => root is 0 or Infinity || IsProduct(square, root, root);
    }

    /// <summary>Encloses the floor.</summary>
    public static Interval Floor(Interval x) => new(Math.Floor(x.Low), Math.Floor(x.High), x.MayBeNaN);

    /// <summary>Encloses the ceiling.</summary>
    public static Interval Ceiling(Interval x) => new(Math.Ceiling(x.Low), Math.Ceiling(x.High), x.MayBeNaN);

    /// <summary>Encloses the integer part.</summary>
    public static Interval Truncate(Interval x) => new(Math.Truncate(x.Low), Math.Truncate(x.High), x.MayBeNaN);

    /// <summary>Encloses the nearest integer, ties to even.</summary>
    public static Interval Round(Interval x) => new(Math.Round(x.Low), Math.Round(x.High), x.MayBeNaN);

    /// <summary>Encloses the nearest float.</summary>
    public static Interval RoundToSingle(Interval x) => new((float)x.Low, (float)x.High, x.MayBeNaN);

    /// <summary>Encloses the lesser value, which is NaN if either is.</summary>
    public static Interval Min(Interval a, Interval b) => new(Math.Min(a.Low, b.Low), Math.Min(a.High, b.High), a.MayBeNaN || b.MayBeNaN);

    /// <summary>Encloses the greater value, which is NaN if either is.</summary>
    public static Interval Max(Interval a, Interval b) => new(Math.Max(a.Low, b.Low), Math.Max(a.High, b.High), a.MayBeNaN || b.MayBeNaN);

    /// <summary>Encloses the size of one value with the sign of another. A zero or a NaN may have either sign.</summary>
    public static Interval CopySign(Interval size, Interval sign)
    {
        size = Abs(size);
        return sign.MayBeNaN || sign.Contains(0) ? Interval.Hull(-size, size) : sign.Low > 0 ? size : -size;
    }

    /// <summary>Encloses C#'s <c>a % b</c>.</summary>
    public static Interval Remainder(Interval a, Interval b)
    {
        b = Abs(b);
        if (a.IsEmpty || !(b.High > 0))
        {
            return Interval.Empty;
        }

        bool mayBeNaN = a.MayBeNaN || b.MayBeNaN || a.IsUnbounded || b.Low == 0;
        if (b.Low == b.High && (a.Low >= 0 || a.High <= 0) && a.High - a.Low < b.Low && a.Low % b.Low <= a.High % b.Low)
        {
            return new(a.Low % b.Low, a.High % b.Low, mayBeNaN);
        }

        Interval any = new(Math.Max(Math.Min(a.Low, 0), -b.High), Math.Min(Math.Max(a.High, 0), b.High), mayBeNaN);
        Interval turns = Truncate(a / b);
        return turns.IsPoint && !turns.IsUnbounded ? (a - (turns * b)).Clip(any.Low, any.High).WithNaN(mayBeNaN) : any;
    }

    private static Interval Widen(double low, double high, double ulps, bool mayBeNaN, double floor = 0) =>
        new(Below(low, ulps, floor), Above(high, ulps, floor), mayBeNaN);

    // The span of two values of a routine that gives 0 only where the function is 0.
    private static Interval Between(double first, double second, double ulps, bool mayBeNaN)
    {
        double low = Math.Min(first, second), high = Math.Max(first, second);
        return new(low == 0 ? 0 : Below(low, ulps), high == 0 ? 0 : Above(high, ulps), mayBeNaN);
    }

    private static bool HoldsInteger(Interval x) => Math.Ceiling(x.Low) <= x.High;
}
