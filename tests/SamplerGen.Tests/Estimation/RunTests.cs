using System.Collections.Concurrent;
using System.Globalization;
using System.Text.RegularExpressions;
using SamplerGen.Distributions;

namespace SamplerGen.Tests.Estimation;

/// <summary>Threads, stopping, progress and errors.</summary>
public partial class RunTests
{
    private static readonly Gamma Gamma = new(1.3, 5.6);

    [Theory]
    [InlineData(100, null)]
    [InlineData(5_000_001, null)]
    [InlineData(long.MaxValue, 2e-4)]
    public void The_bits_are_the_same_for_any_number_of_threads(long count, double? target)
    {
        Estimate Run(int? threads) => MonteCarlo.Estimate(Gamma, Math.Sqrt, count, 3, new() { Threads = threads, TargetStandardError = target });

        Assert.All(new int?[] { null, 2, 3, 16 }, threads => Assert.Equal(Run(1), Run(threads)));
    }

    [Fact]
    public void A_trial_that_draws_one_value_gives_the_bits_of_the_sampler() =>
        Assert.Equal(MonteCarlo.Estimate(Gamma, x => x, 300_000, 3), MonteCarlo.Estimate(Gamma.Sample, 300_000, 3));

    [Fact]
    public void Even_two_trials_run_on_two_threads()
    {
        using var both = new Barrier(2);

        Assert.Equal(1, MonteCarlo.Estimate(_ => both.SignalAndWait(TimeSpan.FromMinutes(2)) ? 1 : 0, 2, 1, new() { Threads = 2 }).Mean);
    }

    [Fact]
    public void A_long_run_allocates_no_more_than_a_shorter_one()
    {
        static long Allocated(long count)
        {
            long before = GC.GetAllocatedBytesForCurrentThread();
            MonteCarlo.Estimate(new ContinuousUniform(0, 1), x => x, count, 1, new() { Threads = 1 });
            return GC.GetAllocatedBytesForCurrentThread() - before;
        }

        long million = Allocated(1_000_000);

        // The least of a few, since the runtime allocates too when it compiles a hot method again.
        Assert.InRange(Enumerable.Range(0, 3).Min(_ => Allocated(50_000_000)), 0, million);
    }

    [Fact]
    public void A_run_stops_soon_after_its_target_with_the_result_of_that_count()
    {
        Estimate estimate = MonteCarlo.Estimate(new Normal(0, 1), x => x, long.MaxValue, 9, new() { TargetStandardError = 1e-3 });

        Assert.InRange(estimate.StandardError, 0.99e-3, 1e-3);
        Assert.Equal(MonteCarlo.Estimate(new Normal(0, 1), x => x, estimate.Count, 9), estimate);
        Assert.Equal(500, MonteCarlo.Estimate(new Normal(0, 1), x => x, 500, 9, new() { TargetStandardError = 1e-3 }).Count);
    }

    [Fact]
    public void A_run_waits_for_a_rare_event_but_not_for_ever()
    {
        var options = new EstimateOptions { TargetStandardError = 1e-3 };

        Assert.True(MonteCarlo.Estimate(new Bernoulli(1e-6), k => k, long.MaxValue, 1, options).Mean > 0);
        Assert.InRange(MonteCarlo.Estimate(new Bernoulli(0), k => k, long.MaxValue, 1, options).Count, 100_000_000, 100_065_536);
    }

    [Fact]
    public void Progress_rises_to_the_result()
    {
        var reports = new List<Estimate>();
        Estimate result = MonteCarlo.Estimate(Gamma, x => x, 1_000_000, 1, progress: new Listener(reports.Add));

        Assert.True(reports.Count > 50);
        Assert.Equal(reports.Select(report => report.Count).Distinct().Order(), reports.Select(report => report.Count));
        Assert.Equal(result, reports[^1]);
    }

    [Fact]
    public void Cancelling_ends_an_endless_run()
    {
        using var source = new CancellationTokenSource();

        var error = Assert.Throws<OperationCanceledException>(
            () => MonteCarlo.Estimate(Gamma, x => x, long.MaxValue, 1, progress: new Listener(_ => source.Cancel()), cancellationToken: source.Token));
        Assert.Equal(source.Token, error.CancellationToken);
    }

    [Theory]
    [InlineData(double.NaN)]
    [InlineData(double.PositiveInfinity)]
    public void A_value_that_is_not_finite_is_an_error_that_names_the_first_such_input(double bad)
    {
        var inputs = new ConcurrentQueue<double>();
        double F(double x)
        {
            if (x > 2)
            {
                inputs.Enqueue(x);
            }

            return x > 2 ? bad : x;
        }

        string Message(int threads) => Assert.Throws<SamplingException>(() => MonteCarlo.Estimate(Gamma, F, long.MaxValue, 1, new() { Threads = threads })).Message;

        string alone = Message(1);
        Assert.Contains(string.Create(CultureInfo.InvariantCulture, $"{bad} at x = {inputs.First()},"), alone, StringComparison.Ordinal);
        Assert.Equal(alone, Message(4));
    }

    [Fact]
    public void A_bad_trial_can_be_replayed_from_the_message()
    {
        static double Trial(Rng rng) => Math.Sqrt(rng.NextUniform() - 1e-5);

        Match place = Place().Match(Assert.Throws<SamplingException>(() => MonteCarlo.Estimate(Trial, long.MaxValue, 7)).Message);

        int[] numbers = [.. place.Groups.Values.Skip(1).Select(group => int.Parse(group.Value, CultureInfo.InvariantCulture))];
        var rng = new Rng(numbers[1], numbers[2]);
        Assert.Equal(numbers[0], Enumerable.Range(1, numbers[0]).First(_ => double.IsNaN(Trial(rng))));
    }

    [Fact]
    public void An_exception_from_the_trial_or_the_listener_arrives_unwrapped()
    {
        Assert.Throws<FormatException>(() => MonteCarlo.Estimate(rng => rng.Next(1000) == 0 ? throw new FormatException() : 0, long.MaxValue, 1));
        Assert.Throws<FormatException>(() => MonteCarlo.Estimate(_ => 0, 1000, 1, progress: new Listener(_ => throw new FormatException())));
    }

    [Fact]
    public void Bad_arguments_and_overflow_are_named()
    {
        Assert.Throws<ArgumentOutOfRangeException>("count", () => MonteCarlo.Estimate(_ => 0, 1, 1));
        Assert.Throws<ArgumentNullException>("f", () => MonteCarlo.Estimate(Gamma, null!, 10, 1));
        Assert.Throws<ArgumentOutOfRangeException>("Threads", () => new EstimateOptions { Threads = 0 });
        Assert.Throws<ArgumentOutOfRangeException>("TargetStandardError", () => new EstimateOptions { TargetStandardError = double.NaN });
        Assert.Contains("overflows", Assert.Throws<SamplingException>(() => MonteCarlo.Estimate(rng => rng.Next(-1, 2) * 1e308, 1000, 1)).Message, StringComparison.Ordinal);
    }

    [GeneratedRegex(@"trial number (\d+) from new Rng\((\d+), (-\d+)\)")]
    private static partial Regex Place();

    private sealed class Listener(Action<Estimate> report) : IProgress<Estimate>
    {
        public void Report(Estimate value) => report(value);
    }
}
