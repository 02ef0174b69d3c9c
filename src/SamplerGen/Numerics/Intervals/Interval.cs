using System.ComponentModel;
using System.Globalization;
using System.Runtime.CompilerServices;
using static SamplerGen.CompilerServices.Binary64;
using static SamplerGen.CompilerServices.Directed;

namespace SamplerGen.CompilerServices;

/// <summary>
/// A closed range of numbers, and perhaps NaN. An operation's result holds both the exact result and the double
/// result for every choice of points. An infinite end means unbounded or infinite. For generated code only.
/// </summary>
/// <remarks>
/// The sign of a zero is not kept. At a pole, a zero end counts as the limit from inside the interval, and [0, 0]
/// as +0: 1 / [0, 2] is [0.5, ∞] and 1 / [−2, 0] is [−∞, −0.5].
/// </remarks>
[EditorBrowsable(EditorBrowsableState.Never)]
public readonly struct Interval
{
    /// <summary>The numbers from <paramref name="low"/> to <paramref name="high"/>; <see cref="Empty"/> if there is none.</summary>
    [MethodImpl(Inline)]
    internal Interval(double low, double high, bool mayBeNaN = false)
    {
        // Adding 0 turns −0 into 0.
        if (low <= high)
        {
            (Low, High, MayBeNaN) = (low + 0.0, high + 0.0, mayBeNaN);
        }
        else
        {
            (Low, High, MayBeNaN) = (double.NaN, double.NaN, true);
        }
    }

    /// <summary>Every number, and not NaN.</summary>
    internal static Interval Entire => new(double.NegativeInfinity, double.PositiveInfinity);

    /// <summary>No number: the value is always NaN.</summary>
    internal static Interval Empty => new(double.NaN, double.NaN);

    /// <summary>The lower end; NaN if the interval is empty.</summary>
    internal double Low { get; }

    /// <summary>The upper end; NaN if the interval is empty.</summary>
    internal double High { get; }

    /// <summary>Whether the value may be NaN.</summary>
    internal bool MayBeNaN { get; }

    /// <summary>Whether the value is always NaN.</summary>
    internal bool IsEmpty => double.IsNaN(Low);

    /// <summary>Whether the value is always the same number, and so never NaN.</summary>
    internal bool IsPoint => Low == High && !MayBeNaN;

    internal bool IsUnbounded => Low == double.NegativeInfinity || High == double.PositiveInfinity;

    /// <summary>The interval of one value.</summary>
    [MethodImpl(Inline)]
    public static implicit operator Interval(double value) => new(value, value);

    /// <summary>Encloses the negation.</summary>
    [MethodImpl(Inline)]
    public static Interval operator -(Interval a) => new(-a.High, -a.Low, a.MayBeNaN);

    /// <summary>Encloses the sum.</summary>
    public static Interval operator +(Interval a, Interval b)
    {
        double low = SumDown(a.Low, b.Low), high = -SumDown(-a.High, -b.High);
        bool mayBeNaN = a.MayBeNaN | b.MayBeNaN | double.IsNaN(a.Low + b.High) | double.IsNaN(a.High + b.Low);

        // An end is ∞ − ∞ only if one operand is an infinite point, and then the other end is the only sum.
        return low <= high ? new(low, high, mayBeNaN) : new(double.IsNaN(low) ? high : low, double.IsNaN(high) ? low : high, true);
    }

    /// <summary>Encloses the difference.</summary>
    [MethodImpl(Inline)]
    public static Interval operator -(Interval a, Interval b) => a + -b;

    /// <summary>Encloses the product.</summary>
    public static Interval operator *(Interval a, Interval b)
    {
        bool mayBeNaN = a.MayBeNaN || b.MayBeNaN || (a.IsUnbounded && b.Contains(0)) || (b.IsUnbounded && a.Contains(0));
        if (b.Low >= 0 || b.High <= 0)
        {
            return a.IsEmpty ? a : b.Low >= 0 ? TimesPositive(a, b, mayBeNaN) : TimesPositive(-a, -b, mayBeNaN);
        }

        return a.IsEmpty || b.IsEmpty ? Empty
            : a.Low >= 0 ? TimesPositive(b, a, mayBeNaN)
            : a.High <= 0 ? TimesPositive(-b, -a, mayBeNaN)
            : new(
                Math.Min(ProductDown(a.Low, b.High), ProductDown(a.High, b.Low)),
                Math.Max(ProductUp(a.Low, b.Low), ProductUp(a.High, b.High)),
                mayBeNaN);
    }

    /// <summary>Encloses the quotient.</summary>
    public static Interval operator /(Interval a, Interval b)
    {
        if (a.IsEmpty || b.IsEmpty)
        {
            return Empty;
        }

        bool mayBeNaN = a.MayBeNaN || b.MayBeNaN || (b.Contains(0) && a.Contains(0)) || (a.IsUnbounded && b.IsUnbounded);
        if (b.Low < 0)
        {
            if (b.High > 0)
            {
                return (a.Low == 0 && a.High == 0 ? a : Entire).WithNaN(mayBeNaN);
            }

            (a, b) = (-a, -b);
        }

        return new(QuotientDown(a.Low, a.Low >= 0 ? b.High : b.Low), -QuotientDown(-a.High, a.High <= 0 ? b.High : b.Low), mayBeNaN);
    }

    /// <summary>The least interval that holds both. It may be NaN if either may, as <see cref="Empty"/> is.</summary>
    internal static Interval Hull(Interval a, Interval b) =>
        new(a.Low <= b.Low || b.IsEmpty ? a.Low : b.Low, a.High >= b.High || b.IsEmpty ? a.High : b.High, a.MayBeNaN || b.MayBeNaN);

    /// <summary>The values that both hold; <see cref="Empty"/> if they share no number.</summary>
    internal static Interval Intersect(Interval a, Interval b) => new(Math.Max(a.Low, b.Low), Math.Min(a.High, b.High), a.MayBeNaN && b.MayBeNaN);

    /// <summary>Whether a number lies between the ends. False for NaN.</summary>
    [MethodImpl(Inline)]
    internal bool Contains(double value) => Low <= value && value <= High;

    /// <inheritdoc/>
    public override string ToString() =>
        IsEmpty ? "NaN" : string.Format(CultureInfo.InvariantCulture, "[{0:R}, {1:R}]{2}", Low, High, MayBeNaN ? " or NaN" : "");

    [MethodImpl(Inline)]
    internal Interval WithNaN(bool mayBeNaN) => new(Low, High, mayBeNaN);

    /// <summary>Cuts off numbers that are known not to occur.</summary>
    internal Interval Clip(double low, double high) => new(Math.Max(Low, low), Math.Min(High, high), MayBeNaN);

    /// <summary>The part inside a function's domain, marked as NaN if there is more.</summary>
    internal Interval Within(double low, double high) => Low >= low && High <= high ? this : Clip(low, high).WithNaN(true);

    private static Interval TimesPositive(Interval a, Interval b, bool mayBeNaN) =>
        new(ProductDown(a.Low, a.Low >= 0 ? b.Low : b.High), ProductUp(a.High, a.High >= 0 ? b.High : b.Low), mayBeNaN);
}
