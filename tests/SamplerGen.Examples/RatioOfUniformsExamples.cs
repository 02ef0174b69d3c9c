namespace SamplerGen.Examples;

/// <summary>Gamma with shape 3, in a box given to eight digits.</summary>
[RatioOfUniforms(nameof(Density), UMax = 0.7357589, VMin = 0, VMax = 2.1653645)]
[Support(0, double.PositiveInfinity)]
public partial class ThirdArrival
{
    static double Density(double x) => x * x * Math.Exp(-x);
}

/// <summary>A normal from its log density, in a box that is found.</summary>
[RatioOfUniforms(nameof(LogHeight), IsLog = true)]
public partial class GaugeReading(double mean, double deviation)
{
    double LogHeight(double x) => -(x - mean) * (x - mean) / (2 * deviation * deviation);
}
