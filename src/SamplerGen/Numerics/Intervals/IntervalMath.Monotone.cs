namespace SamplerGen.CompilerServices;

public static partial class IntervalMath
{
    private static readonly RisingFunction LogCurve = new(ScalarMath.Log, new(0, Infinity), Interval.Entire, (1, 0), ElementaryUlps);
    private static readonly RisingFunction Log2Curve = new(ScalarMath.Log2, new(0, Infinity), Interval.Entire, (1, 0), ElementaryUlps);
    private static readonly RisingFunction Log10Curve = new(ScalarMath.Log10, new(0, Infinity), Interval.Entire, (1, 0), ElementaryUlps);
    private static readonly RisingFunction Log1PCurve = new(ScalarMath.Log1P, new(-1, Infinity), Interval.Entire, (0, 0), ElementaryUlps);
    private static readonly RisingFunction ExpCurve = new(ScalarMath.Exp, Interval.Entire, new(0, Infinity), (0, 1), ElementaryUlps);
    private static readonly RisingFunction ExpM1Curve = new(ScalarMath.ExpM1, Interval.Entire, new(-1, Infinity), (0, 0), ElementaryUlps);
    private static readonly RisingFunction CbrtCurve = new(ScalarMath.Cbrt, Interval.Entire, Interval.Entire, (0, 0), ElementaryUlps);
    private static readonly RisingFunction AsinCurve = new(ScalarMath.Asin, new(-1, 1), new(-AboveHalfPi, AboveHalfPi), (0, 0), ElementaryUlps);
    private static readonly RisingFunction AcosCurve = new(x => ScalarMath.Acos(-x), new(-1, 1), new(0, AbovePi), (-1, 0), ElementaryUlps);
    private static readonly RisingFunction AtanCurve = new(ScalarMath.Atan, Interval.Entire, new(-AboveHalfPi, AboveHalfPi), (0, 0), ElementaryUlps);
    private static readonly RisingFunction SinhCurve = new(ScalarMath.Sinh, Interval.Entire, Interval.Entire, (0, 0), ElementaryUlps);
    private static readonly RisingFunction CoshCurve = new(ScalarMath.Cosh, new(0, Infinity), new(1, Infinity), (0, 1), ElementaryUlps);
    private static readonly RisingFunction TanhCurve = new(ScalarMath.Tanh, Interval.Entire, new(-1, 1), (0, 0), ElementaryUlps);
    private static readonly RisingFunction AsinhCurve = new(ScalarMath.Asinh, Interval.Entire, Interval.Entire, (0, 0), ElementaryUlps);
    private static readonly RisingFunction AcoshCurve = new(ScalarMath.Acosh, new(1, Infinity), new(0, Infinity), (1, 0), ElementaryUlps);
    private static readonly RisingFunction AtanhCurve = new(ScalarMath.Atanh, new(-1, 1), Interval.Entire, (0, 0), ElementaryUlps);
    private static readonly RisingFunction ErfCurve = new(SpecialMath.Erf, Interval.Entire, new(-1, 1), (0, 0), SpecialUlps);
    private static readonly RisingFunction ErfcCurve = new(x => SpecialMath.Erfc(-x), Interval.Entire, new(0, 2), (0, 1), SpecialUlps);
    private static readonly RisingFunction NormalCdfCurve = new(SpecialMath.NormalCdf, Interval.Entire, new(0, 1), (0, 0.5), SpecialUlps);
    private static readonly RisingFunction NormalQuantileCurve = new(SpecialMath.NormalQuantile, new(0, 1), Interval.Entire, (0.5, 0), SpecialUlps);

    /// <summary>Encloses the natural logarithm.</summary>
    public static Interval Log(Interval x) => LogCurve.Enclose(x);

    /// <summary>Encloses the logarithm to base 2.</summary>
    public static Interval Log2(Interval x) => Log2Curve.Enclose(x);

    /// <summary>Encloses the logarithm to base 10.</summary>
    public static Interval Log10(Interval x) => Log10Curve.Enclose(x);

    /// <summary>Encloses ln(1 + x).</summary>
    public static Interval Log1P(Interval x) => Log1PCurve.Enclose(x);

    /// <summary>Encloses the exponential.</summary>
    public static Interval Exp(Interval x) => ExpCurve.Enclose(x);

    /// <summary>Encloses exp(x) − 1.</summary>
    public static Interval ExpM1(Interval x) => ExpM1Curve.Enclose(x);

    /// <summary>Encloses the cube root.</summary>
    public static Interval Cbrt(Interval x) => CbrtCurve.Enclose(x);

    /// <summary>Encloses the arcsine.</summary>
    public static Interval Asin(Interval x) => AsinCurve.Enclose(x);

    /// <summary>Encloses the arccosine.</summary>
    public static Interval Acos(Interval x) => AcosCurve.Enclose(-x);

    /// <summary>Encloses the arctangent.</summary>
    public static Interval Atan(Interval x) => AtanCurve.Enclose(x);

    /// <summary>Encloses the hyperbolic sine.</summary>
    public static Interval Sinh(Interval x) => SinhCurve.Enclose(x);

    /// <summary>Encloses the hyperbolic cosine.</summary>
    public static Interval Cosh(Interval x) => CoshCurve.Enclose(Abs(x));

    /// <summary>Encloses the hyperbolic tangent.</summary>
    public static Interval Tanh(Interval x) => TanhCurve.Enclose(x);

    /// <summary>Encloses the inverse hyperbolic sine.</summary>
    public static Interval Asinh(Interval x) => AsinhCurve.Enclose(x);

    /// <summary>Encloses the inverse hyperbolic cosine.</summary>
    public static Interval Acosh(Interval x) => AcoshCurve.Enclose(x);

    /// <summary>Encloses the inverse hyperbolic tangent.</summary>
    public static Interval Atanh(Interval x) => AtanhCurve.Enclose(x);

    /// <summary>Encloses the error function.</summary>
    public static Interval Erf(Interval x) => ErfCurve.Enclose(x);

    /// <summary>Encloses the complementary error function.</summary>
    public static Interval Erfc(Interval x) => ErfcCurve.Enclose(-x);

    /// <summary>Encloses the standard normal distribution function.</summary>
    public static Interval NormalCdf(Interval x) => NormalCdfCurve.Enclose(x);

    /// <summary>Encloses the standard normal quantile.</summary>
    public static Interval NormalQuantile(Interval x) => NormalQuantileCurve.Enclose(x);
}
