using Xunit.Sdk;

namespace SamplerGen.Tests.Support;

public class FitTests
{
    // scipy.special.kolmogorov
    [Theory]
    [InlineData(1, 0.26999967)]
    [InlineData(1.36, 0.04948588)]
    [InlineData(2, 0.00067093)]
    public void The_Kolmogorov_tail_is_right(double x, double expected) => Assert.Equal(expected, Fit.KolmogorovTail(x), 1e-8);

    [Fact]
    public void Chi_squared_is_right_for_a_three_sided_die()
    {
        double[] values = [.. Enumerable.Repeat(1.0, 120), .. Enumerable.Repeat(2.0, 90), .. Enumerable.Repeat(3.0, 90)];

        // The statistic is (400 + 100 + 100) / 100, and with two degrees of freedom the tail is exp(−x / 2).
        Assert.Equal(Math.Exp(-3), Fit.ChiSquared(values, DieCdf), 1e-12);
    }

    [Theory]
    [InlineData(0)]
    [InlineData(1.5)]
    [InlineData(4)]
    [InlineData(double.NaN)]
    public void Chi_squared_notices_one_impossible_value(double stray) =>
        Fit.Fails(Fit.ChiSquared(Enumerable.Range(0, 3000).Select(i => 1.0 + (i % 3)).Append(stray), DieCdf));

    [Fact]
    public void Chi_squared_notices_a_value_that_never_comes() => Fit.Fails(Fit.ChiSquared(Enumerable.Repeat(3.0, 3000), DieCdf));

    [Fact]
    public void One_NaN_fails_every_check()
    {
        double[] values = [.. Enumerable.Range(0, 1000).Select(i => (i + 0.5) / 1000), double.NaN];
        Assert.Throws<TrueException>(() => Fit.Passes(Fit.KolmogorovSmirnov(values, x => x)));
        Assert.Throws<TrueException>(() => Fit.HasMean(0.5, values));
    }

    private static double DieCdf(double k) => Math.Clamp(k / 3, 0, 1);
}
