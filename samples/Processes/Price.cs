using SamplerGen;
using SamplerGen.Distributions;

namespace Processes;

/// <summary>Geometric Brownian motion, day by day. The drift and the volatility are yearly.</summary>
internal sealed class Price(double start, double drift, double volatility)
{
    private const int TradingDays = 252;

    private readonly Growth daily = new(drift, volatility, years: 1.0 / TradingDays);

    public double ExactMean => start * Math.Exp(drift);

    public double InAYear(Rng rng)
    {
        Span<double> factors = stackalloc double[TradingDays];
        daily.Fill(rng, factors);
        double price = start;
        foreach (double factor in factors)
        {
            price *= factor;
        }

        return price;
    }

    public double ExactChanceBelow(double level) =>
        SpecialMath.NormalCdf((Math.Log(level / start) - drift + volatility * volatility / 2) / volatility);
}

/// <summary>The factor by which a price grows in one step. It is exact for a step of any length.</summary>
[Transformation(nameof(Factor), nameof(Shock))]
internal sealed partial class Growth(double drift, double volatility, double years)
{
    private static readonly Normal Shock = new(mean: 0, stddev: 1);

    private double Factor(double shock) => Math.Exp((drift - volatility * volatility / 2) * years + volatility * Math.Sqrt(years) * shock);
}
