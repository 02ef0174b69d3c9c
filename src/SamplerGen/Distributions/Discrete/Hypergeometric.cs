namespace SamplerGen.Distributions;

/// <summary>The hypergeometric distribution: the number of successes among items drawn without replacement.</summary>
/// <example><code>long aces = new Hypergeometric(population: 52, success: 4, draws: 5).Sample(rng);</code></example>
public sealed class Hypergeometric : IDistribution<long>
{
    // Of the four cells of success or failure by drawn or left, this draws the one with the least mean.
    // The value is origin + sign · that cell.
    private readonly CountDraw<Law> draw;
    private readonly long origin;
    private readonly int sign;

    /// <summary>Creates the distribution.</summary>
    /// <param name="population">The number of items, at least 0.</param>
    /// <param name="success">How many of them are successes.</param>
    /// <param name="draws">How many of them are drawn.</param>
    public Hypergeometric(long population, long success, long draws)
    {
        Population = Require.That(population, population >= 0, "must not be negative");
        Success = Require.That(success, success >= 0 && success <= population, "must be between 0 and the population");
        Draws = Require.That(draws, draws >= 0 && draws <= population, "must be between 0 and the population");
        long row = Math.Min(success, population - success), column = Math.Min(draws, population - draws);
        (origin, sign) = (row == success, column == draws) switch
        {
            (true, true) => (0, 1),
            (true, false) => (success, -1),
            (false, true) => (draws, -1),
            (false, false) => (draws - row, 1),
        };
        CountMean mean = CountMean.OfShare(row, column, population);
        Variance = mean.Value == 0 ? 0 : mean.Value * (population - row) * (population - column) / ((double)population * (population - 1));
        draw = new(new Law(row, column, population, mean), mean, Variance);
    }

    /// <summary>The number of items.</summary>
    public long Population { get; }

    /// <summary>How many of the items are successes.</summary>
    public long Success { get; }

    /// <summary>How many of the items are drawn.</summary>
    public long Draws { get; }

    /// <inheritdoc/>
    public double Mean => CountMean.OfShare(Success, Draws, Population).Value;

    /// <inheritdoc/>
    public double Variance { get; }

    /// <inheritdoc/>
    public long Minimum => Math.Max(0, Draws - (Population - Success));

    /// <inheritdoc/>
    public long Maximum => Math.Min(Success, Draws);

    /// <inheritdoc/>
    public double Density(long x) => Mass(x).Value;

    /// <inheritdoc/>
    public double LogDensity(long x) => Mass(x).Log;

    /// <inheritdoc/>
    public long Sample(Rng rng)
    {
        ArgumentNullException.ThrowIfNull(rng);
        return origin + (sign * draw.Sample(rng));
    }

    /// <inheritdoc/>
    public void Fill(Rng rng, Span<long> destination) => draw.Fill(rng, destination, origin, sign);

    private CountMass Mass(long x) => x < 0 ? CountMass.Zero : draw.Mass(sign * (x - origin));

    // One cell of a two-by-two table. Its row and its column each hold at most half of the total.
    private readonly struct Law(long row, long column, long total, CountMean mean) : ICountLaw
    {
        private readonly long opposite = total - row - column;
        private readonly CountMass margins =
            CountMass.Peak(row) * CountMass.Peak(total - row) * CountMass.Peak(column) * CountMass.Peak(total - column) / CountMass.Peak(total);

        public static string Name => nameof(Hypergeometric);

        public double FirstMass => Mass(0).Value;

        public double Ratio(double k) => (row - k) * (column - k) / ((k + 1) * (opposite + k + 1));

        public CountMass Mass(long k)
        {
            if (k < 0 || k > row || k > column)
            {
                return CountMass.Zero;
            }

            double expected = mean.Value, excess = mean.ExcessOf(k);
            return expected == 0 ? CountMass.FromLog(0)
                : CountMass.Poisson(k, expected, excess) * CountMass.Poisson(opposite + k, opposite + expected, excess)
                    * CountMass.Poisson(row - k, row - expected, -excess) * CountMass.Poisson(column - k, column - expected, -excess) / margins;
        }
    }
}
