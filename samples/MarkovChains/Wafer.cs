using System.Numerics;
using SamplerGen;
using SamplerGen.Distributions;

namespace MarkovChains;

/// <summary>
/// A grid of chips whose defects come in patches: the Ising model. A state has one bit for each defective chip, and its
/// probability is proportional to exp(−cost · defective chips − coupling · pairs of neighbours that differ).
/// </summary>
internal sealed class Wafer(double cost, double coupling)
{
    private const int Side = 4, Chips = Side * Side, WarmUp = 200, Sweeps = 2000;

    private static readonly uint[] Neighbours = [.. Enumerable.Range(0, Chips).Select(NeighboursOf)];

    private static readonly Logistic Threshold = new(mean: 0, scale: 1);

    /// <summary>The average of f(number of defective chips) along one Gibbs chain.</summary>
    public double Average(Rng rng, Func<int, double> f)
    {
        Span<double> thresholds = stackalloc double[Chips];
        uint state = 0;
        double total = 0;
        for (int sweep = -WarmUp; sweep < Sweeps; sweep++)
        {
            // Each chip is drawn afresh, given the others. A logistic value is below the log odds with just the chance wanted.
            Threshold.Fill(rng, thresholds);
            for (int chip = 0; chip < Chips; chip++)
            {
                int defective = BitOperations.PopCount(Neighbours[chip] & state), good = BitOperations.PopCount(Neighbours[chip] & ~state);
                double logOdds = coupling * (defective - good) - cost;
                state = thresholds[chip] < logOdds ? state | (1u << chip) : state & ~(1u << chip);
            }

            total += sweep >= 0 ? f(BitOperations.PopCount(state)) : 0;
        }

        return total / Sweeps;
    }

    /// <summary>The mean of f(number of defective chips) over all 65,536 states.</summary>
    public double ExactMean(Func<int, double> f)
    {
        double total = 0, weights = 0;
        for (uint state = 0; state < 1 << Chips; state++)
        {
            int defects = BitOperations.PopCount(state), differing = 0;
            for (int chip = 0; chip < Chips; chip++)
            {
                differing += (state & (1u << chip)) != 0 ? BitOperations.PopCount(Neighbours[chip] & ~state) : 0;
            }

            double weight = Math.Exp(-cost * defects - coupling * differing);
            total += weight * f(defects);
            weights += weight;
        }

        return total / weights;
    }

    private static uint NeighboursOf(int chip) => Enumerable.Range(0, Chips)
        .Where(other => Math.Abs(other / Side - chip / Side) + Math.Abs(other % Side - chip % Side) == 1)
        .Aggregate(0u, (mask, other) => mask | (1u << other));
}
