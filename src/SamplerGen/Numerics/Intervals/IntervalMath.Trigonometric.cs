namespace SamplerGen.CompilerServices;

// The routines have small relative errors at every argument, so their signs are right, and show on which side of an
// extremum or a pole an end lies.
public static partial class IntervalMath
{
    /// <summary>Encloses the sine.</summary>
    public static Interval Sin(Interval x) => Wave(x, ScalarMath.Sin, ScalarMath.Cos, Math.PI);

    /// <summary>Encloses the cosine.</summary>
    public static Interval Cos(Interval x) => Wave(x, ScalarMath.Cos, t => -ScalarMath.Sin(t), Math.PI);

    /// <summary>Encloses sin(πx).</summary>
    public static Interval SinPi(Interval x) => Wave(x, ScalarMath.SinPi, ScalarMath.CosPi, 1);

    /// <summary>Encloses cos(πx).</summary>
    public static Interval CosPi(Interval x) => Wave(x, ScalarMath.CosPi, t => -ScalarMath.SinPi(t), 1);

    /// <summary>Encloses the tangent.</summary>
    public static Interval Tan(Interval x) => Tangent(x, ScalarMath.Tan, ScalarMath.Cos, Math.PI);

    /// <summary>Encloses tan(πx).</summary>
    public static Interval TanPi(Interval x) => Tangent(x, ScalarMath.TanPi, ScalarMath.CosPi, 1);

    /// <summary>Encloses the angle of the point (x, y).</summary>
    public static Interval Atan2(Interval y, Interval x)
    {
        if (x.IsEmpty || y.IsEmpty)
        {
            return Interval.Empty;
        }

        bool mayBeNaN = x.MayBeNaN || y.MayBeNaN;
        if (MeetsCut(y, x))
        {
            return new(-AbovePi, AbovePi, mayBeNaN);
        }

        // The angle falls with x above the axis, and rises with y to the right of the origin.
        double lowX = y.Low >= 0 ? x.High : x.Low, highX = y.High <= 0 ? x.High : x.Low;
        double low = ScalarMath.Atan2(lowX >= 0 ? y.Low : y.High, lowX), high = ScalarMath.Atan2(highX >= 0 ? y.High : y.Low, highX);
        return Widen(low, high, ElementaryUlps, mayBeNaN).Clip(y.Low >= 0 ? 0 : -AbovePi, y.High <= 0 ? 0 : AbovePi);
    }

    /// <summary>Whether a box meets the half-line on which <see cref="Atan2"/> jumps.</summary>
    internal static bool MeetsCut(Interval y, Interval x) => y.Contains(0) && x.Low <= 0;

    private static Interval Wave(Interval x, Func<double, double> wave, Func<double, double> slope, double halfPeriod)
    {
        if (x.Low == x.High || x.IsEmpty)
        {
            double value = wave(x.Low);
            return x.Low == 0 ? new(value, value, x.MayBeNaN) : Between(value, value, ElementaryUlps, x.MayBeNaN).Clip(-1, 1);
        }

        double width = x.High - x.Low, middle = x.Low + (width / 2);
        if (width >= halfPeriod)
        {
            return width < 2 * halfPeriod && x.Low < middle && middle < x.High
                ? Interval.Hull(Wave(x.Clip(x.Low, middle), wave, slope, halfPeriod), Wave(x.Clip(middle, x.High), wave, slope, halfPeriod))
                : new(-1, 1, x.MayBeNaN || x.IsUnbounded);
        }

        Interval ends = Between(wave(x.Low), wave(x.High), ElementaryUlps, x.MayBeNaN).Clip(-1, 1);
        double first = slope(x.Low), last = slope(x.High);
        return new(first < 0 && last > 0 ? -1 : ends.Low, first > 0 && last < 0 ? 1 : ends.High, x.MayBeNaN);
    }

    // A cosine of +0 at an end gives the infinity that continues a branch on which the cosine is positive.
    private static Interval Tangent(Interval x, Func<double, double> tangent, Func<double, double> cosine, double period) =>
        x.IsEmpty ? x
        : x.High - x.Low < period && (cosine(x.Low) < 0) == (cosine(x.High) < 0)
            ? Between(tangent(x.Low), tangent(x.High), ElementaryUlps, x.MayBeNaN)
            : Interval.Entire.WithNaN(x.MayBeNaN || x.IsUnbounded);
}
