using SamplerGen.Examples;
using SamplerGen.Tests.Support;
using Xunit.Sdk;

namespace SamplerGen.Tests.Sampling;

public partial class ExampleTests
{
    private const int Million = 1_000_000;

    public static TheoryData<string> Names => [.. Answers.ByName.Keys];

    [Theory]
    [MemberData(nameof(Names))]
    public void A_million_values_have_the_right_law_moments_and_acceptance_rate(string name)
    {
        Answer answer = Answers.ByName[name];
        var values = new double[Million];
        long words = Words.UsedBy(rng => Registry.Named(name).Fill(rng, values));

        Fit.Passes(answer.Law.PValue(values));
        if (answer.Mean is double mean)
        {
            Fit.HasMean(mean, values);
            if (answer.Variance is double variance)
            {
                Fit.HasMean(variance, values.Select(x => (x - mean) * (x - mean)));
            }
        }

        if (answer.Acceptance is double rate)
        {
            HasAcceptanceRate(rate, words);
        }
        else
        {
            Assert.Equal(Million, words);
        }
    }

    [Theory]
    [InlineData(nameof(ClaimSize), 2.5198420998, 0.5)] // 2 · 2^(1/3)
    [InlineData(nameof(BeamPosition), -1, 0.25)]
    [InlineData(nameof(BeamPosition), 1, 0.75)]
    [InlineData("PowerNoise(1.5)", 0, 0.5)]
    [InlineData("PowerNoise(4)", 0, 0.5)]
    public void The_quantiles_are_right(string name, double quantile, double share) =>
        Fit.HasShare(share, Registry.Named(name).Samples(new Rng(2), Million), x => x < quantile);

    [Fact]
    public void The_ramp_turns_a_known_uniform_into_a_known_value() =>
        Assert.Equal(-0.2, new Ramp().Sample(ScriptedSource.WithUniforms(0.16)), 1e-15);

    [Fact]
    public void A_high_trial_is_accepted_on_the_narrow_spike_and_not_beside_it() =>
        Assert.Equal(0.7312, new NarrowSpike().Sample(ScriptedSource.WithUniforms(0.7311, 0.99, 0.7312, 0.99)), 1e-15);

    [Fact]
    public void A_geometric_with_a_tiny_p_needs_long_and_has_the_right_mean() =>
        Fit.HasMean(Math.Exp(25), Example.Of(new TrialsToSuccess(Math.Exp(-25))).Samples(new Rng(1), 100_000));

    [Fact]
    public void Slightly_wrong_samplers_fail_the_tests_of_fit()
    {
        Fit.Fails(PValue(nameof(ExponentialWait), Example.Of(new ExponentialWait(5.1))));
        Fit.Fails(PValue(nameof(ClaimSize), Example.Of(new ClaimSize(3.06, 2))));
        Fit.Fails(PValue(nameof(TrialsToSuccess), Example.Of(new TrialsToSuccess(0.203))));
        Fit.Fails(PValue(nameof(CoinFlip), Example.Of(new CoinFlip(0.305))));
        Fit.Fails(PValue("PowerNoise(1.5)", Example.Of(new PowerNoise(1.58))));

        static double PValue(string name, Example wrong) => Answers.ByName[name].Law.PValue(wrong.Samples(new Rng(1), Million));
    }

    [Fact]
    public void Slightly_wrong_samplers_fail_the_checks_of_mean_share_and_acceptance()
    {
        double[] values = new ExponentialWait(5.1).Samples(new Rng(1), Million);
        long words = Words.UsedBy(rng => new GammaUnderExponential(rate: 4, c: 1.21).Fill(rng, new double[Million]));

        Assert.Throws<TrueException>(() => Fit.HasMean(0.2, values));
        Assert.Throws<TrueException>(() => Fit.HasShare(0.5, values, x => x < Math.Log(2) / 5));
        Assert.Throws<TrueException>(() => HasAcceptanceRate(1 / 1.2, words));
    }

    [Theory]
    [InlineData(5.6, 1.2)] // No C can work.
    [InlineData(4, 1.17)] // The least C is 1.17267.
    public void The_gamma_throws_under_an_envelope_that_does_not_cover_it(double rate, double c)
    {
        var sampler = new GammaUnderExponential(rate, c);
        var rng = new Rng(1);

        Assert.Throws<SamplingException>(() => sampler.Samples(rng, 1000));
        Assert.Throws<SamplingException>(() => Enumerable.Range(0, 1000).Sum(_ => sampler.Sample(rng)));
    }

    // A trial takes two words, and the trials for each value are geometric.
    private static void HasAcceptanceRate(double rate, long words) =>
        Fit.IsNear(1 / rate, words / 2.0 / Million, Math.Sqrt((1 - rate) / Million) / rate);

    [AcceptanceRejection(nameof(Density), Envelope = nameof(Envelope), EnvelopeInverseCdf = nameof(Draw), CFrom = nameof(C))]
    [Support(0, double.PositiveInfinity)]
    private sealed partial class GammaUnderExponential(double rate, double c)
    {
        double C => c;

        static double Density(double x) => Math.Pow(5.6, 1.3) * Math.Pow(x, 0.3) * Math.Exp(-5.6 * x) / SpecialMath.Gamma(1.3);
        double Envelope(double x) => rate * Math.Exp(-rate * x);
        double Draw(double u) => -Math.Log(u) / rate;
    }
}
