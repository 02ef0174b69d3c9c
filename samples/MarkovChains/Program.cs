using MarkovChains;
using SamplerGen;

// The steps of a chain are correlated, and a standard error that counted them as independent would be far too small.
// So a trial is a whole chain, and its result is that chain's average.
const int Chains = 400;

Console.WriteLine("Gibbs sampling of a wafer of 4 by 4 chips");
var wafer = new Wafer(cost: 0.3, coupling: 0.6);
PrintWafer("Defective chips", defects => defects);
PrintWafer("Chance of a flawless wafer", defects => defects == 0 ? 1 : 0);

Console.WriteLine("Metropolis sampling of a posterior");
var posterior = new Posterior([-1.9, 0.4, 1.1, 1.6, 2.3, 4.8, 14.2]);
var metropolis = new Metropolis(posterior.LogDensity, start: 0, stepSize: 1.5);

// Numerical inversion of the same density needs no chain. The mean is the integral of its quantile function.
const int Points = 1_000_000;
double mean = Enumerable.Range(0, Points).Average(point => posterior.Quantile((point + 0.5) / Points));
Print("Posterior mean", rng => metropolis.Average(rng, x => x), $"by inversion {mean:F5}");
foreach (double share in (double[])[0.05, 0.5, 0.95])
{
    double quantile = posterior.Quantile(share);
    Print($"Share below {quantile:F4}", rng => metropolis.Average(rng, x => x < quantile ? 1 : 0), $"by inversion {share}");
}

void PrintWafer(string name, Func<int, double> f) => Print(name, rng => wafer.Average(rng, f), $"exact {wafer.ExactMean(f):G7}");

static void Print(string name, Func<Rng, double> chain, string answer) =>
    Console.WriteLine($"  {name}: {MonteCarlo.Estimate(chain, Chains, seed: 42)}, {answer}");
