using SamplerGen.Distributions;

namespace SamplerGen.Validation.Tests;

/// <summary>The default rate is too small to count, so the same rule is counted at a larger one, and at the fewest values, where the approximations are worst.</summary>
public class FalseAlarmTests
{
    private const int Runs = 2000;
    private const int Count = 1000;
    private const double Rate = 0.1;

    [Fact]
    public void OfAContinuousCheck() => Holds(seed => SamplerCheck.AgainstCdf(new Exponential(1), x => 1 - Math.Exp(-x), Count, seed, Rate));

    [Fact]
    public void OfADiscreteCheck() => Holds(seed => SamplerCheck.AgainstCdf(new Geometric(0.3), k => 1 - Math.Pow(0.7, k), Count, seed, Rate));

    [Fact]
    public void OfTheUniformCheck() => Holds(seed => SamplerCheck.Uniform(new Rng(seed), Count, Rate));

    // The lower limit shows that the rate is spent, and not kept by tests that never fail.
    private static void Holds(Action<int> check)
    {
        var alarms = Enumerable.Range(0, Runs).Count(seed => Record.Exception(() => check(seed)) switch
        {
            null => false,
            SamplerCheckException => true,
            var other => throw other,
        });
        Assert.InRange(alarms, Runs * Rate / 5, Runs * Rate);
    }
}
