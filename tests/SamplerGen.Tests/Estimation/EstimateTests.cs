using System.Text.Json;
using SamplerGen.Distributions;
using SamplerGen.Tests.Support;
using Xunit.Sdk;

namespace SamplerGen.Tests.Estimation;

/// <summary>The figures of an estimate.</summary>
public class EstimateTests
{
    private static readonly EstimateOptions OneThread = new() { Threads = 1 };

    [Theory]
    [InlineData(2)]
    [InlineData(65)]
    [InlineData(200_003)]
    public void The_mean_and_error_are_those_of_the_values(int count)
    {
        var seen = new List<double>();
        double Keep(double x)
        {
            seen.Add(x);
            return x;
        }

        Estimate estimate = MonteCarlo.Estimate(new Exponential(2), Keep, count, 1, OneThread);

        double mean = seen.Average();
        Assert.Equal(count, estimate.Count);
        Assert.Equal(count, seen.Distinct().Count());
        Assert.Equal(mean, estimate.Mean, 1e-13);
        Assert.Equal(Math.Sqrt(seen.Sum(x => (x - mean) * (x - mean)) / (count - 1) / count), estimate.StandardError, 1e-13);
    }

    [Fact]
    public void Intervals_cover_the_truth_as_often_as_they_say()
    {
        Covers(0.95, seed => MonteCarlo.Estimate(new Exponential(2), x => x, 5000, seed), truth: 0.5);
        Covers(0.95, seed => MonteCarlo.Estimate(rng => rng.NextUniform() < 0.3 ? 1 : 0, 2000, seed), truth: 0.3);
        Covers(0.95, seed => MonteCarlo.Estimate(new Normal(1, 2), x => x, 3, seed), truth: 1);
        Covers(0.95, seed => MonteCarlo.Estimate(new Normal(1, 2), x => x, long.MaxValue, seed, new() { TargetStandardError = 0.04 }), truth: 1);
    }

    [Fact]
    public void A_biased_estimate_does_not_cover_the_truth() =>
        Assert.Throws<TrueException>(() => Covers(0.95, seed => MonteCarlo.Estimate(new Exponential(2.03), x => x, 5000, seed), truth: 0.5));

    [Theory]
    [InlineData(1e9, 1)]
    [InlineData(0, 1e-200)]
    [InlineData(0, 1e200)]
    public void Shifting_or_scaling_f_shifts_or_scales_the_estimate(double shift, double scale)
    {
        Estimate plain = MonteCarlo.Estimate(new Normal(0, 1), x => x, 10_000_000, 5);
        Estimate moved = MonteCarlo.Estimate(new Normal(0, 1), x => shift + (scale * x), 10_000_000, 5);

        // Doubles near 1e9 are 1.2e-7 apart.
        Assert.Equal(plain.Mean, (moved.Mean - shift) / scale, 1.2e-7);
        Assert.Equal(1, moved.StandardError / scale / plain.StandardError, 1e-9);
    }

    [Fact]
    public void A_constant_has_no_error() => Assert.Equal(new Estimate(0.1, 0, 100_000), MonteCarlo.Estimate(_ => 0.1, 100_000, 1));

    // From mpmath's incomplete beta function.
    [Theory]
    [InlineData(0.95, 2, 12.70620473617)]
    [InlineData(0.95, 3, 4.302652729749)]
    [InlineData(0.99, 4, 5.840909309733)]
    [InlineData(0.5, 5, 0.7406970841127)]
    [InlineData(0.95, 31, 2.042272456301)]
    [InlineData(0.999999, 6, 28.47847346282)]
    [InlineData(0.95, 2000, 1.961151420171)]
    [InlineData(0.95, 2001, 1.961150826099)]
    [InlineData(0.999999, 2001, 4.906922365427)]
    [InlineData(0.9, 100001, 1.644868864785)]
    public void The_interval_is_Students(double level, long count, double t)
    {
        (double lower, double upper) = new Estimate(10, 2, count).ConfidenceInterval(level);

        Assert.Equal(10 - (2 * t), lower, 1e-9 * t);
        Assert.Equal(10 + (2 * t), upper, 1e-9 * t);
    }

    [Theory]
    [InlineData(0)]
    [InlineData(95)]
    [InlineData(double.NaN)]
    public void A_level_outside_0_to_1_is_refused(double level) =>
        Assert.Throws<ArgumentOutOfRangeException>(nameof(level), () => new Estimate(0, 1, 10).ConfidenceInterval(level));

    [Fact]
    public void An_estimate_prints_the_digits_that_matter_and_travels_as_JSON()
    {
        var estimate = new Estimate(Math.PI, 0.001642, 1_000_000);

        Assert.Equal("3.1416 ± 0.0016 (n = 1,000,000)", estimate.ToString());
        Assert.Equal("3.40 ± 0.10 (n = 10)", new Estimate(3.4, 0.1001, 10).ToString());
        Assert.Equal("1.23E-20 ± 4.6E-21 (n = 10)", new Estimate(1.234e-20, 4.56e-21, 10).ToString());
        Assert.Equal(estimate, JsonSerializer.Deserialize<Estimate>(JsonSerializer.Serialize(estimate)));
    }

    private static void Covers(double level, Func<long, Estimate> estimate, double truth)
    {
        const int Seeds = 2000;
        int covered = Enumerable.Range(0, Seeds).Select(seed => estimate(seed).ConfidenceInterval(level)).Count(range => range.Lower <= truth && truth <= range.Upper);
        Fit.IsNear(level, (double)covered / Seeds, Math.Sqrt(level * (1 - level) / Seeds));
    }
}
