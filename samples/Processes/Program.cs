using Processes;
using SamplerGen;

// Each trial is one whole history of its process, so trials are independent even where the steps within one are not.
var calls = new PoissonProcess(rate: 3, hours: 8);
Print("Calls in a shift", rng => calls.Count(rng), count: 200_000, calls.ExactMean);
Print("Chance of 30 calls or more", rng => calls.Count(rng) >= 30 ? 1 : 0, count: 200_000, calls.ExactChanceOfAtLeast(30));

var queue = new SingleServerQueue(arrivalRate: 0.8, serviceRate: 1);
Print("Wait in an M/M/1 queue", queue.MeanWait, count: 2_000, queue.ExactMeanWait);

var price = new Price(start: 100, drift: 0.07, volatility: 0.25);
Print("Price in a year", price.InAYear, count: 100_000, price.ExactMean);
Print("Chance of a loss", rng => price.InAYear(rng) < 100 ? 1 : 0, count: 100_000, price.ExactChanceBelow(100));

var network = new Network(reliability: 0.6);
Print("Chance that the signal arrives", rng => network.Transmit(rng) ? 1 : 0, count: 1_000_000, network.ExactChance());

static void Print(string name, Func<Rng, double> trial, long count, double exact) =>
    Console.WriteLine($"{name}: {MonteCarlo.Estimate(trial, count, seed: 42)}, exact {exact:G7}");
