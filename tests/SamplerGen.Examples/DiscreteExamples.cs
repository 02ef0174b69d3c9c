namespace SamplerGen.Examples;

/// <summary>Poisson(4) from its mass function, on its infinite support.</summary>
[Discrete(nameof(Mass))]
public partial class CallsPerMinute
{
    static double Mass(int k) => Math.Pow(4, k) / SpecialMath.Gamma(k + 1);
}

/// <summary>Indices in proportion to their weights.</summary>
[Discrete(nameof(Weight))]
[Support(MinFrom = nameof(First), MaxFrom = nameof(Last))]
public partial class WeightedChoice(params double[] weights)
{
    static int First => 0;

    int Last => weights.Length - 1;

    double Weight(int k) => weights[k];
}
