using SamplerGen.CompilerServices;

namespace SamplerGen.Distributions;

/// <summary>The Bernoulli distribution: 1 with probability p, else 0.</summary>
/// <example><code>int k = new Bernoulli(p: 0.3).Sample(rng);</code></example>
[InverseTransform(nameof(InverseCdf))]
public sealed partial class Bernoulli : IDistribution<int>
{
    /// <summary>Creates the distribution.</summary>
    /// <param name="p">The probability of 1. It is drawn to within 2^-53.</param>
    public Bernoulli(double p) => P = Require.Probability(p);

    /// <summary>The probability of 1.</summary>
    public double P { get; }

    /// <inheritdoc/>
    public double Mean => P;

    /// <inheritdoc/>
    public double Variance => P * (1 - P);

    /// <inheritdoc/>
    public int Minimum => 0;

    /// <inheritdoc/>
    public int Maximum => 1;

    /// <inheritdoc/>
    public double Density(int x) => x == 1 ? P : x == 0 ? 1 - P : 0;

    /// <inheritdoc/>
    public double LogDensity(int x) => x == 0 ? ScalarMath.Log1P(-P) : ScalarMath.Log(Density(x));

    private int InverseCdf(double u) => u < P ? 1 : 0;
}
