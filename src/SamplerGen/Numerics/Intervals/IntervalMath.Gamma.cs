using static SamplerGen.CompilerServices.Directed;

namespace SamplerGen.CompilerServices;

// Negative arguments go through Euler's reflection formula and its derivatives.
public static partial class IntervalMath
{
    // Γ falls and then rises on the positive numbers. This is where it turns.
    private const double GammaTurn = 1.4616321449683622;

    // The routine is held to 32 ulp, absolute below 1. Reflection can cancel a logarithm as large as 36.
    private const double DigammaUlps = 96;
    private const double ReflectedDigammaUlps = 512;

    /// <summary>Encloses Γ(x).</summary>
    public static Interval Gamma(Interval x)
    {
        if (!(x.Low < 0))
        {
            return Valley(x, SpecialMath.Gamma);
        }

        bool mayBeNaN = x.MayBeNaN || HoldsNegativeInteger(x);
        Interval value = x.High > 0 ? Interval.Entire : Pi / SinPi(x) / Gamma(1 - x);
        return Widen(value.Low, value.High, SpecialUlps, mayBeNaN);
    }

    /// <summary>Encloses ln |Γ(x)|.</summary>
    public static Interval LogGamma(Interval x)
    {
        if (!(x.Low < 0))
        {
            return Valley(x, SpecialMath.LogGamma);
        }

        Interval negative = x.Clip(-Infinity, 0);
        Interval value = Log(Pi) - Log(Abs(SinPi(negative))) - LogGamma(1 - negative);
        value = Widen(value.Low, value.High, SpecialUlps, x.MayBeNaN || x.Low == -Infinity, floor: 1);
        return x.High > 0 ? Interval.Hull(value, LogGamma(x.Clip(0, Infinity))) : value;
    }

    /// <summary>Encloses ln n!.</summary>
    public static Interval LogFactorial(Interval n) => LogGamma(n.Within(0, Infinity) + 1);

    /// <summary>Encloses B(a, b).</summary>
    public static Interval Beta(Interval a, Interval b) => FallingInBoth(a, b, SpecialMath.Beta, floor: 0).Clip(0, Infinity);

    /// <summary>Encloses ln B(a, b).</summary>
    public static Interval LogBeta(Interval a, Interval b) => FallingInBoth(a, b, SpecialMath.LogBeta, floor: 1);

    /// <summary>Encloses ψ(x), which rises between its poles.</summary>
    public static Interval Digamma(Interval x) => x.Low < 0 && HoldsInteger(x)
        ? Interval.Entire.WithNaN(x.MayBeNaN || HoldsNegativeInteger(x))
        : Widen(SpecialMath.Digamma(x.Low), SpecialMath.Digamma(x.High), x.Low < 0 ? ReflectedDigammaUlps : DigammaUlps, x.MayBeNaN, floor: 1);

    /// <summary>Encloses ψ′(x).</summary>
    public static Interval Trigamma(Interval x)
    {
        if (!(x.Low < 0))
        {
            return Between(SpecialMath.Trigamma(x.High), SpecialMath.Trigamma(x.Low), SpecialUlps, x.MayBeNaN);
        }

        Interval negative = x.Clip(-Infinity, 0);
        Interval value = Square(Pi / Abs(SinPi(negative))) - Trigamma(1 - negative);
        value = Widen(value.Low, value.High, SpecialUlps, x.MayBeNaN || x.Low == -Infinity);
        return x.High > 0 ? Interval.Hull(value, Trigamma(x.Clip(0, Infinity))) : value;
    }

    private static bool HoldsNegativeInteger(Interval x) => Math.Ceiling(x.Low) <= Math.Min(x.High, -1);

    private static Interval Valley(Interval x, Func<double, double> routine)
    {
        double first = routine(x.Low), last = x.Low == x.High ? first : routine(x.High);
        return x.Contains(GammaTurn)
            ? Between(routine(GammaTurn), Math.Max(first, last), SpecialUlps, x.MayBeNaN)
            : Between(first, last, SpecialUlps, x.MayBeNaN);
    }

    // The routine gives NaN for 0 with ∞, where the function has no limit.
    private static Interval FallingInBoth(Interval a, Interval b, Func<double, double, double> routine, double floor)
    {
        (a, b) = (a.Within(0, Infinity), b.Within(0, Infinity));
        if (a.IsEmpty || b.IsEmpty)
        {
            return Interval.Empty;
        }

        double low = routine(a.High, b.High), high = routine(a.Low, b.Low);
        return new(
            double.IsNaN(low) ? -Infinity : Below(low, SpecialUlps, floor),
            double.IsNaN(high) ? Infinity : Above(high, SpecialUlps, floor),
            a.MayBeNaN || b.MayBeNaN || (a.Low == 0 && b.IsUnbounded) || (b.Low == 0 && a.IsUnbounded));
    }
}
