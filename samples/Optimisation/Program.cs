using Optimisation;
using SamplerGen;
using SamplerGen.Distributions;

// Rastrigin's function has a local minimum about every whole step from its lowest point, and here each reading of it is noisy too.
double[] lowest = [1.3, -2.1, 0.7, 3.4, -1.6];
var noise = new Normal(mean: 0, stddev: 1);

// Independent searches, each on its own stream, show how far one search can be trusted.
var found = new double[24][];
Parallel.For(0, found.Length, search =>
{
    found[search] = CrossEntropy.Minimise(Reading, start: new double[lowest.Length], spread: 5, new Rng(seed: 42, stream: search));
    Console.Error.WriteLine($"  search {search + 1} ended at ({string.Join(", ", found[search].Select(x => $"{x:F3}"))})");
});

int successes = found.Count(point => point.Zip(lowest, (x, best) => Math.Abs(x - best)).Max() < 0.5);
Console.WriteLine($"Searches that ended in the deepest valley: {successes} of {found.Length}");

var centre = new double[lowest.Length];
for (int i = 0; i < centre.Length; i++)
{
    double mean = centre[i] = found.Average(point => point[i]);
    double variance = found.Sum(point => (point[i] - mean) * (point[i] - mean)) / (found.Length - 1);
    Console.WriteLine($"x{i + 1}: {new Estimate(mean, Math.Sqrt(variance / found.Length), found.Length)}, exact {lowest[i]}");
}

// Fresh readings: those that the searches picked as their best are biased low.
Console.WriteLine($"Value there: {MonteCarlo.Estimate(rng => Reading(centre, rng), count: 10_000, seed: 42)}, exact 0");

double Reading(double[] point, Rng rng)
{
    double sum = noise.Sample(rng);
    for (int i = 0; i < point.Length; i++)
    {
        double distance = point[i] - lowest[i];
        sum += distance * distance + 10 * (1 - Math.Cos(2 * Math.PI * distance));
    }

    return sum;
}
