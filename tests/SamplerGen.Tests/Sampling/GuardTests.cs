using System.Globalization;
using System.Text.RegularExpressions;
using SamplerGen.Examples;
using SamplerGen.Tests.Support;

namespace SamplerGen.Tests.Sampling;

public partial class GuardTests
{
    private const int TrialLimit = 10_000_000;

    // The uniform at which the faulty samplers go wrong, and one at which every trial is accepted.
    private const double Bad = 0.9375, Good = 0.25;

    [Theory]
    [InlineData(double.NaN)]
    [InlineData(double.PositiveInfinity)]
    [InlineData(1.0625)]
    [InlineData(-0.375)]
    public void An_inverse_that_leaves_the_support_throws(double x)
    {
        ThrowsAtBadValue(Example.Of(new FaultyInverse(x)), Bad, x);
        ThrowsAtBadValue(Example.Of(new FaultyScalarInverse(x)), Bad, x);
    }

    [Theory]
    [InlineData(double.NaN)]
    [InlineData(double.PositiveInfinity)]
    [InlineData(double.NegativeInfinity)]
    public void An_inverse_that_is_not_finite_throws_without_a_support(double x) =>
        ThrowsAtBadValue(Example.Of(new FaultyUnboundedInverse(x)), Bad, x);

    [Theory]
    [InlineData(-7)]
    [InlineData(10)]
    public void An_integer_outside_the_support_throws(int k) => ThrowsAtBadValue(Example.Of(new FaultyDigit(k)), Bad, k);

    [Theory]
    [InlineData(2147483648.0)]
    [InlineData(-2147483649.0)]
    [InlineData(double.NaN)]
    public void An_int_that_overflows_throws(double x)
    {
        ThrowsAtBadValue(Example.Of(new FaultyInt(x)), Bad);
        ThrowsAtBadTrial(Example.Of(new FaultyMass(drawn: x)));
    }

    [Theory]
    [InlineData(9223372036854775808.0)]
    [InlineData(-1e19)]
    [InlineData(double.PositiveInfinity)]
    [InlineData(double.NaN)]
    public void A_long_that_overflows_throws(double x) => ThrowsAtBadValue(Example.Of(new FaultyLong(x)), Bad);

    [Fact]
    public void A_geometric_past_long_throws() => ThrowsAtOnce(Example.Of(new TrialsToSuccess(1e-30)));

    [Fact]
    public void The_last_values_that_fit_do_not_throw()
    {
        (Example Sampler, double Value)[] edges =
        [
            (Example.Of(new FaultyInverse(1)), 1),
            (Example.Of(new FaultyDigit(9)), 9),
            (Example.Of(new FaultyInt(2147483647.5)), int.MaxValue),
            (Example.Of(new FaultyInt(-2147483648.5)), int.MinValue),
            (Example.Of(new FaultyLong(9223372036854774784.0)), 9223372036854774784.0),
            (Example.Of(new FaultyRejection(density: 1.25 * (1 + 1e-10))), 0.9375),
        ];

        Assert.All(edges, edge =>
        {
            Assert.Equal(edge.Value, edge.Sampler.Sample(ScriptedSource.WithUniforms(Bad, Good)));
            Assert.Equal(edge.Value, edge.Sampler.Samples(ScriptedSource.WithUniforms(Bad, Good), 100)[0]);
        });
    }

    [Theory]
    [InlineData(1.2501)]
    [InlineData(double.PositiveInfinity)]
    [InlineData(-0.375)]
    [InlineData(double.NaN)]
    public void A_density_that_is_too_high_negative_or_NaN_throws(double density)
    {
        ThrowsAtBadTrial(Example.Of(new FaultyRejection(density)), Bad, density);
        ThrowsAtBadTrial(Example.Of(new FaultyScalarRejection(density)), Bad, density);
        ThrowsAtBadTrial(Example.Of(new FaultyWithProposal(density, new UniformBetween(0, 1))), Bad, density);
        ThrowsAtBadTrial(Example.Of(new FaultyMass(density)), 93, density);
    }

    [Fact]
    public void A_density_above_the_bound_is_shown_beside_the_envelope_and_C() =>
        ThrowsAtBadTrial(Example.Of(new FaultyRejection(density: 0.875, envelope: 0.375)), Bad, 0.875, 0.375, 1.25);

    [Theory]
    [InlineData(0.2232)] // ln 1.25 = 0.22314
    [InlineData(double.PositiveInfinity)]
    [InlineData(double.NaN)]
    public void A_log_density_that_is_too_high_or_NaN_throws(double logDensity) =>
        ThrowsAtBadTrial(Example.Of(new FaultyLogRejection(logDensity)), Bad, logDensity);

    [Theory]
    [InlineData(0)]
    [InlineData(-0.375)]
    [InlineData(double.NaN)]
    public void An_envelope_that_is_not_positive_throws(double envelope) =>
        ThrowsAtBadTrial(Example.Of(new FaultyRejection(envelope: envelope)), Bad, envelope);

    [Fact]
    public void A_proposal_that_is_NaN_throws() => ThrowsAtBadTrial(Example.Of(new FaultyRejection(drawn: double.NaN)), double.NaN);

    // A squeeze exists to skip the density, so not every trial can show the fault. A long run must.
    [Theory]
    [InlineData(0.875)]
    [InlineData(1.25)] // C · envelope itself, so that no trial is ever above it
    [InlineData(1.5)]
    [InlineData(double.NaN)]
    public void A_squeeze_above_the_density_throws(double squeeze)
    {
        const int Count = 100_000;
        Example sampler = Example.Of(new FaultySqueeze(squeeze));
        var rng = new Rng(1);

        Throws(sampler, () => Enumerable.Range(0, Count).Sum(_ => sampler.Sample(rng)), [squeeze, 0.75]);
        Throws(sampler, () => sampler.Samples(rng, Count), [squeeze, 0.75]);
    }

    [Theory]
    [InlineData(0)]
    [InlineData(-1.5)]
    [InlineData(double.PositiveInfinity)]
    [InlineData(double.NaN)]
    public void A_C_that_is_not_a_positive_number_throws(double c) => ThrowsAtOnce(Example.Of(new FaultySettings(c: c)), c);

    [Theory]
    [InlineData(0.75, 0.25)]
    [InlineData(double.NaN, 0.25)]
    [InlineData(0.25, double.NaN)]
    public void A_support_that_is_empty_or_NaN_throws(double min, double max) =>
        ThrowsAtOnce(Example.Of(new FaultySettings(min: min, max: max)), min, max);

    [Fact]
    public void A_missing_proposal_throws() => ThrowsAtOnce(Example.Of(new FaultyWithProposal(1, null!)));

    [Fact]
    public void A_sampler_that_accepts_nothing_gives_up_after_ten_million_trials()
    {
        Example never = Example.Of(new FaultySettings(height: 0));

        Assert.Equal(2L * TrialLimit, Words.UsedBy(rng => Throws(never, () => never.Sample(rng), [TrialLimit])));
        Assert.InRange(Words.UsedBy(rng => Throws(never, () => never.Samples(rng, 1000), [TrialLimit])), 2L * TrialLimit, (2L * TrialLimit) + 1024);
    }

    [Fact]
    public void The_trial_limit_is_for_one_value_and_not_for_a_whole_Fill() =>
        Assert.True(Words.UsedBy(rng => new FaultySettings(height: 1e-3).Samples(rng, 12_000)) > 2L * TrialLimit);

    [Fact]
    public void A_stuck_engine_is_given_up_on() => Assert.Throws<SamplingException>(() => new BetaTwoTwo().Sample(new Rng(new StuckSource(ulong.MaxValue))));

    [Fact]
    public void A_null_generator_is_named()
    {
        Assert.All([Example.Of(new Ramp()), Example.Of(new BetaTwoTwo())], sampler =>
        {
            Assert.Throws<ArgumentNullException>("rng", () => sampler.Sample(null!));
            Assert.Throws<ArgumentNullException>("rng", () => sampler.Fill(null!, new double[1]));
        });
    }

    private static void ThrowsAtBadValue(Example sampler, params double[] shown) => ThrowsAtBadWord(sampler, wordsPerValue: 1, shown);

    private static void ThrowsAtBadTrial(Example sampler, params double[] shown) => ThrowsAtBadWord(sampler, wordsPerValue: 2, shown);

    /// <summary>Puts one bad word at several places in a vector and a block. Only a call that reaches it may throw.</summary>
    private static void ThrowsAtBadWord(Example sampler, int wordsPerValue, double[] shown)
    {
        foreach (int before in new[] { 0, 1, 7, 18, 255, 300 })
        {
            Rng Create() => ScriptedSource.WithUniforms([.. Enumerable.Repeat(Good, before * wordsPerValue), Bad, .. Enumerable.Repeat(Good, 1200)]);

            Rng rng = Create();
            sampler.Samples(rng, before);
            Throws(sampler, () => sampler.Sample(rng), shown);
            Throws(sampler, () => sampler.Samples(Create(), before + 1), shown);
            Throws(sampler, () => sampler.Samples(Create(), 600), shown);
        }
    }

    private static void ThrowsAtOnce(Example sampler, params double[] shown)
    {
        Throws(sampler, () => sampler.Sample(new Rng(1)), shown);
        Throws(sampler, () => sampler.Samples(new Rng(1), 100), shown);
    }

    private static void Throws(Example sampler, Func<object> draw, double[] shown)
    {
        string message = Assert.Throws<SamplingException>(draw).Message;
        double[] numbers = [.. Number().Matches(message).Select(match =>
            double.Parse(match.Value.Replace("∞", "Infinity", StringComparison.Ordinal), CultureInfo.InvariantCulture))];

        Assert.Contains(sampler.Name, message);
        Assert.All(shown, expected => Assert.True(
            numbers.Any(number => number.Equals(expected) || Math.Abs((number / expected) - 1) < 1e-6), $"{expected} is not in: {message}"));
    }

    [GeneratedRegex(@"NaN|-?(∞|Infinity|\d+(,\d{3})*(\.\d+)?([eE][-+]?\d+)?)")]
    private static partial Regex Number();
}
