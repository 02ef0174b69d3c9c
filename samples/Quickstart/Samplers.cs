using SamplerGen;

namespace Quickstart;

/// <summary>Pareto, from its inverse CDF.</summary>
[InverseTransform(nameof(InverseCdf))]
internal sealed partial class ClaimSize(double shape, double scale)
{
    private double InverseCdf(double u) => scale * Math.Pow(1 - u, -1 / shape);
}

/// <summary>Gamma, by rejection from an exponential.</summary>
[AcceptanceRejection(nameof(Density), Envelope = nameof(Envelope), EnvelopeInverseCdf = nameof(EnvelopeInverseCdf), C = C)]
[Support(0, double.PositiveInfinity)]
internal sealed partial class RepairTime
{
    public const double Shape = 1.3, Rate = 5.6, C = 1.2;

    private static double Density(double x) =>
        Math.Pow(Rate, Shape) * Math.Pow(x, Shape - 1) * Math.Exp(-Rate * x) / SpecialMath.Gamma(Shape);

    private static double Envelope(double x) => 4 * Math.Exp(-4 * x);

    private static double EnvelopeInverseCdf(double u) => -Math.Log(u) / 4;
}

/// <summary>Beta(2, 2), by rejection from a uniform.</summary>
[AcceptanceRejection(nameof(Density), Envelope = nameof(Envelope), EnvelopeInverseCdf = nameof(EnvelopeInverseCdf), C = C)]
[Support(0, 1)]
internal sealed partial class BetaTwoTwo
{
    public const double C = 1.5;

    private static double Density(double x) => 6 * x * (1 - x);

    private static double Envelope(double x) => 1;

    private static double EnvelopeInverseCdf(double u) => u;
}
