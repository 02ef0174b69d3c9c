namespace SamplerGen.Tests.Ratio;

[RatioOfUniforms(nameof(Density))]
[Support(0, double.PositiveInfinity)]
internal sealed partial class RatioGamma(double shape)
{
    private double Density(double x) => Math.Pow(x, shape - 1) * Math.Exp(-x);
}

[RatioOfUniforms(nameof(Density))]
internal sealed partial class RatioMixture(double first, double second, double deviation)
{
    private double Density(double x) => Bump((x - first) / deviation) + Bump((x - second) / deviation);

    private static double Bump(double z) => Math.Exp(-z * z / 2);
}

[RatioOfUniforms(nameof(LogDensity), IsLog = true)]
internal sealed partial class RatioLogNormal(double mean, double deviation, double offset)
{
    private double LogDensity(double x) => offset - (Math.Pow((x - mean) / deviation, 2) / 2);
}

[RatioOfUniforms(nameof(Density))]
internal sealed partial class RatioPowerTail(double power)
{
    private double Density(double x) => Math.Pow(1 + (x * x), -power / 2);
}

[RatioOfUniforms(nameof(Density), UMax = 0.7357589, VMin = 0, VMax = 2.1653645)]
[Support(0, double.PositiveInfinity)]
internal sealed partial class RatioGivenBox(double factor, double rate)
{
    private double Density(double x) => factor * x * x * Math.Exp(-rate * x);
}

/// <summary>A density that the generator cannot read.</summary>
[RatioOfUniforms(nameof(Density))]
[Support(MinFrom = nameof(Min), MaxFrom = nameof(Max))]
internal sealed partial class RatioOpaque(Func<double, double> density, double min = double.NegativeInfinity, double max = double.PositiveInfinity)
{
    private double Min => min;

    private double Max => max;

    private double Density(double x) => density(x);
}
