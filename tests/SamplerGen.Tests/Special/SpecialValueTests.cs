namespace SamplerGen.Tests.Special;

public class SpecialValueTests
{
    private const double Infinity = double.PositiveInfinity;
    private const double Max = double.MaxValue;
    private const double NaN = double.NaN;

    [Theory]
    [InlineData("Gamma", new[] { 0, -0.0, 171.63, 172, Max, Infinity, -200.5, -201.5 }, new[] { Infinity, -Infinity, Infinity, Infinity, Infinity, Infinity, -0.0, 0 })]
    [InlineData("LogGamma", new[] { 1, 2, 0, -0.0, -1, -Max, Max, Infinity }, new[] { 0, 0, Infinity, Infinity, Infinity, Infinity, Infinity, Infinity })]
    [InlineData("LogFactorial", new[] { 0, -0.0, 1, Max, Infinity }, new[] { 0, 0, 0, Infinity, Infinity })]
    [InlineData("Erf", new[] { 0, -0.0, Max, Infinity, -Infinity }, new[] { 0, -0.0, 1, 1, -1 })]
    [InlineData("Erfc", new[] { 0, 27.5, Max, Infinity, -Max, -Infinity }, new[] { 1.0, 0, 0, 0, 2, 2 })]
    [InlineData("NormalCdf", new[] { 0, -39, -Infinity, 9, Infinity }, new[] { 0.5, 0, 0, 1, 1 })]
    [InlineData("NormalQuantile", new[] { 0, -0.0, 0.5, 1 }, new[] { -Infinity, -Infinity, 0, Infinity })]
    [InlineData("Log1P", new[] { -1, 1e-300 }, new[] { -Infinity, 1e-300 })]
    [InlineData("ExpM1", new[] { -Infinity, 1e-300 }, new[] { -1, 1e-300 })]
    [InlineData("Digamma", new[] { 0, -0.0, Infinity }, new[] { -Infinity, Infinity, Infinity })]
    [InlineData("Trigamma", new[] { 0, -3, Infinity }, new[] { Infinity, Infinity, 0 })]
    public void LimitsAndZerosAreExact(string name, double[] arguments, double[] expected) =>
        Assert.Equal(expected, arguments.Select(x => SpecialFunctions.Evaluate(name, x)), SpecialFunctions.Same);

    [Theory]
    [InlineData("Gamma", new[] { -1, -170, -Max, -Infinity })]
    [InlineData("LogGamma", new[] { -Infinity })]
    [InlineData("LogFactorial", new[] { -double.Epsilon, -0.5, -1, -Infinity })]
    [InlineData("Erf", new double[0])]
    [InlineData("Erfc", new double[0])]
    [InlineData("NormalCdf", new double[0])]
    [InlineData("NormalQuantile", new[] { -double.Epsilon, 1.0000000000000002, Max, -Max, Infinity, -Infinity })]
    [InlineData("Digamma", new[] { -1, -Max, -Infinity })]
    [InlineData("Trigamma", new[] { -Infinity })]
    public void OutsideTheDomainIsNaN(string name, double[] arguments) =>
        Assert.All(arguments.Append(NaN), x => Assert.Equal(NaN, SpecialFunctions.Evaluate(name, x)));

    [Theory]
    [InlineData(1, 1, 1, 0)]
    [InlineData(0, 2, Infinity, Infinity)]
    [InlineData(0, 0, Infinity, Infinity)]
    [InlineData(2, Infinity, 0, -Infinity)]
    [InlineData(Infinity, Infinity, 0, -Infinity)]
    [InlineData(Max, Max, 0, -Infinity)]
    [InlineData(0, Infinity, NaN, NaN)]
    [InlineData(-0.5, 2, NaN, NaN)]
    [InlineData(-1, 0, NaN, NaN)]
    [InlineData(NaN, 0, NaN, NaN)]
    [InlineData(NaN, 2, NaN, NaN)]
    [InlineData(NaN, Infinity, NaN, NaN)]
    public void BetaHasItsLimitsInEitherOrder(double a, double b, double beta, double logBeta)
    {
        Assert.Equal((beta, logBeta), (SpecialMath.Beta(a, b), SpecialMath.LogBeta(a, b)));
        Assert.Equal((beta, logBeta), (SpecialMath.Beta(b, a), SpecialMath.LogBeta(b, a)));
    }

    [Fact]
    public void BetaAgreesWithLogBetaAtEveryScale()
    {
        double[] scales = [.. Enumerable.Range(-1074, 2098).Where(e => e % 9 == 0 || Math.Abs(e) < 12).Select(e => Math.ScaleB(1.1, e)), Max];
        foreach (double a in scales)
        {
            foreach (double b in scales)
            {
                double beta = SpecialMath.Beta(a, b);
                double expected = Math.Exp(SpecialMath.LogBeta(a, b));
                if (!(beta == expected || Math.Abs(beta - expected) <= 1e-12 * Math.Min(beta, expected) + 1e-320))
                {
                    Assert.Fail($"B({a:R}, {b:R}) is {beta:R}, but its logarithm gives {expected:R}");
                }
            }
        }
    }
}
