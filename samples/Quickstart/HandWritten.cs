using SamplerGen;

namespace Quickstart;

/// <summary>The same formulas in the loops that a careful user would write: System.Random, System.Math, constants worked out once.</summary>
internal static class HandWritten
{
    public static void Pareto(Random random, Span<double> values, double shape, double scale)
    {
        double exponent = -1 / shape;
        foreach (ref double value in values)
        {
            value = scale * Math.Pow(1 - random.NextDouble(), exponent);
        }
    }

    /// <summary>Gamma(1.3, rate 5.6) under 1.2 times the density of Exponential(4).</summary>
    public static void Gamma(Random random, Span<double> values)
    {
        const double Shape = 1.3, Rate = 5.6, EnvelopeRate = 4, C = 1.2;
        double factor = Math.Pow(Rate, Shape) / SpecialMath.Gamma(Shape);
        foreach (ref double value in values)
        {
            double x;
            do
            {
                x = Math.Log(1 - random.NextDouble()) * (-1 / EnvelopeRate);
            }
            while (random.NextDouble() * (C * EnvelopeRate) * Math.Exp(-EnvelopeRate * x) > factor * Math.Pow(x, Shape - 1) * Math.Exp(-Rate * x));
            value = x;
        }
    }

    public static void BetaTwoTwo(Random random, Span<double> values)
    {
        foreach (ref double value in values)
        {
            double x;
            do
            {
                x = random.NextDouble();
            }
            while (random.NextDouble() > 4 * x * (1 - x));
            value = x;
        }
    }
}
