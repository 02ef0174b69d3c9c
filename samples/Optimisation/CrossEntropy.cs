using SamplerGen;
using SamplerGen.Distributions;

namespace Optimisation;

/// <summary>Rubinstein's cross-entropy method: draw points from a normal, fit the normal to the best of them, and repeat.</summary>
internal static class CrossEntropy
{
    private const int Rounds = 80, Population = 2000, Elite = 100;

    // The share of each new fit that is taken. A spread that shrinks too fast settles in the wrong valley.
    private const double Smoothing = 0.7;

    public static double[] Minimise(Func<double[], Rng, double> cost, double[] start, double spread, Rng rng)
    {
        Normal[] laws = [.. start.Select(x => new Normal(x, spread))];
        double[][] points = [.. Enumerable.Range(0, Population).Select(_ => new double[laws.Length])];
        var costs = new double[Population];
        for (int round = 0; round < Rounds; round++)
        {
            for (int point = 0; point < Population; point++)
            {
                for (int i = 0; i < laws.Length; i++)
                {
                    points[point][i] = laws[i].Sample(rng);
                }

                costs[point] = cost(points[point], rng);
            }

            Array.Sort(costs, points);
            laws = [.. laws.Select((law, i) => Refit(law, [.. points.Take(Elite).Select(point => point[i])]))];
        }

        return [.. laws.Select(law => law.Mean)];
    }

    private static Normal Refit(Normal law, double[] best)
    {
        double mean = best.Average(), deviation = Math.Sqrt(best.Average(x => (x - mean) * (x - mean)));
        return new(double.Lerp(law.Mean, mean, Smoothing), double.Lerp(Math.Sqrt(law.Variance), deviation, Smoothing));
    }
}
