namespace SamplerGen.Distributions;

/// <summary>The binomial distribution: the number of successes in n independent trials.</summary>
/// <example><code>long heads = new Binomial(p: 0.5, n: 20).Sample(rng);</code></example>
public sealed class Binomial : IDistribution<long>
{
    private readonly BinomialChance chance;
    private readonly CountDraw<BinomialChance.Law> draw;

    /// <summary>Creates the distribution.</summary>
    /// <param name="p">The probability of a success, from 0 to 1.</param>
    /// <param name="n">The number of trials, at least 0.</param>
    public Binomial(double p, long n)
    {
        P = Require.Probability(p);
        N = Require.That(n, n >= 0, "must not be negative");
        chance = new BinomialChance(p, 1 - p);
        draw = chance.Prepare(n);
    }

    /// <summary>The probability of a success.</summary>
    public double P { get; }

    /// <summary>The number of trials.</summary>
    public long N { get; }

    /// <inheritdoc/>
    public double Mean => N * P;

    /// <inheritdoc/>
    public double Variance => N * P * (1 - P);

    /// <inheritdoc/>
    public long Minimum => 0;

    /// <inheritdoc/>
    public long Maximum => N;

    /// <inheritdoc/>
    public double Density(long x) => Mass(x).Value;

    /// <inheritdoc/>
    public double LogDensity(long x) => Mass(x).Log;

    /// <inheritdoc/>
    public long Sample(Rng rng)
    {
        ArgumentNullException.ThrowIfNull(rng);
        return chance.Convert(draw.Sample(rng), N);
    }

    /// <inheritdoc/>
    public void Fill(Rng rng, Span<long> destination) => draw.Fill(rng, destination, chance.Convert(0, N), chance.CountsFailures ? -1 : 1);

    private CountMass Mass(long x) => x < 0 ? CountMass.Zero : draw.Mass(chance.Convert(x, N));
}
