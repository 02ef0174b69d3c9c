using System.Runtime.CompilerServices;
using SamplerGen.CompilerServices;

namespace SamplerGen.Distributions;

/// <summary>What binomial draws of any number of trials share. They count the rarer outcome.</summary>
internal readonly struct BinomialChance
{
    private readonly double rare;
    private readonly double odds;
    private readonly double logCommon;

    /// <summary>Takes both probabilities, since the smaller may be known better than 1 minus the larger.</summary>
    public BinomialChance(double success, double failure)
    {
        CountsFailures = failure < success;
        rare = CountsFailures ? failure : success;
        odds = rare / (1 - rare);
        logCommon = ScalarMath.Log1P(-rare);
    }

    public bool CountsFailures { get; }

    /// <summary>Prepares draws of how often the rarer outcome comes.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public CountDraw<Law> Prepare(long trials)
    {
        CountMean mean = CountMean.OfProduct(trials, rare);
        return new(new Law(trials, mean, odds, trials * logCommon), mean, mean.Value * (1 - rare));
    }

    /// <summary>Turns a count of the rarer outcome into one of successes, and back.</summary>
    public long Convert(long count, long trials) => CountsFailures ? trials - count : count;

    internal readonly struct Law(long trials, CountMean mean, double odds, double logFirstMass) : ICountLaw
    {
        private readonly double size = trials;

        public static string Name => nameof(Binomial);

        public double FirstMass => ScalarMath.Exp(logFirstMass);

        public double Ratio(double k) => odds * (size - k) / (k + 1);

        public CountMass Mass(long k)
        {
            if (k <= 0 || k > trials)
            {
                return k == 0 ? CountMass.FromLog(logFirstMass) : CountMass.Zero;
            }

            double excess = mean.ExcessOf(k);
            return CountMass.Poisson(k, mean.Value, excess) * CountMass.Poisson(trials - k, size - mean.Value, -excess) / CountMass.Peak(size);
        }
    }
}
