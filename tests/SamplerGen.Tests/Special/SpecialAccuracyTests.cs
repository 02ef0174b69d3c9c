using System.Globalization;
using System.Numerics;
using Xunit.Abstractions;

namespace SamplerGen.Tests.Special;

/// <summary>Compares with the values from mpmath that scripts/special_math_reference.py writes.</summary>
public class SpecialAccuracyTests(ITestOutputHelper output)
{
    private static readonly ILookup<string, double[]> Reference = File
        .ReadLines(Path.Combine(AppContext.BaseDirectory, "Special", "special-math.tsv"))
        .Select(line => line.Split('\t'))
        .ToLookup(cells => cells[0], cells => Array.ConvertAll(cells[1..], cell => double.Parse(cell, CultureInfo.InvariantCulture)));

    [Theory]
    [InlineData("Gamma", 8)]
    [InlineData("LogGamma", 8)]
    [InlineData("LogFactorial", 8)]
    [InlineData("Beta", 16)]
    [InlineData("LogBeta", 16)]
    [InlineData("Erf", 2)]
    [InlineData("Erfc", 5)]
    [InlineData("NormalCdf", 5)]
    [InlineData("NormalQuantile", 5)]
    [InlineData("Digamma", 32)]
    [InlineData("Trigamma", 8)]
    public void ErrorIsWithinBound(string name, double ulps)
    {
        Assert.True(Reference[name].Count() > 80);
        var worst = Reference[name].Select(row => (Error: Error(name, row), X: row[0], Y: row[1])).Max();
        string report = $"{name}({worst.X:R}, {worst.Y:R}) is off by {worst.Error:F1} ulp";
        output.WriteLine(report);
        Assert.True(worst.Error <= ulps, report);
    }

    [Fact]
    public void GammaOfAnIntegerIsTheNearestDoubleToTheFactorial()
    {
        BigInteger factorial = 1;
        for (int n = 1; n <= 171; factorial *= n++)
        {
            Assert.Equal(double.Parse(factorial.ToString(CultureInfo.InvariantCulture), CultureInfo.InvariantCulture), SpecialMath.Gamma(n));
        }
    }

    private static double Error(string name, double[] row)
    {
        (double x, double y, double nearest, double rest) = (row[0], row[1], row[2], row[3]);

        // These cross zero as a difference of larger terms, so below 1 their error is absolute.
        bool absolute = name is "LogBeta" or "Digamma" || (name == "LogGamma" && x < 0);
        double unit = Ulp(absolute ? Math.Max(1, Math.Abs(nearest)) : nearest);
        double error = Math.Abs((SpecialFunctions.Evaluate(name, x, y) - nearest) / unit - rest * (Ulp(nearest) / unit));
        return double.IsNaN(error) ? double.PositiveInfinity : error;
    }

    private static double Ulp(double x) => Math.BitIncrement(Math.Abs(x)) - Math.Abs(x);
}
