namespace SamplerGen.CompilerServices;

public static partial class ScalarMath
{
    /// <summary>ψ(x), the derivative of <see cref="SpecialMath.LogGamma"/>: ∓∞ at ±0, and NaN at the negative integers.</summary>
    public static double Digamma(double x) => SpecialMath.Digamma(x);

    /// <summary>ψ′(x), the derivative of <see cref="Digamma"/>: +∞ at 0 and at the negative integers.</summary>
    public static double Trigamma(double x) => SpecialMath.Trigamma(x);
}
