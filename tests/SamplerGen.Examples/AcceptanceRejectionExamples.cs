namespace SamplerGen.Examples;

/// <summary>Gamma with shape 1.3 and rate 5.6, under an exponential with rate 4.</summary>
[AcceptanceRejection(nameof(Density),
    Envelope = nameof(Envelope), EnvelopeInverseCdf = nameof(EnvelopeInverseCdf), C = 1.2)]
[Support(0, double.PositiveInfinity)]
public partial class RepairTime
{
    const double Shape = 1.3, Rate = 5.6;

    static double Density(double x) =>
        Math.Pow(Rate, Shape) * Math.Pow(x, Shape - 1) * Math.Exp(-Rate * x) / SpecialMath.Gamma(Shape);
    static double Envelope(double x) => 4 * Math.Exp(-4 * x);
    static double EnvelopeInverseCdf(double u) => -Math.Log(u) / 4;
}

/// <summary>Beta(2, 2), with a C that touches the density.</summary>
[AcceptanceRejection(nameof(Density), Envelope = nameof(Flat), EnvelopeInverseCdf = nameof(Identity), C = 1.5)]
[Support(0, 1)]
public partial class BetaTwoTwo
{
    static double Density(double x) => 6 * x * (1 - x);
    static double Flat(double x) => 1;
    static double Identity(double u) => u;
}

/// <summary>Beta(2, 2), with twice the C that it needs: right, but slow.</summary>
[AcceptanceRejection(nameof(Density), Envelope = nameof(Flat), EnvelopeInverseCdf = nameof(Identity), C = 3)]
[Support(0, 1)]
public partial class WastefulBetaTwoTwo
{
    static double Density(double x) => 6 * x * (1 - x);
    static double Flat(double x) => 1;
    static double Identity(double u) => u;
}

/// <summary>Beta(2, 2) without its constant, so that C is below 1.</summary>
[AcceptanceRejection(nameof(Density), Envelope = nameof(Flat), EnvelopeInverseCdf = nameof(Identity), C = 0.25)]
[Support(0, 1)]
public partial class UnnormalisedBetaTwoTwo
{
    static double Density(double x) => x * (1 - x);
    static double Flat(double x) => 1;
    static double Identity(double u) => u;
}

/// <summary>Beta(2, 6). C is the density at the mode, 1/6.</summary>
[AcceptanceRejection(nameof(Density), Envelope = nameof(Flat), EnvelopeInverseCdf = nameof(Identity), C = 7 * 3125 / 7776.0)]
[Support(0, 1)]
public partial class BetaTwoSix
{
    static double Density(double x) => 42 * x * Math.Pow(1 - x, 5);
    static double Flat(double x) => 1;
    static double Identity(double u) => u;
}

/// <summary>A flat density with a spike that is too narrow for a grid to find.</summary>
[AcceptanceRejection(nameof(Density), Envelope = nameof(Flat), EnvelopeInverseCdf = nameof(Identity), C = 2)]
[Support(0, 1)]
public partial class NarrowSpike
{
    static double Density(double x) => 1 + Math.Exp(-Math.Pow((x - 0.7312) / 1e-7, 2));
    static double Flat(double x) => 1;
    static double Identity(double u) => u;
}

/// <summary>The standard normal, under a Cauchy. C is √(2π/e).</summary>
[AcceptanceRejection(nameof(Density),
    Envelope = nameof(Cauchy), EnvelopeInverseCdf = nameof(CauchyInverseCdf), C = 1.5203469011)]
public partial class NormalFromCauchy
{
    static double Density(double x) => Math.Exp(-x * x / 2) / Math.Sqrt(2 * Math.PI);
    static double Cauchy(double x) => 1 / (Math.PI * (1 + x * x));
    static double CauchyInverseCdf(double u) => Math.Tan(Math.PI * (u - 0.5));
}

/// <summary>The standard normal, under a Laplace. C is √(2e/π).</summary>
[AcceptanceRejection(nameof(Density),
    Envelope = nameof(Laplace), EnvelopeInverseCdf = nameof(LaplaceInverseCdf), C = 1.3154892470)]
public partial class NormalFromLaplace
{
    static double Density(double x) => Math.Exp(-x * x / 2) / Math.Sqrt(2 * Math.PI);
    static double Laplace(double x) => Math.Exp(-Math.Abs(x)) / 2;
    static double LaplaceInverseCdf(double u) => u < 0.5 ? Math.Log(2 * u) : -Math.Log(2 * (1 - u));
}

/// <summary>The exponential power distribution with α ≥ 1, under the Laplace that fits it best.</summary>
[AcceptanceRejection(nameof(Density),
    Envelope = nameof(Laplace), EnvelopeInverseCdf = nameof(LaplaceInverseCdf), CFrom = nameof(Bound))]
public partial class PowerNoise(double alpha)
{
    double Rate => Math.Pow(alpha, 1 / alpha);

    // The ratio of density to envelope peaks at |x| = 1 / Rate.
    double Bound => Math.Exp(1 - 1 / alpha) / (Rate * SpecialMath.Gamma(1 + 1 / alpha));

    double Density(double x) => Math.Exp(-Math.Pow(Math.Abs(x), alpha)) / (2 * SpecialMath.Gamma(1 + 1 / alpha));
    double Laplace(double x) => Rate / 2 * Math.Exp(-Rate * Math.Abs(x));

    double LaplaceInverseCdf(double u)
    {
        if (u < 0.5)
        {
            return Math.Log(2 * u) / Rate;
        }

        return -Math.Log(2 * (1 - u)) / Rate;
    }
}

/// <summary>Poisson(4), under a geometric with p = 0.2. C is the ratio at 4 and 5, rounded up.</summary>
[AcceptanceRejection(nameof(Mass),
    Envelope = nameof(Geometric), EnvelopeInverseCdf = nameof(GeometricInverseCdf), C = 2.38484882)]
public partial class Arrivals
{
    const double Mean = 4, P = 0.2;

    static double Mass(int k) => Math.Exp(k * Math.Log(Mean) - Mean - SpecialMath.LogFactorial(k));
    static double Geometric(int k) => P * Math.Pow(1 - P, k);
    static int GeometricInverseCdf(double u) => (int)Math.Floor(Math.Log(u) / Math.Log(1 - P));
}
