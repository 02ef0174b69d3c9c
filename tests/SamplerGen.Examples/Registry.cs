namespace SamplerGen.Examples;

/// <summary>Every example. One that is added here is held to the five promises by the tests.</summary>
public static class Registry
{
    public static IReadOnlyList<Example> All { get; } =
    [
        Example.Of(new ExponentialWait(5)),
        Example.Of(new RisingExponentialWait(5)),
        Example.Of(new ClaimSize(3, 2)),
        Example.Of(new WindSpeed(1)),
        Example.Of(new Ramp()),
        Example.Of(new BeamPosition()),
        Example.Of(new UniformBetween(2, 10)),
        Example.Of(new TrialsToSuccess(0.2)),
        Example.Of(new FailuresBeforeSuccess(0.2)),
        Example.Of(new CoinFlip(0.3)),
        Example.Of(new DailyDemand()),

        Example.Of(new RepairTime()),
        Example.Of(new BetaTwoTwo()),
        Example.Of(new WastefulBetaTwoTwo()),
        Example.Of(new UnnormalisedBetaTwoTwo()),
        Example.Of(new BetaTwoSix()),
        Example.Of(new NarrowSpike()),
        Example.Of(new NormalFromCauchy()),
        Example.Of(new NormalFromLaplace()),
        Example.Of(new PowerNoise(1.5), "PowerNoise(1.5)"),
        Example.Of(new PowerNoise(4), "PowerNoise(4)"),
        Example.Of(new Arrivals()),
        Example.Of(new CallsPerMinute()),
        Example.Of(new WeightedChoice(1, 0, 2, 5)),
        Example.Of(new TangentPoisson(4)),

        Example.Of(new ThirdArrival()),
        Example.Of(new GaugeReading(1e6, 0.01)),
        Example.Of(new TabulatedRepairTime()),
        Example.Of(new TwoHumps(50)),
    ];

    public static Example Named(string name) => All.Single(example => example.Name == name);
}
