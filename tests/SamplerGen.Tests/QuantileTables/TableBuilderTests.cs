using SamplerGen.CompilerServices;

namespace SamplerGen.Tests.QuantileTables;

public sealed partial class TableBuilderTests
{
    public static TheoryData<string> Laws => [.. KnownLaws.All().Keys];

    public static TheoryData<string> Faults => [.. KnownLaws.Faulty().Keys];

    [Theory]
    [MemberData(nameof(Laws))]
    public void EveryRowRisesAndHoldsTheTolerance(string name)
    {
        (Sketch input, Func<double, double> cdf) = KnownLaws.All()[name];

        // A pole that is not itself a double is moved to one, which costs up to one more step beside it.
        int steps = name == "pole between doubles" ? 2 : 1;
        Assert.InRange(new BuiltTable(input).WorstError(cdf, steps), 0, input.Tolerance);
    }

    // Near 1, x^a is the same for 1 / a doubles in a row. The formula is off by half such a stair, and the table by one more.
    [Theory]
    [InlineData(0.025, 0.2)]
    [InlineData(0.05, 0.2)]
    [InlineData(0.3, 0.4)]
    [InlineData(0.5, 0.5)]
    [InlineData(0.9, 0.1)]
    [InlineData(1.7, 0.3)]
    public void ACdfThatRoundsToStairsIsFollowedAsFarAsItsRoundingAllows(double a, double b)
    {
        Sketch input = Sketch.Of(x => 1 - Math.Pow(1 - Math.Pow(x, a), b), 0, 1, isCdf: true);
        double Exact(double x) => 1 - Math.Pow(-SpecialMath.ExpM1(a * Math.Log(Math.Clamp(x, 0, 1))), b);
        Assert.InRange(new BuiltTable(input).WorstError(Exact, (int)Math.Ceiling(1.5 / a) + 1), 0, input.Tolerance);
    }

    [Fact]
    public void TheCheckSeesASlightlyWrongLaw()
    {
        (Sketch input, Func<double, double> cdf) = KnownLaws.All()["normal"];
        Assert.True(new BuiltTable(input).WorstError(x => cdf(x + 1e-9)) > input.Tolerance);
    }

    [Theory]
    [MemberData(nameof(Faults))]
    public void AFaultIsNamed(string name)
    {
        (Sketch input, TableFault fault, string words) = KnownLaws.Faulty()[name];
        TableException error = Assert.Throws<TableException>(() => PolynomialTable.Build(input));
        Assert.Contains(words, error.Message, StringComparison.Ordinal);
        Assert.Equal(fault, error.Fault);
    }

    [Theory]
    [InlineData("gap")]
    [InlineData("CDF, gap")]
    public void NoValueFallsInAGap(string name)
    {
        BuiltTable table = new(KnownLaws.All()[name].Input);
        Assert.DoesNotContain(table.Probes().Select(table.Quantile), x => x is > 1 and < 2);
    }

    [Fact]
    public void AtomsAreExact()
    {
        BuiltTable table = new(KnownLaws.All()["CDF, geometric"].Input);
        Assert.DoesNotContain(table.Probes().Select(table.Quantile), x => x != Math.Floor(x));
    }

    [Theory]
    [InlineData("normal")]
    [InlineData("readable normal")]
    [InlineData("gamma 1.3")]
    [InlineData("readable gamma 1.3")]
    public void ASmoothDensityIsCheap(string name)
    {
        Sketch input = KnownLaws.All()[name].Input;
        Assert.InRange(PolynomialTable.Build(input).Length * sizeof(ulong), 1, 64 * 1024);
        Assert.InRange(input.Calls, 1, 15_000);
    }

    [Theory]
    [InlineData(0.637)]
    [InlineData(0.0123)]
    public void AReadableFormulaShowsItsSpike(double place)
    {
        Spiked sampler = new(place);
        double mass = 1e-7 * 100;
        double below = place / (1 + mass), above = (place + mass) / (1 + mass);
        Assert.InRange(sampler.Quantile((below + above) / 2), place, place + 1e-7);
        Assert.Equal(0.9, sampler.Quantile((0.9 + mass) / (1 + mass)), 1e-10);
    }

    [Fact]
    public void AReadableFormulaShowsItsDistantMass() => Assert.Equal(1e6 + (0.01 * 1.959963984540054), new Narrow(1e6).Quantile(0.975), 1e-9);

    [NumericalInversion(nameof(Density))]
    [Support(0, 1)]
    private sealed partial class Spiked(double place)
    {
        private double Density(double x) => x > place && x < place + 1e-7 ? 101 : 1;
    }

    [NumericalInversion(nameof(Density))]
    private sealed partial class Narrow(double mean)
    {
        private double Density(double x) => Math.Exp(-(x - mean) * (x - mean) / 2e-4);
    }
}
