namespace SamplerGen.Examples;

/// <summary>Gamma(1.3, rate 5.6) from its density alone, with a table that the compiler makes.</summary>
[NumericalInversion(nameof(Density))]
[Support(0, double.PositiveInfinity)]
public partial class TabulatedRepairTime
{
    static double Density(double x) => Math.Pow(x, 0.3) * Math.Exp(-5.6 * x);
}

/// <summary>Two normal humps, with a table that is made at first use.</summary>
[NumericalInversion(nameof(Density))]
public partial class TwoHumps(double distance)
{
    double Density(double x) => Math.Exp(-x * x / 2) + Math.Exp(-(x - distance) * (x - distance) / 2);
}
