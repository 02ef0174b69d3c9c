using MathNet.Numerics.Distributions;
using SamplerGen.Examples;
using SamplerGen.Tests.Support;

namespace SamplerGen.Tests.Transformations;

public sealed class TransformationTests
{
    private const int Count = 300_000;

    private static readonly Law Student = new(x => StudentT.CDF(0, 1, 4, x), double.NegativeInfinity);

    private static readonly Dictionary<string, (Example Sampler, Law Law)> Cases = new()
    {
        ["Rayleigh"] = (Example.Of(new NormalsLength()), new Law(x => 1 - Math.Exp(-x * x / 2), 0)),
        ["chi-squared"] = (Example.Of(new ChiSquaredFour()), Law.Gamma(2, 0.5)),
        ["Student"] = (Example.Of(new StudentFour(4)), Student),
        ["negative binomial"] = (Example.Of(new FailuresBeforeTwo(new(0.3), new(0.3))), new Law(k => 1 - (Math.Pow(0.7, k + 1) * (1 + (0.3 * (k + 1)))), 0, IsDiscrete: true)),
    };

    public static TheoryData<string> Names => [.. Cases.Keys];

    [Theory]
    [MemberData(nameof(Names))]
    public void A_construction_fits_keeps_one_stream_and_allocates_nothing(string name)
    {
        (Example sampler, Law law) = Cases[name];
        var rng = new Rng(1);
        double[] values = sampler.Samples(rng, Count);

        Fit.Passes(law.PValue(values));
        Streams.AreOne(sampler, () => new Rng(2));
        Assert.Equal(0, Allocations.AfterFirstUse(() =>
        {
            sampler.Fill(rng, values.AsSpan(0, 1000));
            sampler.Sample(rng);
        }));
    }

    [Fact]
    public void A_slightly_wrong_construction_does_not_fit() => Fit.Fails(Student.PValue(new StudentFour(4.4).Samples(new Rng(1), Count)));

    [Fact]
    public void Sources_and_results_need_not_be_numbers()
    {
        (string Name, double Value)[] pairs = new Labelled().Samples(new Rng(3), Count);

        Fit.HasMean(0.25, pairs.Select(pair => pair.Name == "low" ? 1.0 : 0));
        Fit.Passes(Law.StandardNormal.PValue([.. pairs.Select(pair => pair.Value)]));
        Assert.Equal(pairs[0], new Labelled().Sample(new Rng(3)));
    }

    [Theory]
    [InlineData(-2, -1, "x = NaN")]
    [InlineData(16, 17, "support [0, 3]")]
    public void A_bad_value_throws(double min, double max, string text) => Throws(new SquareRoot(new UniformBetween(min, max)), "SquareRoot", text);

    [Fact]
    public void A_null_source_is_named() => Throws(new SquareRoot(null), "SquareRoot", "Source is null");

    [Fact]
    public void A_long_that_does_not_fit_an_int_parameter_throws() => Throws(new FailuresBeforeTwo(new(1e-15), new(0.5)), "FailuresBeforeTwo", "integer overflow");

    private static void Throws<T>(ISampler<T> sampler, string type, string text) => Assert.All(
        [Assert.Throws<SamplingException>(() => sampler.Sample(new Rng(4))), Assert.Throws<SamplingException>(() => sampler.Samples(new Rng(4), 100))],
        error => Assert.Matches($"^{type}: .*{System.Text.RegularExpressions.Regex.Escape(text)}", error.Message));
}
