namespace SamplerGen.Tests.Special;

/// <summary>The scalar functions by name. Those of one argument ignore the second.</summary>
internal static class SpecialFunctions
{
    public static double Evaluate(string name, double x, double y = 0) => name switch
    {
        "Gamma" => SpecialMath.Gamma(x),
        "LogGamma" => SpecialMath.LogGamma(x),
        "LogFactorial" => SpecialMath.LogFactorial(x),
        "Beta" => SpecialMath.Beta(x, y),
        "LogBeta" => SpecialMath.LogBeta(x, y),
        "Erf" => SpecialMath.Erf(x),
        "Erfc" => SpecialMath.Erfc(x),
        "NormalCdf" => SpecialMath.NormalCdf(x),
        "NormalQuantile" => SpecialMath.NormalQuantile(x),
        "Log1P" => SpecialMath.Log1P(x),
        "ExpM1" => SpecialMath.ExpM1(x),
        "Digamma" => SpecialMath.Digamma(x),
        "Trigamma" => SpecialMath.Trigamma(x),
        _ => throw new ArgumentOutOfRangeException(nameof(name), name, "No such function."),
    };

    /// <summary>The same bits, with all NaNs taken as one.</summary>
    public static bool Same(double expected, double actual) =>
        double.IsNaN(expected) ? double.IsNaN(actual) : BitConverter.DoubleToInt64Bits(expected) == BitConverter.DoubleToInt64Bits(actual);
}
