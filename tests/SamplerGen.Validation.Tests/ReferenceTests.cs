using System.Globalization;
using MathNet.Numerics.Distributions;
using SamplerGen.Validation.Statistics;

namespace SamplerGen.Validation.Tests;

/// <summary>The tests of fit beside SciPy and R, on the inputs of scripts/fit_reference.py.</summary>
public class ReferenceTests
{
    public static TheoryData<int, double, double, double> Rows(string test)
    {
        var rows = new TheoryData<int, double, double, double>();
        foreach (var cells in File.ReadLines(Path.Combine(AppContext.BaseDirectory, "fit-reference.tsv")).Select(line => line.Split('\t')).Where(cells => cells[0] == test))
        {
            var numbers = Array.ConvertAll(cells[1..], cell => double.Parse(cell, CultureInfo.InvariantCulture));
            rows.Add((int)numbers[0], numbers[1], numbers[2], numbers[3]);
        }

        return rows;
    }

    // Above 140 values SciPy gives five digits.
    [Theory]
    [MemberData(nameof(Rows), "ks")]
    public void KolmogorovSmirnovAgreesWithSciPy(int n, double power, double statistic, double p) =>
        Agree(GoodnessOfFit.KolmogorovSmirnov(Uniforms(n).Select(u => Math.Pow(u, power)), u => u), statistic, p, (n <= 140 ? 1e-9 : 2e-5) * p);

    // R takes the limiting distribution from a short fit, which is off by up to 2e-5. It also keeps the fitted correction of 0.0006/n as p tends to 0.
    [Theory]
    [MemberData(nameof(Rows), "ad")]
    public void AndersonDarlingAgreesWithR(int n, double power, double statistic, double p) =>
        Agree(GoodnessOfFit.AndersonDarling(Uniforms(n).Select(u => Math.Pow(u, power)), u => u), statistic, p, 3e-5 + (p < 0.002 ? 0.0006 / n : 0));

    [Theory]
    [MemberData(nameof(Rows), "ad-limit")]
    public void TheAndersonDarlingLimitAgreesWithRsSeries(int n, double z, double statistic, double p) =>
        Agree(new(z, AndersonDarlingTest.Survival(n, z)), statistic, p, 1e-7 * p);

    [Theory]
    [MemberData(nameof(Rows), "ljung-box")]
    public void SerialCorrelationAgreesWithR(int n, double lag, double statistic, double p)
    {
        var u = Uniforms(n + 1);
        double[] values = [.. u.Skip(1).Zip(u, (next, last) => next + 2 / Math.Sqrt(n) * last)];
        Agree(GoodnessOfFit.SerialCorrelation(values, (int)lag), statistic, p, 1e-10);
        Agree(GoodnessOfFit.SerialCorrelation(values.Select(x => x * 1e300), (int)lag), statistic, p, 1e-10);
        Agree(GoodnessOfFit.SerialCorrelation(values.Select(x => x * 1e-300), (int)lag), statistic, p, 1e-10);
    }

    [Theory]
    [MemberData(nameof(Rows), "counts")]
    public void ChiSquaredOfCountsAgreesWithSciPy(int cells, double estimated, double statistic, double p)
    {
        var counts = new int[cells];
        Array.ForEach(Uniforms(20 * cells), u => counts[(int)(Math.Pow(u, 1.1) * cells)]++);
        Agree(GoodnessOfFit.ChiSquared(counts, Enumerable.Repeat(20.0, cells), (int)estimated), statistic, p, 1e-8 * p);
    }

    [Theory]
    [MemberData(nameof(Rows), "poisson")]
    public void ChiSquaredOfValuesAgreesWithSciPy(int n, double mean, double statistic, double p)
    {
        var values = Uniforms(n).Select(u => Enumerable.Range(0, 100).First(k => Poisson.CDF(mean, k) >= u));
        Agree(GoodnessOfFit.ChiSquared(values, k => Poisson.PMF(4, k)), statistic, p, 1e-8 * p);
    }

    // The statistic for n values is Kolmogorov's K less 1/(6√n), up to terms in 1/n.
    [Theory]
    [InlineData(1, 0.26999967)]
    [InlineData(1.36, 0.04948588)]
    [InlineData(2, 0.00067093)]
    public void ThePValueTendsToKolmogorovsLimit(double x, double p)
    {
        Assert.Equal(p, Kolmogorov.Survival(int.MaxValue, Distance(int.MaxValue)), 1e-8);

        const int N = 100_000;
        var shifted = Enumerable.Range(0, N).Select(i => (double)i / N + Distance(N));
        Assert.Equal(p, GoodnessOfFit.KolmogorovSmirnov(shifted, u => Math.Min(u, 1)).PValue, 1.0 / N);

        double Distance(double n) => (x - 1 / (6 * Math.Sqrt(n))) / Math.Sqrt(n);
    }

    [Fact]
    public void TheBinomialTailsAreTightUpperBounds()
    {
        foreach (var (n, p) in new[] { (1000, 0.5), (1000, 1.0 / 128), (1000, 1.0 / 8192) })
        {
            var exact = 0.0;
            for (var count = 0; count < n; count++)
            {
                exact += Binomial.PMF(p, n, count);
                Assert.InRange(BinomialTail.AtMost(count, n, p), exact * (1 - 1e-9), (exact + Binomial.PMF(p, n, count + 1)) * (1 + 1e-9));
            }
        }
    }

    private static void Agree(FitResult result, double statistic, double p, double tolerance)
    {
        Assert.Equal(statistic, result.Statistic, 1e-9 * statistic);
        Assert.Equal(p, result.PValue, tolerance);
    }

    private static double[] Uniforms(int n)
    {
        var state = 20240229L;
        return [.. Enumerable.Range(0, n).Select(_ => (double)(state = state * 16807 % int.MaxValue) / int.MaxValue)];
    }
}
