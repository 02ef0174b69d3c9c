namespace SamplerGen.Tests.Tangent;

/// <summary>Any function, which the generator cannot read: no slopes and no intervals.</summary>
[LogConcave(nameof(LogDensity))]
[Support(MinFrom = nameof(Min), MaxFrom = nameof(Max))]
internal sealed partial class OpaqueCurve(Func<double, double> f, double min = double.NegativeInfinity, double max = double.PositiveInfinity)
{
    private double Min => min;

    private double Max => max;

    private double LogDensity(double x) => f(x);
}

[LogConcave(nameof(LogMass))]
[Support(MinFrom = nameof(Min), MaxFrom = nameof(Max))]
internal sealed partial class OpaqueCount(Func<double, double> f, double min = 0, double max = double.PositiveInfinity)
{
    private double Min => min;

    private double Max => max;

    private double LogMass(int k) => f(k);
}

[LogConcave(nameof(LogMass))]
internal sealed partial class LongGeometric(double rate)
{
    private double LogMass(long k) => -rate * k;
}

[LogConcave(nameof(LogMass))]
internal sealed partial class ReadablePoisson(double mean)
{
    private double LogMass(int k) => (k * Math.Log(mean)) - mean - SpecialMath.LogGamma(k + 1.0);
}

[LogConcave(nameof(LogDensity))]
internal sealed partial class ReadablePower(double center, double scale, double power)
{
    private double LogDensity(double x) => -Math.Pow(Math.Abs((x - center) / scale), power) / power;
}

[LogConcave(nameof(LogDensity))]
internal sealed partial class ReadableGamma(double shape)
{
    private double LogDensity(double x) => ((shape - 1) * Math.Log(x)) - x;
}

/// <summary>A normal density plus a bump of this place, width and height.</summary>
[LogConcave(nameof(LogDensity))]
internal sealed partial class ReadableBump(double place, double width, double height)
{
    private double LogDensity(double x) => Math.Log(Math.Exp(-x * x / 2) + (height * Math.Exp(-Math.Pow((x - place) / width, 2))));
}

[LogConcave(nameof(LogDensity))]
internal sealed partial class ReadableFisher(double m, double n)
{
    private double LogDensity(double z) => (m * z) - ((m + n) / 2 * Math.Log((m * Math.Exp(2 * z)) + n));
}

/// <summary>A normal density that underflows to zero nearly everywhere.</summary>
[LogConcave(nameof(LogDensity))]
internal sealed partial class ReadableIsland(double center, double scale)
{
    private double LogDensity(double x) => Math.Log(Math.Exp(-Math.Pow((x - center) / scale, 2) / 2));
}
