using SamplerGen.CompilerServices;

namespace SamplerGen;

/// <summary>
/// The functions that densities need and <see cref="Math"/> lacks. They give the same bits on every machine and
/// never throw: an argument outside the domain gives NaN.
/// </summary>
public static partial class SpecialMath
{
    /// <summary>ln(1 + x), accurate also where <paramref name="x"/> is near 0.</summary>
    /// <param name="x">At least −1.</param>
    public static double Log1P(double x) => ScalarMath.Log1P(x);

    /// <summary>exp(x) − 1, accurate also where <paramref name="x"/> is near 0.</summary>
    /// <param name="x">Any number.</param>
    public static double ExpM1(double x) => ScalarMath.ExpM1(x);
}
