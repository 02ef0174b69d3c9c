using System.Globalization;
using System.Text.RegularExpressions;
using static SamplerGen.Samples.Tests.Printed;

namespace SamplerGen.Samples.Tests;

/// <summary>Runs each sample. The answers that have no short formula come from scripts/samples_reference.py.</summary>
public class SampleTests
{
    [Fact]
    public async Task Quickstart_prints_histograms_means_and_acceptance_rates()
    {
        string output = (await Sample.RunAsync("Quickstart")).Output;

        // Pareto, gamma and beta, a million values each. A mean is printed to four decimals.
        (double Mean, double Variance)[] moments = [(3, 3), (1.3 / 5.6, 1.3 / (5.6 * 5.6)), (0.5, 0.05)];
        double[][] means = All(output, $@"mean +{Number} \(exact {Number}\)");
        Assert.Equal(moments.Length, means.Length);
        foreach (((double mean, double variance), double[] printed) in moments.Zip(means))
        {
            Assert.Equal(mean, printed[0], (4 * Math.Sqrt(variance / 1e6)) + 5e-5);
            Assert.Equal(mean, printed[1], 5e-5);
        }

        Assert.Collection(
            All(output, $"acceptance +{Number}"),
            gamma => Assert.Equal(1 / 1.2, gamma[0], 0.002),
            beta => Assert.Equal(1 / 1.5, beta[0], 0.002));
        Assert.Equal(100 * (1 - Math.Pow(2 / 2.4, 3)), One(output, $@"2\.0 to 2\.4 +{Number}% #")[0], 0.25);
        Assert.Equal(3, All(output, $@"ns a value +{Number} \(hand-written loop {Number}").Length);
    }

    [Fact]
    public async Task Estimation_errors_fall_as_one_over_root_n_and_reach_a_target()
    {
        const double Keister = 1.13532399101249, KeisterDeviation = 7.60957223761716;
        Sample sample = await Sample.RunAsync("Estimation");

        foreach ((string name, double truth, double deviation) in new[] { ("Pi", Math.PI, Math.Sqrt(Math.PI * (4 - Math.PI))), ("Integral", Keister, KeisterDeviation) })
        {
            for (int count = 100; count <= 100_000; count *= 10)
            {
                string label = string.Create(CultureInfo.InvariantCulture, $"{name} from {count:N0}");
                double expected = deviation / Math.Sqrt(count);
                Assert.Equal(count, AssertEstimate(sample.Output, label, truth, resolution: 8 * expected).Count);

                // The root mean square of 100 normal errors has a relative deviation of 1 / √200.
                double measured = One(sample.Output, $@"{label}: .*\n +RMS error over 100 seeds: {Number}")[0];
                Assert.Equal(expected, measured, 4 * expected / Math.Sqrt(200));
            }
        }

        (double error, double drawn) = AssertEstimate(sample.Output, "Integral to a standard error of 0.001", Keister, resolution: 0.008);
        Assert.InRange(error, 0, 0.001);
        Assert.Equal(1, drawn / Math.Pow(KeisterDeviation / 0.001, 2), 0.01);
        double[] reported = [.. All(sample.Progress, $@"so far .*\(n = {Number}\)").Select(report => report[0])];
        Assert.Equal(reported.Order(), reported);
        Assert.Equal(drawn, reported[^1]);
    }

    [Fact]
    public async Task Processes_agree_with_their_exact_laws()
    {
        string output = (await Sample.RunAsync("Processes")).Output;

        (string Label, double Truth, double Resolution)[] laws =
        [
            ("Calls in a shift", 24, 0.1),
            ("Chance of 30 calls or more", 0.13212358467, 0.006),
            ("Wait in an M/M/1 queue", 4, 0.12),
            ("Price in a year", 107.25081812542, 0.7),
            ("Chance of a loss", 0.43841065865, 0.013),
            ("Chance that the signal arrives", 0.47674121011, 0.004),
        ];
        Assert.All(laws, law => AssertEstimate(output, law.Label, law.Truth, law.Resolution));
    }

    [Fact]
    public async Task MarkovChains_agree_with_a_transfer_matrix_and_with_quadrature()
    {
        string output = (await Sample.RunAsync("MarkovChains")).Output;

        AssertEstimate(output, "Defective chips", 4.67631613774, resolution: 0.05);
        AssertEstimate(output, "Chance of a flawless wafer", 0.04264878161, resolution: 0.002);
        AssertEstimate(output, "Posterior mean", 1.39988567271, resolution: 0.01);
        foreach ((double share, double quantile) in new[] { (0.05, 0.349652517), (0.5, 1.393517366), (0.95, 2.467269233) })
        {
            AssertEstimate(output, string.Create(CultureInfo.InvariantCulture, $"Share below {quantile:F4}"), share, resolution: 0.006);
        }
    }

    [Fact]
    public async Task Optimisation_finds_the_lowest_of_many_minima()
    {
        string output = (await Sample.RunAsync("Optimisation")).Output;

        Assert.Contains("deepest valley: 24 of 24", output, StringComparison.Ordinal);
        double[] lowest = [1.3, -2.1, 0.7, 3.4, -1.6];
        for (int i = 0; i < lowest.Length; i++)
        {
            AssertEstimate(output, $"x{i + 1}", lowest[i], resolution: 0.005);
        }

        // The next lowest minima are near 1.
        AssertEstimate(output, "Value there", 0, resolution: 0.1);
    }

    [Fact]
    public async Task Cluster_gives_the_bits_of_one_process_even_when_a_silo_stops()
    {
        Sample sample = await Sample.RunAsync("Cluster");

        // 2 plus the integral of (2 / x)³ from 2 to 10.
        foreach (string run in new[] { "One process", "Three silos", "Silo-3 stopped midway" })
        {
            Assert.Equal(200_000_000, AssertEstimate(sample.Output, run, 2.96, resolution: 0.001).Count);
        }

        string[] bits = [.. Regex.Matches(sample.Output, "bits: [0-9A-F]{16} [0-9A-F]{16}").Select(match => match.Value)];
        Assert.Equal([bits[0], bits[0], bits[0]], bits);

        // Every silo worked in both runs. In the second, silo-3 lost work that was then retried.
        double[][] runs = All(sample.Output, @"batches: (\d+) on silo-1, (\d+) on silo-2, (\d+) on silo-3; retries: (\d+)");
        Assert.Equal(2, runs.Length);
        Assert.All(runs, run => Assert.Equal(126, run[..3].Sum()));
        Assert.True(runs[1][3] >= 1, $"No batch was retried:\n{sample.Output}");

        Assert.Equal(3, All(sample.Progress, @"listens on 127\.0\.0\.1:(\d+)").DistinctBy(port => port[0]).Count());
        Assert.Contains("100 of 126 batches", sample.Progress, StringComparison.Ordinal);
    }
}
