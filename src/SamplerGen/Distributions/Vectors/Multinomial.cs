namespace SamplerGen.Distributions;

/// <summary>The multinomial distribution: how many of n independent trials fall in each category.</summary>
/// <example><code>new Multinomial([0.2, 0.3, 0.5], n: 100).Sample(rng, counts);</code></example>
public sealed class Multinomial
{
    private readonly double[] p;

    // For each category but the last, its chance against all those after it.
    private readonly BinomialChance[] chances;

    /// <summary>Creates the distribution.</summary>
    /// <param name="p">The weights of the categories, which are copied: none negative, and at least one above 0. They need not sum to 1.</param>
    /// <param name="n">The number of trials, at least 0.</param>
    public Multinomial(ReadOnlySpan<double> p, long n)
    {
        double largest = 0;
        foreach (double weight in p)
        {
            largest = Math.Max(largest, Require.NotNegative(weight, nameof(p)));
        }

        Require.That(largest, largest > 0, "must have a largest weight above 0", nameof(p));
        N = Require.That(n, n >= 0, "must not be negative");
        this.p = new double[p.Length];
        chances = new BinomialChance[p.Length - 1];

        // Scaling by a power of two keeps the sum finite. Summing from the end spares a subtraction that would cancel.
        int scale = -Math.ILogB(largest);
        double after = this.p[^1] = Math.ScaleB(p[^1], scale);
        for (int i = chances.Length - 1; i >= 0; i--)
        {
            double weight = this.p[i] = Math.ScaleB(p[i], scale), sum = weight + after;
            chances[i] = weight == 0 ? new BinomialChance(0, 1) : new BinomialChance(weight / sum, after / sum);
            after = sum;
        }

        foreach (ref double weight in this.p.AsSpan())
        {
            weight /= after;
        }
    }

    /// <summary>The number of counts in a vector.</summary>
    public int Dimension => p.Length;

    /// <summary>The probabilities of the categories: the weights over their sum.</summary>
    public ReadOnlySpan<double> P => p;

    /// <summary>The number of trials.</summary>
    public long N { get; }

    /// <summary>The mean of each count, in a new array.</summary>
    public double[] Mean => Array.ConvertAll(p, share => N * share);

    /// <summary>The variance of each count, in a new array.</summary>
    public double[] Variance => Array.ConvertAll(p, share => N * share * (1 - share));

    /// <summary>Draws one vector, whose counts sum to <see cref="N"/>.</summary>
    /// <param name="rng">The source of random words.</param>
    /// <param name="destination">Room for exactly <see cref="Dimension"/> counts.</param>
    public void Sample(Rng rng, Span<long> destination)
    {
        VectorLengths.RequireOne(destination.Length, Dimension, nameof(destination));
        Fill(rng, destination);
    }

    /// <summary>Draws vectors end to end, with the values of as many calls of <see cref="Sample"/>.</summary>
    /// <param name="rng">The source of random words.</param>
    /// <param name="destination">Room for a whole number of vectors.</param>
    public void Fill(Rng rng, Span<long> destination)
    {
        ArgumentNullException.ThrowIfNull(rng);
        VectorLengths.RequireWhole(destination.Length, Dimension, nameof(destination));
        for (; !destination.IsEmpty; destination = destination[Dimension..])
        {
            long left = N;
            for (int i = 0; i < chances.Length; i++)
            {
                left -= destination[i] = left == 0 ? 0 : chances[i].Convert(chances[i].Prepare(left).Sample(rng), left);
            }

            destination[chances.Length] = left;
        }
    }

    /// <summary>The probability of a vector: 0 if a count is negative, or if they do not sum to <see cref="N"/>.</summary>
    /// <param name="x">All <see cref="Dimension"/> counts.</param>
    public double Density(ReadOnlySpan<long> x) => CountMass.FromLog(LogDensity(x)).Value;

    /// <summary>The logarithm of <see cref="Density"/>.</summary>
    /// <param name="x">All <see cref="Dimension"/> counts.</param>
    public double LogDensity(ReadOnlySpan<long> x)
    {
        VectorLengths.RequireOne(x.Length, Dimension, nameof(x));
        double sum = 0;
        long left = N;
        for (int i = 0; i < chances.Length; i++)
        {
            if (x[i] < 0 || x[i] > left)
            {
                return double.NegativeInfinity;
            }

            sum += chances[i].Prepare(left).Mass(chances[i].Convert(x[i], left)).Log;
            left -= x[i];
        }

        return x[^1] == left ? sum : double.NegativeInfinity;
    }
}
