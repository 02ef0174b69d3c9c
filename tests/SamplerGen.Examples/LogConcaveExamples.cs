namespace SamplerGen.Examples;

/// <summary>Gamma with shape 1.3 and rate 5.6, from a table that the generator computes.</summary>
[LogConcave(nameof(LogDensity))]
[Support(0, double.PositiveInfinity)]
public partial class TangentGamma
{
    static double LogDensity(double x) => 0.3 * Math.Log(x) - 5.6 * x;
}

/// <summary>Poisson, from a table that is built at first use.</summary>
[LogConcave(nameof(LogMass))]
public partial class TangentPoisson(double mean)
{
    double LogMass(int k) => k * Math.Log(mean) - SpecialMath.LogGamma(k + 1.0);
}
