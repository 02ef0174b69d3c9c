namespace SamplerGen.Tests.AliasMethod;

[Discrete(nameof(Mass))]
[Support(MinFrom = nameof(First), MaxFrom = nameof(Last))]
internal sealed partial class Weighted(int first, params double[] weights)
{
    double First => first;

    double Last => first + weights.Length - 1;

    double Mass(int k) => weights[k - first];
}

[Discrete(nameof(Mass))]
internal sealed partial class FairCoins(int n)
{
    double Mass(int k) => 1 / (SpecialMath.Gamma(k + 1) * SpecialMath.Gamma(n - k + 1));
}

[Discrete(nameof(Mass))]
[Support(1, 6)]
internal sealed partial class LoadedDie
{
    static double Mass(int k) => k;
}

[Discrete(nameof(Mass))]
internal sealed partial class PlainPoisson(double mean)
{
    double Mass(int k) => Math.Pow(mean, k) / SpecialMath.Gamma(k + 1);
}

[Discrete(nameof(LogMass), IsLog = true)]
internal sealed partial class LogPoisson(double mean)
{
    double LogMass(long k) => (k * Math.Log(mean)) - SpecialMath.LogGamma(k + 1.0);
}

[Discrete(nameof(Mass))]
[Support(1, double.PositiveInfinity)]
internal sealed partial class LongZipf(double s)
{
    double Mass(long k) => Math.Pow(k, -s);
}

[Discrete(nameof(Mass))]
internal sealed partial class ShiftedIntZipf(double s)
{
    double Mass(int k) => Math.Pow(k + 1, -s);
}

[Discrete(nameof(LogMass), IsLog = true)]
[Support(1, double.PositiveInfinity)]
internal sealed partial class YuleSimon(double rho)
{
    double LogMass(long k) => SpecialMath.LogBeta(k, rho + 1);
}

[Discrete(nameof(LogMass), IsLog = true)]
[Support(1, double.PositiveInfinity)]
internal sealed partial class YuleSimonByGammas(double rho)
{
    double LogMass(int k) => SpecialMath.LogGamma(k) - SpecialMath.LogGamma(k + rho + 1);
}

[Discrete(nameof(Mass))]
[Support(double.NegativeInfinity, double.PositiveInfinity)]
internal sealed partial class TwoPeaks(double far)
{
    double Mass(long k) => Math.Exp(-Math.Abs((double)k)) + Math.Exp(-Math.Abs(k - far));
}

[Discrete(nameof(Mass))]
internal sealed partial class Lattice(int period, double rate)
{
    double Mass(int k) => k % period == 0 ? Math.Exp(-rate * k) : 0;
}

[Discrete(nameof(Mass))]
[Support(1, double.PositiveInfinity)]
internal sealed partial class OverflowingSquare(double scale)
{
    double Mass(int k) => scale / (k * k);
}

[Discrete(nameof(Mass))]
[Support(MinFrom = nameof(min), MaxFrom = nameof(max))]
internal sealed partial class OpaqueMass(Func<long, double> mass, double min = 0, double max = double.PositiveInfinity)
{
    readonly double min = min, max = max;

    double Mass(long k) => mass(k);
}

[Discrete(nameof(LogMass), IsLog = true)]
internal sealed partial class OpaqueLogMass(Func<long, double> logMass)
{
    double LogMass(long k) => logMass(k);
}
