using SamplerGen;
using SamplerGen.Distributions;

// A point of the unit square falls in the quarter circle with probability π / 4.
Converge("Pi", Dart, Math.PI);

// Keister's integral, of cos |x| · exp(−|x|²) over all of five-dimensional space.
// Its second factor is π^(5/2) times the density of five normals, so x is drawn from those.
var coordinate = new Normal(mean: 0, stddev: Math.Sqrt(0.5));
double weight = Math.Pow(Math.PI, 2.5), integral = weight * Math.Exp(-0.25) / 12;
Converge("Integral", Keister, integral);

// With a target, the count is only a limit.
var options = new EstimateOptions { TargetStandardError = 0.001 };
Estimate precise = MonteCarlo.Estimate(Keister, count: 10_000_000_000, seed: 42, options, new ConsoleProgress());
(double lower, double upper) = precise.ConfidenceInterval(0.95);
Console.WriteLine($"Integral to a standard error of {options.TargetStandardError}: {precise}, exact {integral:G7}");
Console.WriteLine($"  95% interval: {lower:F4} to {upper:F4}");

static double Dart(Rng rng)
{
    double x = rng.NextUniform(), y = rng.NextUniform();
    return x * x + y * y <= 1 ? 4 : 0;
}

double Keister(Rng rng)
{
    double squares = 0;
    for (int i = 0; i < 5; i++)
    {
        double x = coordinate.Sample(rng);
        squares += x * x;
    }

    return weight * Math.Cos(Math.Sqrt(squares));
}

// One run can be lucky, so the true error is measured over many seeds. Times √n, it stays level.
static void Converge(string name, Func<Rng, double> trial, double exact)
{
    for (long count = 100; count <= 100_000; count *= 10)
    {
        Estimate[] runs = [.. Enumerable.Range(1, 100).Select(seed => MonteCarlo.Estimate(trial, count, seed))];
        double error = Math.Sqrt(runs.Average(run => (run.Mean - exact) * (run.Mean - exact)));
        Console.WriteLine($"{name} from {count:N0}: {runs[0]}, exact {exact:G7}");
        Console.WriteLine($"  RMS error over {runs.Length} seeds: {error:F4}, or {error * Math.Sqrt(count):F2} / sqrt(n)");
    }

    Console.WriteLine();
}

/// <summary>Prints at once. <see cref="Progress{T}"/> would print from the thread pool, late and out of order.</summary>
internal sealed class ConsoleProgress : IProgress<Estimate>
{
    public void Report(Estimate value) => Console.Error.WriteLine($"  so far {value}");
}
