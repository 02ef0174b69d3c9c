using MathNet.Numerics;
using MathNet.Numerics.Distributions;

namespace SamplerGen.Tests.Support;

/// <summary>A distribution as mathematics gives it: its CDF inside its closed support.</summary>
internal sealed record Law(Func<double, double> Cdf, double Min, double Max = double.PositiveInfinity, bool IsDiscrete = false)
{
    public static Law StandardNormal { get; } = new(x => Normal.CDF(0, 1, x), double.NegativeInfinity);

    public static Law BetaTwoTwo { get; } = new(x => x * x * (3 - (2 * x)), 0, 1);

    public static Law Uniform(double min, double max) => new(x => (x - min) / (max - min), min, max);

    public static Law Exponential(double rate) => new(x => 1 - Math.Exp(-rate * x), 0);

    public static Law Pareto(double shape, double scale) => new(x => 1 - Math.Pow(scale / x, shape), scale);

    public static Law Gamma(double shape, double rate) => new(x => SpecialFunctions.GammaLowerRegularized(shape, rate * x), 0);

    public static Law Geometric(double p, int first) => new(k => 1 - Math.Pow(1 - p, k - first + 1), first, IsDiscrete: true);

    public static Law Poisson(double mean) => new(k => SpecialFunctions.GammaUpperRegularized(k + 1, mean), 0, IsDiscrete: true);

    /// <summary>The integers from 0 on, with these probabilities.</summary>
    public static Law Table(params double[] masses) => new(k => masses.Take((int)k + 1).Sum(), 0, masses.Length - 1, IsDiscrete: true);

    /// <summary>This law, given that the value lies between two closed bounds.</summary>
    public Law Truncated(double min, double max)
    {
        double below = CdfAnywhere(IsDiscrete ? min - 1 : min), mass = CdfAnywhere(max) - below;
        return new(x => (Cdf(x) - below) / mass, min, max, IsDiscrete);
    }

    public bool Holds(double x) => double.IsFinite(x) && x >= Min && x <= Max;

    /// <summary>The p-value of a sample, which is 0 if any value is outside the support.</summary>
    public double PValue(double[] values) =>
        !values.All(Holds) ? 0 : IsDiscrete ? Fit.ChiSquared(values, CdfAnywhere) : Fit.KolmogorovSmirnov(values, Cdf);

    private double CdfAnywhere(double x) => x < Min ? 0 : x >= Max ? 1 : Cdf(x);
}
