namespace SamplerGen.Validation.Tests;

public class GoodnessOfFitTests
{
    private static readonly double[] Values = [0.7, 0.1, 0.4];

    [Fact]
    public void EveryKindOfCollectionGivesTheSameResultAndIsLeftAlone()
    {
        double[] array = [.. Values];
        var expected = GoodnessOfFit.KolmogorovSmirnov(array, u => u);
        Assert.Equal(0.3, expected.Statistic, 1e-15);
        Assert.Equal(expected, GoodnessOfFit.KolmogorovSmirnov(array.ToList(), u => u));
        Assert.Equal(expected, GoodnessOfFit.KolmogorovSmirnov(array.AsSpan(), u => u));
        Assert.Equal(expected, GoodnessOfFit.KolmogorovSmirnov([0.1, 0.4, 0.7], u => u));
        Assert.Equal(GoodnessOfFit.AndersonDarling(array, u => u), GoodnessOfFit.AndersonDarling(array.ToList(), u => u));
        Assert.Equal(GoodnessOfFit.SerialCorrelation(array), GoodnessOfFit.SerialCorrelation(array.AsSpan()));
        Assert.Equal(Values, array);

        long[] counts = [30, 10];
        double[] even = [20, 20];
        Assert.Equal(10, GoodnessOfFit.ChiSquared(counts, even).Statistic);
        Assert.Equal(10, GoodnessOfFit.ChiSquared(counts.ToList(), even).Statistic);
        Assert.Equal(10, GoodnessOfFit.ChiSquared([30, 10], [20, 20]).Statistic);
    }

    [Fact]
    public void OneValueHasExactPValues()
    {
        Assert.Equal(0.2, GoodnessOfFit.KolmogorovSmirnov([0.1], u => u).PValue, 1e-14);
        Assert.Equal(0.2, GoodnessOfFit.AndersonDarling([0.1], u => u).PValue, 1e-14);
    }

    [Fact]
    public void AnImpossibleValueHasAPValueOfZero()
    {
        FitResult[] results = [GoodnessOfFit.AndersonDarling([0.5, 0.2, 1], u => u), GoodnessOfFit.ChiSquared([0, 1, 2], k => k is 0 or 1 ? 0.5 : 0)];
        Assert.All(results, result => Assert.Equal((double.PositiveInfinity, 0), (result.Statistic, result.PValue)));
    }

    [Fact]
    public void ChiSquaredCountsTheValuesThatNeverCame()
    {
        var noSixes = Enumerable.Range(0, 60).Select(i => 1 + i % 5);
        Assert.Equal(5 * 0.4 + 10, GoodnessOfFit.ChiSquared(noSixes, _ => 1.0 / 6, 1, 6).Statistic, 1e-12);
    }

    [Fact]
    public void ChiSquaredReadsATableOfProbabilitiesOnlyWithinIt()
    {
        double[] table = [0.25, 0.25, 0.5];
        Assert.Equal(2 * 25.0 / 15 + 100.0 / 30, GoodnessOfFit.ChiSquared(Enumerable.Range(0, 60).Select(i => i % 3), k => table[k]).Statistic, 1e-12);
    }

    [Fact]
    public void BadInputIsNamed()
    {
        Refused("no values", () => GoodnessOfFit.KolmogorovSmirnov([], u => u));
        Refused("index 1 is NaN", () => GoodnessOfFit.AndersonDarling([0.5, double.NaN], u => u));
        Refused("values", () => GoodnessOfFit.KolmogorovSmirnov((double[])null!, u => u));
        Refused("cdf", () => GoodnessOfFit.KolmogorovSmirnov(Values, null!));
        Refused("The CDF is 1.4 at x = 0.7", () => GoodnessOfFit.KolmogorovSmirnov(Values, u => 2 * u));
        Refused("The CDF is NaN", () => GoodnessOfFit.KolmogorovSmirnov(Values, _ => double.NaN));
        Refused("The CDF falls", () => GoodnessOfFit.AndersonDarling(Values, u => 1 - u));
        Refused("lag", () => GoodnessOfFit.SerialCorrelation(Values, 0));
        Refused("needs more values", () => GoodnessOfFit.SerialCorrelation(Values, 3));
        Refused("infinite", () => GoodnessOfFit.SerialCorrelation([1, double.PositiveInfinity]));
        Refused("Every value is 2", () => GoodnessOfFit.SerialCorrelation([2, 2, 2]));
        Refused("sums to 2", () => GoodnessOfFit.ChiSquared([0, 1], _ => 1, 0, 1));
        Refused("is -0.5", () => GoodnessOfFit.ChiSquared([0, 1], k => k == 0 ? 1.5 : -0.5, 0, 1));
        Refused("two cells", () => GoodnessOfFit.ChiSquared([0, 1], _ => 0.5, 0, 1));
        Refused("not probabilities", () => GoodnessOfFit.ChiSquared([30, 10], [0.5, 0.5]));
        Refused("as many of each", () => GoodnessOfFit.ChiSquared([30, 10], [40]));
        Refused("observed count at index 1", () => GoodnessOfFit.ChiSquared([30, -10], [10, 10]));
        Refused("expected count at index 0", () => GoodnessOfFit.ChiSquared([30, 10], [0, 40]));
        Refused("estimatedParameters", () => GoodnessOfFit.ChiSquared([30, 10], [20, 20], 1));
    }

    internal static void Refused(string cause, Action call) => Assert.Contains(cause, Assert.ThrowsAny<ArgumentException>(call).Message, StringComparison.Ordinal);
}
