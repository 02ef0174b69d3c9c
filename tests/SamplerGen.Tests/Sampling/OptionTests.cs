using SamplerGen.Examples;
using SamplerGen.Tests.Support;

namespace SamplerGen.Tests.Sampling;

public class OptionTests
{
    private const int Count = 100_000;

    private static readonly Law HalfNormal = Law.StandardNormal.Truncated(0, double.PositiveInfinity);
    private static readonly Law OneToFour = Law.Table(0.1, 0.2, 0.3, 0.4);

    private static readonly (Example Sampler, Law Law)[] Cases =
    [
        (Example.Of(new ProposalWithEnvelope()), HalfNormal),
        (Example.Of(new ProposalWithItsOwnDensity()), HalfNormal),
        (Example.Of(new ProposalWithItsOwnLogDensity()), HalfNormal),
        (Example.Of(new ProposalThatRejects()), new Law(x => x * x * x * (4 - (3 * x)), 0, 1)),
        (Example.Of(new DiscreteProposal()), Law.Poisson(4).Truncated(2, 7)),
        (Example.Of(new GammaWithoutC()), Law.Gamma(1.3, 5.6)),
        (Example.Of(new PoissonWithoutC()), Law.Poisson(4)),
        (Example.Of(new Squeezed()), Law.BetaTwoTwo),
        (Example.Of(new TinyLogDensity()), HalfNormal),
        (Example.Of(new CutNormal { Low = -0.5, High = 2 }), Law.StandardNormal.Truncated(-0.5, 2)),
        (Example.Of(new WildOutsideTheSupport()), new Law(x => x * Math.Sqrt(x), 0, 1)),
        (Example.Of(new LookupInsideTheSupport()), OneToFour),
        (Example.Of(new LookupBehindARangeCheck()), OneToFour),
        (Example.Of(new OpaqueUpperHalf(u => u)), Law.Uniform(0, 1)),
        (Example.Of(new ScalarPareto()), Law.Pareto(3, 2)),
        (Example.Of(new ScalarBeta()), Law.BetaTwoTwo),
        (Example.Of(new StructWait(5)), Law.Exponential(5)),
    ];

    public static TheoryData<string> Names => [.. Cases.Select(item => item.Sampler.Name)];

    [Theory]
    [MemberData(nameof(Names))]
    public void The_law_is_right_the_stream_is_one_and_nothing_is_allocated(string name)
    {
        (Example sampler, Law law) = Cases.Single(item => item.Sampler.Name == name);
        var rng = new Rng(1);
        double[] values = sampler.Samples(rng, Count);

        Fit.Passes(law.PValue(values));
        Streams.AreOne(sampler, () => new Rng(3));
        Streams.AreOne(sampler, () => new Random(3));
        Assert.Equal(0, Allocations.AfterFirstUse(() =>
        {
            sampler.Sample(rng);
            sampler.Fill(rng, values.AsSpan(0, 1000));
        }));
    }

    [Fact]
    public void Slightly_wrong_samplers_fail_at_this_sample_size()
    {
        Fit.Fails(Law.Gamma(1.3, 5.6).PValue(new GammaWithoutC { Shape = 1.35 }.Samples(new Rng(1), Count)));
        Fit.Fails(Law.StandardNormal.Truncated(-0.5, 2).PValue(new CutNormal { Low = -0.47, High = 2 }.Samples(new Rng(1), Count)));
    }

    [Fact]
    public void A_squeeze_changes_no_value() =>
        Streams.HaveSameBits(new BetaTwoTwo().Samples(new Rng(1), 5000), new Squeezed().Samples(new Rng(1), 5000));

    [Fact]
    public void Without_vectorising_the_values_are_those_of_the_users_own_method()
    {
        var rng = new Rng(1);
        double[] expected = [.. Enumerable.Range(0, 5000).Select(_ => ScalarPareto.InverseCdf(rng.NextUniform()))];
        Streams.HaveSameBits(expected, new ScalarPareto().Samples(new Rng(1), 5000));
    }

    [Fact]
    public void An_opaque_call_is_made_once_for_each_value_that_reaches_it_and_for_no_other()
    {
        List<double> calls = [];
        var sampler = new OpaqueUpperHalf(u =>
        {
            calls.Add(u);
            return u;
        });
        var rng = new Rng(1);

        double[] values = [.. sampler.Samples(rng, 1001), .. Enumerable.Range(0, 20).Select(_ => sampler.Sample(rng))];

        Assert.Equal(values.Where(u => u >= 0.5), calls);
    }

    [Fact]
    public void Longs_past_2_to_the_53_keep_every_bit()
    {
        var sampler = new HugeLongs();
        var rng = new Rng(1);
        long[] values = sampler.Samples(new Rng(1), Count);

        Fit.Passes(OneToFour.PValue([.. values.Select(k => (double)(k - HugeLongs.First))]));
        Assert.Equal(values[..1000], Enumerable.Range(0, 1000).Select(_ => sampler.Sample(rng)).ToArray());
    }

    [Fact]
    public void A_parameter_that_is_set_between_calls_is_read_anew()
    {
        var sampler = new AdjustableWait { Start = 10 };
        ActsLike(new AdjustableWait { Start = 10 }, sampler);

        (sampler.Start, sampler.Rate) = (0, 5);
        ActsLike(new AdjustableWait { Rate = 5 }, sampler);
        Fit.Passes(Law.Exponential(5).PValue(sampler.Samples(new Rng(1), Count)));
    }

    [Fact]
    public void Bounds_that_are_set_between_calls_are_read_anew()
    {
        var sampler = new CutNormal { Low = -1, High = 0 };
        ActsLike(new CutNormal { Low = -1, High = 0 }, sampler);

        (sampler.Low, sampler.High) = (1, double.PositiveInfinity);
        ActsLike(new CutNormal { Low = 1, High = double.PositiveInfinity }, sampler);
        Fit.Passes(Law.StandardNormal.Truncated(1, double.PositiveInfinity).PValue(sampler.Samples(new Rng(1), Count)));
    }

    [Fact]
    public void A_C_that_was_found_is_found_again_when_a_parameter_changes()
    {
        var sampler = new GammaWithoutC { Shape = 1.3 };
        ActsLike(new GammaWithoutC { Shape = 1.3 }, sampler);

        sampler.Shape = 1;
        ActsLike(new GammaWithoutC { Shape = 1 }, sampler);
        Fit.Passes(Law.Exponential(5.6).PValue(sampler.Samples(new Rng(1), Count)));
    }

    [Fact]
    public void A_C_that_is_found_is_close_to_the_least()
    {
        // The least C for the normalised gamma, 1.17267105, is the mean number of trials. The factor is that of SMP013.
        double trials = Words.UsedBy(rng => new GammaWithoutC().Samples(rng, Count)) / 2.0 / Count;
        Assert.InRange(trials, 1.16, 1.25 * 1.17267105);
    }

    [Fact]
    public async Task Threads_may_race_to_find_C()
    {
        var shared = new GammaWithoutC();
        double[][] together = await Together.Run(4, stream => shared.Samples(new Rng(1, stream), 1000));

        Assert.All(together, (values, stream) => Streams.HaveSameBits(new GammaWithoutC().Samples(new Rng(1, stream), 1000), values));
    }

    [Fact]
    public void A_generated_struct_is_not_boxed_for_a_plain_Random()
    {
        var random = new Random(1);
        Assert.Equal(0, Allocations.AfterFirstUse(() => new StructWait(5).Fill(random, stackalloc double[] { new StructWait(5).Sample(random) })));
    }

    private static void ActsLike(ISampler<double> fresh, ISampler<double> used)
    {
        Assert.Equal(fresh.Sample(new Rng(2)), used.Sample(new Rng(2)));
        Streams.HaveSameBits(fresh.Samples(new Rng(2), 500), used.Samples(new Rng(2), 500));
    }
}
