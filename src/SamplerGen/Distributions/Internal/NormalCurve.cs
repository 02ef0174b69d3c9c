using SamplerGen.CompilerServices;

namespace SamplerGen.Distributions;

/// <summary>The normal density, for the distributions that are built on it.</summary>
internal static class NormalCurve
{
    public const double LogSqrtTwoPi = 0.9189385332046728;

    public static double LogDensity(double mean, double stddev, double x) =>
        stddev == 0 ? GammaMath.LogPointMass(mean, x) : StandardNormal.LogDensity(Distance(mean, x, stddev)) - ScalarMath.Log(stddev);

    /// <summary>(to − from) / unit, also where the difference overflows.</summary>
    public static double Distance(double from, double to, double unit) =>
        double.IsFinite(to - from) ? (to - from) / unit : ((to / 2) - (from / 2)) / unit * 2;
}
