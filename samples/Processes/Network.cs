using System.Numerics;
using SamplerGen;
using SamplerGen.Distributions;

namespace Processes;

/// <summary>Bond percolation: a signal crosses a 3 by 3 grid from corner to corner, over links that each work by chance.</summary>
internal sealed class Network(double reliability)
{
    private const int Source = 0, Target = 8;

    private static readonly (int From, int To)[] Links =
        [(0, 1), (1, 2), (3, 4), (4, 5), (6, 7), (7, 8), (0, 3), (3, 6), (1, 4), (4, 7), (2, 5), (5, 8)];

    private readonly Bernoulli works = new(reliability);

    public bool Transmit(Rng rng)
    {
        int working = 0;
        for (int link = 0; link < Links.Length; link++)
        {
            working |= works.Sample(rng) << link;
        }

        return Connects(working);
    }

    /// <summary>Adds up all 4,096 sets of working links.</summary>
    public double ExactChance() => Enumerable.Range(0, 1 << Links.Length)
        .Where(Connects)
        .Select(working => BitOperations.PopCount((uint)working))
        .Sum(count => Math.Pow(reliability, count) * Math.Pow(1 - reliability, Links.Length - count));

    // Sets of links and of nodes are bit masks.
    private static bool Connects(int working)
    {
        int reached = 1 << Source;
        for (int before = 0; reached != before;)
        {
            before = reached;
            for (int link = 0; link < Links.Length; link++)
            {
                int ends = (1 << Links[link].From) | (1 << Links[link].To);
                reached |= (working & (1 << link)) != 0 && (reached & ends) != 0 ? ends : 0;
            }
        }

        return (reached & (1 << Target)) != 0;
    }
}
