using SamplerGen.Examples;
using SamplerGen.Tests.Support;

namespace SamplerGen.Tests.AliasMethod;

public class DiscreteFaultTests
{
    private static readonly Dictionary<string, (Example Sampler, string Message)> Cases = new()
    {
        ["negative"] = (Example.Of(new Weighted(0, 1, -1)), "negative, -1, at k = 1"),
        ["NaN"] = (Example.Of(new Weighted(0, 1, 0, double.NaN)), "NaN at k = 2"),
        ["infinite"] = (Example.Of(new Weighted(0, 1, double.PositiveInfinity)), "infinite at k = 1"),
        ["NaN first"] = (Example.Of(new OpaqueLogMass(k => -k * Math.Log(k))), "NaN at k = 0"),
        ["NaN parameter"] = (Example.Of(new LogPoisson(double.NaN)), "NaN at k = 0"),
        ["NaN base"] = (Example.Of(new PlainPoisson(double.NaN)), "NaN at k = 1"),
        ["zeros"] = (Example.Of(new Weighted(0, 0, 0)), "zero on all of [0, 1]"),
        ["empty"] = (Example.Of(new Weighted(0)), "empty"),
        ["hidden"] = (Example.Of(new OpaqueMass(k => k == 123456789012 ? 1 : 0)), "no mass was found"),
        ["overflow in the mass"] = (Example.Of(new PlainPoisson(100)), "infinite at k = 155"),
        ["overflow in the formula"] = (Example.Of(new OverflowingSquare(1)), "integer overflow"),
        ["NaN in a heavy tail"] = (Example.Of(new OpaqueMass(k => k > 1e11 ? double.NaN : 1 / (1 + ((double)k * k)))), "NaN at k = 100000000001"),
        ["scattered"] = (Example.Of(new Lattice(100_003, 2e-8)), "scattered"),
        ["harmonic"] = (Example.Of(new LongZipf(1)), "no finite sum"),
        ["flat"] = (Example.Of(new OpaqueMass(_ => 1)), "no finite sum"),
        ["rising"] = (Example.Of(new OpaqueLogMass(k => k)), "no finite sum"),
        ["heavy past int"] = (Example.Of(new ShiftedIntZipf(1.1)), "integer overflow: a share of up to 0.11"),
        ["light past int"] = (Example.Of(new Lattice(1, 1e-10)), "integer overflow"),
        ["narrow past 2^53"] = (Example.Of(new OpaqueMass(_ => 1, 1e17, 1e17 + 64)), "past 2^53"),
    };

    public static TheoryData<string> Names => [.. Cases.Keys];

    [Theory]
    [MemberData(nameof(Names))]
    public void A_fault_is_named(string name) =>
        Assert.Contains(Cases[name].Message, Assert.Throws<SamplingException>(() => Cases[name].Sampler.Samples(new Rng(1), 100_000)).Message, StringComparison.Ordinal);

    [Theory]
    [InlineData(1.6, "above the bound")]
    [InlineData(double.NaN, "NaN")]
    [InlineData(-1, "negative")]
    public void A_fault_that_the_probes_missed_is_named_when_it_is_drawn(double fault, string message)
    {
        double mass = 1;
        var sampler = new OpaqueMass(_ => mass, 0, 1e9);
        sampler.Sample(new Rng(1));
        mass = fault;

        Assert.Contains(message, Assert.Throws<SamplingException>(() => sampler.Fill(new Rng(1), new long[10])).Message, StringComparison.Ordinal);
    }

    [Fact]
    public void Draws_past_the_type_throw_as_often_as_they_should()
    {
        const int Draws = 1_000_000;
        const double Zeta = 3.10554727797758;
        (ShiftedIntZipf sampler, Rng rng) = (new(1.4), new(1));
        Exception[] errors = [.. Enumerable.Range(0, Draws).Select(_ => Record.Exception(() => sampler.Sample(rng))).OfType<Exception>()];
        double expected = Draws * Math.Pow(int.MaxValue, -0.4) / 0.4 / Zeta;

        Fit.IsNear(expected, errors.Length, Math.Sqrt(expected));
        Assert.All(errors, error => Assert.Contains("integer overflow", Assert.IsType<SamplingException>(error).Message, StringComparison.Ordinal));
    }

    [Fact]
    public void A_stuck_engine_ends_in_an_error() => Assert.Contains(
        "stuck",
        Assert.Throws<SamplingException>(() => new OpaqueMass(_ => 1, 0, 1e12).Sample(new Rng(new StuckSource(ulong.MaxValue)))).Message,
        StringComparison.Ordinal);

    [Fact]
    public void An_exception_of_the_formula_gets_through()
    {
        double[] weights = [1, 2];
        Assert.Throws<IndexOutOfRangeException>(() => new OpaqueMass(k => weights[k]).Sample(new Rng(1)));
    }
}
