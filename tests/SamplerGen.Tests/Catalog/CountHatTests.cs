using SamplerGen.Distributions;
using Net = MathNet.Numerics.Distributions;

namespace SamplerGen.Tests.Catalog;

/// <summary>A hat or squeeze that is off by a part in a thousand would pass a test of fit, so both are checked against the masses.</summary>
public class CountHatTests
{
    private static readonly double[] Variances = [.. Enumerable.Range(0, 40).Select(i => CountHat.LeastVariance + (0.31 * i)), 50.5, 100, 333.3, 1e3, 1e4, 1e6];

    [Fact]
    public void It_holds_for_Poisson_masses() => Assert.All(Variances, mean => Assert.True(Holds(mean, mean, k => Net.Poisson.PMFLn(mean, k))));

    [Theory]
    [InlineData(0.02)]
    [InlineData(0.2)]
    [InlineData(0.5)]
    public void It_holds_for_binomial_masses(double p) => Assert.All(Variances, variance =>
    {
        int n = (int)Math.Ceiling(variance / (p * (1 - p)));
        Assert.True(Holds(n * p, n * p * (1 - p), k => Net.Binomial.PMFLn(p, n, k)));
    });

    [Theory]
    [InlineData(0.5, 0.5)]
    [InlineData(0.5, 0.05)]
    [InlineData(0.3, 0.2)]
    [InlineData(0.05, 0.05)]
    public void It_holds_for_hypergeometric_masses(double row, double column) => Assert.All(Variances, variance =>
    {
        int total = (int)(variance / (row * (1 - row) * column * (1 - column))), success = (int)Math.Ceiling(row * total), draws = (int)Math.Ceiling(column * total);
        double mean = (double)success * draws / total;
        var peer = new Net.Hypergeometric(total, success, draws);
        Assert.True(Holds(mean, mean * (total - success) / total * (total - draws) / (total - 1), peer.ProbabilityLn));
    });

    [Theory]
    [InlineData(0.02)]
    [InlineData(-0.02)]
    public void It_fails_for_masses_that_are_slightly_off(double error) => Assert.False(Holds(1e4, 1e4, k => Net.Poisson.PMFLn(1e4, k) + error));

    // Between the squeeze, where the height is 0, and the hat, where the second uniform is 1.
    private static bool Holds(double mean, double variance, Func<int, double> logMass)
    {
        const int Steps = 2000;
        var hat = new CountHat(CountMean.Of(mean), variance);
        double squeeze = 0;
        for (double step = 0.5; step > 1e-9; step /= 2)
        {
            hat.Propose(0.5, squeeze + step, out double height);
            squeeze += height == 0 ? step : 0;
        }

        return Enumerable.Range(1, Steps - 1).All(i =>
        {
            long k = hat.Center + hat.Propose((double)i / Steps, 1, out double top);
            hat.Propose((double)i / Steps, squeeze, out double height);
            double mass = k < 0 ? 0 : Math.Exp(logMass((int)k));
            return mass <= top && (height > 0 || mass >= squeeze * top);
        });
    }
}
