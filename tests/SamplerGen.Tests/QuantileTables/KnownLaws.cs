using MathNet.Numerics;
using SamplerGen.CompilerServices;
using static System.Math;
using static SamplerGen.Tests.QuantileTables.Sketch;

namespace SamplerGen.Tests.QuantileTables;

/// <summary>Formulas with their exact CDFs, in closed form or from Math.NET.</summary>
internal static class KnownLaws
{
    private const double Infinity = double.PositiveInfinity;

    public static Dictionary<string, (Sketch Input, Func<double, double> Cdf)> All() => new()
    {
        ["normal"] = (Of(Bell), Phi),
        ["readable normal"] = (Of(Bell, range: Bell), Phi),
        ["gamma 1.3"] = (Of(x => Pow(x, 0.3) * Exp(-x), 0), x => Gamma(1.3, x)),
        ["readable gamma 1.3"] = (Of(x => Pow(x, 0.3) * Exp(-x), 0, range: x => IntervalMath.Pow(x, 0.3) * IntervalMath.Exp(-x)), x => Gamma(1.3, x)),
        ["gamma 3, NaN far out"] = (Of(x => x * x * Exp(-x), 0, range: x => x * x * IntervalMath.Exp(-x)), x => Gamma(3, x)),
        ["gamma 101, overflowing"] = (Of(x => Pow(x, 100) * Exp(-x), 0), x => Gamma(101, x)),
        ["gamma 0.5"] = (Of(x => Exp(-x) / Sqrt(x), 0), x => Gamma(0.5, x)),
        ["gamma 0.1"] = (Of(x => (-0.9 * Log(x)) - x, 0, isLog: true), x => Gamma(0.1, x)),
        ["power -0.9"] = (Of(x => Pow(x, -0.9), 0, 1, range: x => IntervalMath.Pow(x, -0.9)), x => Pow(x, 0.1)),
        ["power -0.96"] = (Of(x => Pow(x, -0.96), 0, 1), x => Pow(x, 1 - 0.96)),
        ["uniform"] = (Of(_ => 3, -1, 4), x => (x + 1) / 5),
        ["uniform without a support"] = (Of(x => x is > 2 and < 3 ? 1 : 0), x => x - 2),
        ["exponential with a jump"] = (Of(x => x >= 0 ? Exp(-x) : 0), x => 1 - Exp(-x)),
        ["Laplace"] = (Of(x => Exp(-Abs(x - 0.7))), x => x < 0.7 ? Exp(x - 0.7) / 2 : 1 - (Exp(0.7 - x) / 2)),
        ["logistic"] = (Of(x => Exp(x) / Pow(1 + Exp(x), 2)), Logistic),
        ["Gumbel"] = (Of(x => Exp(-x) * Exp(-Exp(-x))), x => Exp(-Exp(-x))),
        ["lognormal"] = (Of(x => Bell(Log(x) / 5) / x, 0), x => Phi(Log(x) / 5)),
        ["Levy"] = (Of(x => Pow(x, -1.5) * Exp(-0.5 / x), 0), x => 2 * Phi(-1 / Sqrt(x))),
        ["Weibull 0.3"] = (Of(x => Pow(x, -0.7) * Exp(-Pow(x, 0.3)), 0), x => 1 - Exp(-Pow(x, 0.3))),
        ["Cauchy"] = (Of(x => 1 / (1 + (x * x)), range: x => 1 / (1 + IntervalMath.Pow(x, 2))), Cauchy),
        ["Student 2"] = (Of(x => Pow(2 + (x * x), -1.5)), x => 0.5 + (x / (2 * Sqrt(2 + (x * x))))),
        ["Pareto 0.1"] = (Of(x => Pow(x, -1.1), 1), x => 1 - Pow(x, -0.1)),
        ["log-uniform"] = (Of(x => 1 / x, 1e-100, 1e100), x => (Log10(x) + 100) / 200),
        ["semicircle"] = (Of(x => Sqrt(1 - (x * x)), -1, 1), x => 0.5 + (((x * Sqrt(1 - (x * x))) + Asin(x)) / PI)),
        ["triangle"] = (Of(x => Max(0, 1 - Abs(x - 5))), x => x < 5 ? Pow(x - 4, 2) / 2 : 1 - (Pow(6 - x, 2) / 2)),
        ["x log x"] = (Of(x => -x * Log(x), 0, 1), x => x * x * (1 - (2 * Log(x)))),
        ["logarithmic pole"] = (Of(x => -Log(1 - x), 0, 1), x => x == 1 ? 1 : x + ((1 - x) * Log(1 - x))),
        ["arcsine"] = (Of(x => 1 / Sqrt(x * (1 - x)), 0, 1, range: x => 1 / IntervalMath.Pow(x * (1 - x), 0.5)), x => Beta(0.5, 0.5, x)),
        ["arcsine with cancellation"] = (Of(x => 1 / Sqrt(9 - (x * x)), -3, 3), x => 2 / PI * Atan2(Sqrt(3 + x), Sqrt(3 - x))),
        ["beta 0.2, 0.1"] = (Of(x => Pow(x, -0.8) * Pow(1 - x, -0.9), 0, 1), x => Beta(0.2, 0.1, x)),
        ["inner pole"] = (Of(x => 1 / Sqrt(Abs(x - 0.3)), 0, 1), x => (Sqrt(0.3) + (Sign(x - 0.3) * Sqrt(Abs(x - 0.3)))) / (Sqrt(0.3) + Sqrt(0.7))),
        ["guarded pole on a floor"] = (Of(x => 1 + (x > 0.3 ? Pow(x - 0.3, -0.75) : 0), 0, 1.3), x => (x + (4 * Pow(Max(x - 0.3, 0), 0.25))) / 5.3),
        ["pole between doubles"] = (Of(x => x / Sqrt(Abs(FusedMultiplyAdd(x, x, -2))), 0, 2), x => (1 + (Sign(FusedMultiplyAdd(x, x, -2)) * Sqrt(Abs(FusedMultiplyAdd(x, x, -2)) / 2))) / 2),
        ["gap"] = (Of(x => x is > 1 and < 2 ? 0 : 1, 0, 3), TwoBlocks),
        ["staircase"] = (Of(x => Floor(x) + 1, 0, 100), x => (Floor(x) + 1) * (x - (Floor(x) / 2)) / 5050),
        ["comb"] = (Of(x => x - Floor(x) < 0.5 ? 1 : 0, 0, 200), x => (Floor(x) + Min(2 * (x - Floor(x)), 1)) / 200),
        ["waves"] = (Of(x => 1 + Sin(x), 0, 300), x => (x + 1 - Cos(x)) / (301 - Cos(300))),
        ["two modes"] = (Of(x => Bell(x + 50) + Bell(x - 50)), x => (Phi(x + 50) + Phi(x - 50)) / 2),
        ["distant mode"] = (Of(x => Bell(x) + Bell(x - 7654321), range: x => Bell(x) + Bell(x - 7654321)), x => (Phi(x) + Phi(x - 7654321)) / 2),
        ["far and narrow"] = (Of(x => Bell((x - 1e6) / 0.01), range: x => Bell((x - 1e6) / 0.01)), x => Phi((x - 1e6) / 0.01)),
        ["far and narrow, hinted"] = (Of(x => Bell((x - 1e6) / 0.01), center: 1e6), x => Phi((x - 1e6) / 0.01)),
        ["far and narrow, logarithm"] = (Of(x => -Pow((x - 1e6) / 0.01, 2) / 2, isLog: true), x => Phi((x - 1e6) / 0.01)),
        ["spike"] = (Of(x => 1 + Bell((x - 0.637) / 1e-7), 0, 1, range: x => 1 + Bell((x - 0.637) / 1e-7)), x => Spiked(x, x, 1)),
        ["spike on a slope"] = (
            Of(x => (x * Exp(-x)) + Bell((x - 0.637) / 1e-7), 0, range: x => (x * IntervalMath.Exp(-x)) + Bell((x - 0.637) / 1e-7)), x => Spiked(x, Gamma(2, x), 1)),
        ["notch"] = (Of(x => 1 - Bell((x - 0.637) / 1e-7), 0, 1, range: x => 1 - Bell((x - 0.637) / 1e-7)), x => Spiked(x, x, -1)),
        ["scale 1e-100"] = (Of(x => Bell((x / 1e-100) - 3)), x => Phi((x / 1e-100) - 3)),
        ["scale 1e100"] = (Of(x => 1e-100 * Bell((x / 1e100) - 3)), x => Phi((x / 1e100) - 3)),
        ["height 1e300"] = (Of(x => 1e300 * Bell(x / 1e50)), x => Phi(x / 1e50)),
        ["normal on [10, 11]"] = (Of(Bell, 10, 11), FarNormal),
        ["Rayleigh on [100, 101]"] = (Of(x => Log(x) - (x * x / 2), 100, 101, isLog: true), x => 1 - Exp(-(x - 100) * (x + 100) / 2)),
        ["logarithm near -1e5"] = (Of(x => -1e5 - (x * x / 2), isLog: true), Phi),
        ["noise of 1e-9"] = (Of(x => -1e7 - (x * x / 2), isLog: true), Phi),
        ["posterior"] = (
            Of(x => (1e5 * Log(x)) - (1e5 * x), 0, isLog: true, range: x => (1e5 * IntervalMath.Log(x)) - (1e5 * x)), WideGamma),
        ["tolerance 1e-2"] = (Of(Bell, tolerance: 1e-2), Phi),
        ["tolerance 1e-5"] = (Of(x => 1 / Sqrt(x * (1 - x)), 0, 1, tolerance: 1e-5), x => Beta(0.5, 0.5, x)),
        ["tolerance 1e-14"] = (Of(Bell, tolerance: 1e-14), Phi),
        ["tolerance 1e-15"] = (Of(x => Exp(-x), 0, tolerance: 1e-15), x => 1 - Exp(-x)),
        ["CDF, normal"] = (Of(Phi, isCdf: true), Phi),
        ["CDF, Cauchy"] = (Of(Cauchy, isCdf: true), Cauchy),
        ["CDF, overflowing"] = (Of(x => Exp(x) / (1 + Exp(x)), isCdf: true), Logistic),
        ["CDF, collapsing"] = (Of(x => 0.5 + (x / (2 * Sqrt(2 + (x * x)))), isCdf: true), x => 0.5 + (x / (2 * Sqrt(2 + (x * x))))),
        ["CDF, truncated"] = (Of(Phi, 1, 2, isCdf: true), x => (Phi(x) - Phi(1)) / (Phi(2) - Phi(1))),
        ["CDF, pole"] = (Of(x => Beta(0.5, 0.5, x), 0, 1, isCdf: true), x => Beta(0.5, 0.5, x)),
        ["CDF, gap"] = (Of(TwoBlocks, 0, 3, isCdf: true), TwoBlocks),
        ["CDF, atom"] = (Of(WithAtom, isCdf: true), WithAtom),
        ["CDF, geometric"] = (Of(Geometric, isCdf: true), Geometric),
        ["CDF, atom at the end"] = (Of(Geometric, 0, isCdf: true, range: x => x.High < 0 ? 0 : new Interval(0, 1)), Geometric),
        ["CDF, far and narrow"] = (Of(x => Phi((x - 1e6) / 0.01), isCdf: true), x => Phi((x - 1e6) / 0.01)),
        ["CDF, logarithm"] = (Of(x => -Exp(-x), isCdf: true, isLog: true), x => Exp(-Exp(-x))),
        ["CDF, logarithm on [10, 11]"] = (Of(x => -Phi(-x), 10, 11, isCdf: true, isLog: true), FarNormal),
    };

    public static Dictionary<string, (Sketch Input, TableFault Fault, string Words)> Faulty() => new()
    {
        ["1/x to infinity"] = (Of(x => 1 / x, 1), TableFault.BadDensity, "no finite integral"),
        ["1/x to 0"] = (Of(x => 1 / x, 0, 1), TableFault.BadDensity, "no finite integral"),
        ["1/x^2 to 0"] = (Of(x => 1 / (x * x), 0, 1), TableFault.BadDensity, "no finite integral"),
        ["1/x inside"] = (Of(x => 1 / Abs(x - 0.3), 0, 1), TableFault.BadDensity, "no finite integral"),
        ["1/x until it overflows"] = (Of(x => x / (1 + (x * x)), 0), TableFault.BadDensity, "no finite integral"),
        ["constant"] = (Of(_ => 1), TableFault.BadDensity, "no finite integral"),
        ["growing"] = (Of(x => Exp(-x)), TableFault.BadDensity, "no finite integral"),
        ["growing logarithm"] = (Of(x => -x, isLog: true), TableFault.BadDensity, "no finite integral"),
        ["negative"] = (Of(Sin, 0, 4), TableFault.BadDensity, "negative"),
        ["negative half"] = (Of(x => x * Bell(x)), TableFault.BadDensity, "negative"),
        ["NaN half"] = (Of(x => Pow(x, 0.3) * Exp(-x)), TableFault.BadDensity, "NaN"),
        ["NaN inside"] = (Of(x => x is > 0.5 and < 0.6 ? double.NaN : Bell(x)), TableFault.BadDensity, "NaN"),
        ["zero"] = (Of(_ => 0, range: _ => 0), TableFault.BadDensity, "0 everywhere"),
        ["hidden"] = (Of(x => Bell((x - 1234567) / 0.01)), TableFault.OutOfReach, "Center"),
        ["too heavy"] = (Of(x => Pow(x, -1.01), 1), TableFault.OutOfReach, "too heavy"),
        ["too narrow"] = (Of(x => Bell(x - 1e16), center: 1e16), TableFault.OutOfReach, "too narrow"),
        ["underflow"] = (Of(Bell, 38, 39), TableFault.OutOfReach, "IsLog"),
        ["too noisy"] = (Of(x => -1e11 - (x * x / 2), isLog: true), TableFault.OutOfReach, "Raise Tolerance"),
        ["too many rows"] = (Of(x => Floor(x * 1e5) / 1e5, 0, 1, isCdf: true), TableFault.OutOfReach, "65536 rows"),
        ["a density as CDF"] = (Of(Bell, isCdf: true), TableFault.BadDensity, "falls"),
        ["a survival function as CDF"] = (Of(x => Exp(-x), 0, Infinity, isCdf: true), TableFault.BadDensity, "falls"),
        ["CDF with a dip"] = (Of(x => x + (0.01 * Sin(200 * x)), 0, 1, isCdf: true), TableFault.BadDensity, "falls"),
        ["CDF without a top"] = (Of(x => x, 0, isCdf: true), TableFault.BadDensity, "level off"),
        ["CDF without digits"] = (Of(Phi, 10, 11, isCdf: true), TableFault.OutOfReach, "Give the density"),
    };

    private static double Bell(double x) => Exp(-x * x / 2);

    private static Interval Bell(Interval x) => IntervalMath.Exp(-x * x / 2);

    private static double Phi(double x) => SpecialFunctions.Erfc(-x / Sqrt(2)) / 2;

    private static double FarNormal(double x) => (Phi(-10) - Phi(-x)) / (Phi(-10) - Phi(-11));

    private static double Cauchy(double x) => 0.5 + (Atan(x) / PI);

    private static double Logistic(double x) => 1 / (1 + Exp(-x));

    private static double TwoBlocks(double x) => (Min(x, 1) + Max(x - 2, 0)) / 2;

    private static double WithAtom(double x) => (0.75 * Phi(x)) + (x >= 0.3 ? 0.25 : 0);

    private static double Geometric(double x) => x < 0 ? 0 : 1 - Pow(0.5, Floor(x) + 1);

    // Math.NET reads an argument below 1e-15 as 0, where the first term of the series is exact enough.
    private static double Gamma(double shape, double x) => x < 1e-14 ? Pow(x, shape) / SpecialFunctions.Gamma(shape + 1) : SpecialFunctions.GammaLowerRegularized(shape, x);

    private static double Beta(double a, double b, double x) => x > 0.5 ? 1 - Beta(b, a, 1 - x) : SpecialFunctions.BetaRegularized(a, b, x);

    // Temme's uniform expansion for shape 100001 and rate 1e5. The terms left out are below 1e-13.
    private static double WideGamma(double x)
    {
        const double Shape = 100001;
        double d = ((1e5 * x) - Shape) / Shape, eta = d * Sqrt(2 * Enumerable.Range(0, 12).Sum(k => Pow(-d, k) / (k + 2)));
        double terms = (-1.0 / 3) + (eta / 12) - (2 * eta * eta / 135) + (eta * eta * eta / 864) - (((1.0 / 540) + (eta / 288)) / Shape);
        return Phi(eta * Sqrt(Shape)) - (Bell(eta * Sqrt(Shape)) / Sqrt(2 * PI * Shape) * terms);
    }

    private static double Spiked(double x, double background, double height)
    {
        double mass = height * 1e-7 * Sqrt(2 * PI);
        return (background + (mass * Phi((x - 0.637) / 1e-7))) / (1 + mass);
    }
}
