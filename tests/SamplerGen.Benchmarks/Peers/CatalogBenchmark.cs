using MathNet.Numerics.Random;
using SamplerGen.Distributions;
using Net = MathNet.Numerics.Distributions;

namespace SamplerGen.Benchmarks;

/// <summary>The catalog's <c>Fill</c> beside Math.NET's array methods, on whichever engine suits each best, and beside NumPy.</summary>
internal static class CatalogBenchmark
{
    private const int Length = 4096, Rounds = 4;

    private static readonly TimeSpan Turn = TimeSpan.FromMilliseconds(40);
    private static readonly Rng Rng = new(1);

    /// <summary>The engines on which Math.NET is fastest.</summary>
    public static Random[] Engines { get; } = [new Xoshiro256StarStar(1, threadSafe: false), new Mcg59(1, threadSafe: false), new Random()];

    public static void Run(string? filter)
    {
        Entry[] entries = [.. Entries().Where(entry => entry.Name.Contains(filter ?? "", StringComparison.Ordinal))];
        using PythonPeer? peer = PythonPeer.Start("numpy_benchmark.py", "numpy");
        var best = entries.Select(_ => (Ours: double.PositiveInfinity, MathNet: double.PositiveInfinity, NumPy: double.PositiveInfinity)).ToArray();
        for (int round = 0; round < Rounds; round++)
        {
            foreach ((int i, Entry entry) in entries.Index())
            {
                double Time(Action fill) => Race.Repeat(fill, Turn).TotalNanoseconds / entry.Count;
                best[i].Ours = Math.Min(best[i].Ours, Time(entry.Ours));
                best[i].MathNet = entry.MathNet.Select(Time).Append(best[i].MathNet).Min();
                best[i].NumPy = Math.Min(best[i].NumPy, peer?.Time(entry.Name, Turn) is > 0 and var time ? time : double.PositiveInfinity);
            }
        }

        Console.WriteLine($"Nanoseconds a value, best of {Rounds} rounds. Math.NET Numerics 5; {peer?.Versions ?? "no NumPy"}.{Environment.NewLine}");
        Console.WriteLine($"| Distribution | `Fill` | Math.NET | NumPy |{Environment.NewLine}| --- | --- | --- | --- |");
        foreach ((Entry entry, (double ours, double mathNet, double numPy)) in entries.Zip(best))
        {
            string Cell(double theirs) => double.IsFinite(theirs) ? $"{theirs:F1} ({theirs / ours:F1}×)" : "";
            Console.WriteLine($"| {entry.Name} | {ours:F1} | {Cell(mathNet)} | {Cell(numPy)} |");
        }

        double logRatio = best.Where(row => double.IsFinite(row.MathNet)).Select(row => Math.Log(row.MathNet / row.Ours)).DefaultIfEmpty(double.NaN).Average();
        Console.WriteLine($"{Environment.NewLine}Geometric mean against Math.NET: {Math.Exp(logRatio):F1}×");
    }

    private static IEnumerable<Entry> Entries()
    {
        double[] weights = [.. Enumerable.Range(1, 1000).Select(k => 1.0 / k)], shares = [0.1, 0.2, 0.3, 0.4], alpha = [0.5, 2, 3, 4];
        var normals = new MultivariateNormal(new double[2], new[,] { { 1, 0.8 }, { 0.8, 1 } });
        var dirichlet = new Dirichlet(alpha);
        var multinomial = new Multinomial(shares, 50);
        return
        [
            Of("ContinuousUniform(2, 10)", new ContinuousUniform(2, 10), random => new Net.ContinuousUniform(2, 10, random)),
            Of("Normal(1, 2)", new Normal(1, 2), random => new Net.Normal(1, 2, random)),
            Of("LogNormal(0, 1)", new LogNormal(0, 1), random => new Net.LogNormal(0, 1, random)),
            Of("Exponential(5)", new Exponential(5), random => new Net.Exponential(5, random)),
            Of("Gamma(1.3, 5.6)", new Gamma(1.3, 5.6), random => new Net.Gamma(1.3, 5.6, random)),
            Of("Gamma(0.5, 1)", new Gamma(0.5, 1), random => new Net.Gamma(0.5, 1, random)),
            Of("Erlang(3, 2)", new Erlang(3, 2), random => new Net.Erlang(3, 2, random)),
            Of("InverseGamma(3, 2)", new InverseGamma(3, 2), random => new Net.InverseGamma(3, 2, random)),
            Of("Beta(2, 6)", new Beta(2, 6), random => new Net.Beta(2, 6, random)),
            Of("Chi(4)", new Chi(4), random => new Net.Chi(4, random)),
            Of("ChiSquared(4)", new ChiSquared(4), random => new Net.ChiSquared(4, random)),
            Of("NoncentralChiSquared(4, 2)", new NoncentralChiSquared(4, 2)),
            Of("StudentT(0, 1, 5)", new StudentT(0, 1, 5), random => new Net.StudentT(0, 1, 5, random)),
            Of("FisherSnedecor(5, 8)", new FisherSnedecor(5, 8), random => new Net.FisherSnedecor(5, 8, random)),
            Of("Cauchy(0, 1)", new Cauchy(0, 1), random => new Net.Cauchy(0, 1, random)),
            Of("Laplace(0, 1)", new Laplace(0, 1), random => new Net.Laplace(0, 1, random)),
            Of("Logistic(0, 1)", new Logistic(0, 1), random => new Net.Logistic(0, 1, random)),
            Of("Gumbel(0, 1)", new Gumbel(0, 1)),
            Of("Weibull(1.7, 2)", new Weibull(1.7, 2), random => new Net.Weibull(1.7, 2, random)),
            Of("Pareto(2, 3)", new Pareto(2, 3), random => new Net.Pareto(2, 3, random)),
            Of("Rayleigh(1)", new Rayleigh(1), random => new Net.Rayleigh(1, random)),
            Of("Triangular(0, 10, 2)", new Triangular(0, 10, 2), random => new Net.Triangular(0, 10, 2, random)),
            Of("InverseGaussian(1, 2)", new InverseGaussian(1, 2), random => new Net.InverseGaussian(1, 2, random)),
            Of("VonMises(0, 2)", new VonMises(0, 2)),
            Of("Bernoulli(0.3)", new Bernoulli(0.3), random => new Net.Bernoulli(0.3, random)),
            Of("DiscreteUniform(1, 6)", new DiscreteUniform(1, 6), random => new Net.DiscreteUniform(1, 6, random)),
            Of("Binomial(0.3, 20)", new Binomial(0.3, 20), random => new Net.Binomial(0.3, 20, random)),
            Of("Binomial(0.3, 500)", new Binomial(0.3, 500), random => new Net.Binomial(0.3, 500, random)),
            Of("Poisson(4)", new Poisson(4), random => new Net.Poisson(4, random)),
            Of("Poisson(100)", new Poisson(100), random => new Net.Poisson(100, random)),
            Of("Geometric(0.2)", new Geometric(0.2), random => new Net.Geometric(0.2, random)),
            Of("NegativeBinomial(5, 0.4)", new NegativeBinomial(5, 0.4), random => new Net.NegativeBinomial(5, 0.4, random)),
            Of("Hypergeometric(500, 200, 50)", new Hypergeometric(500, 200, 50), random => new Net.Hypergeometric(500, 200, 50, random)),
            Of("Zipf(2, 100)", new Zipf(2, 100), random => new Net.Zipf(2, 100, random)),
            Of("Categorical of 1,000", new Categorical(weights), random => new Net.Categorical(weights, random)),
            Vectors<double>("MultivariateNormal, 2 dimensions", 2, values => normals.Fill(Rng, values)),
            Vectors<double>("Dirichlet, 4 dimensions", 4, values => dirichlet.Fill(Rng, values), random => new Net.Dirichlet(alpha, random).Sample),
            Vectors<long>("Multinomial, 50 in 4", 4, values => multinomial.Fill(Rng, values), random => new Net.Multinomial(shares, 50, random).Sample),
        ];
    }

    private static Entry Of<T>(string name, ISampler<T> ours, Func<Random, Net.IDistribution>? theirs = null)
    {
        (T[] values, double[] reals, int[] counts) = (new T[Length], new double[Length], new int[Length]);
        Action Fill(Net.IDistribution peer) => peer is Net.IContinuousDistribution real ? () => real.Samples(reals) : () => ((Net.IDiscreteDistribution)peer).Samples(counts);
        return new(name, Length, () => ours.Fill(Rng, values), theirs is null ? [] : [.. Engines.Select(theirs).Select(Fill)]);
    }

    // Math.NET has no array method for vectors.
    private static Entry Vectors<T>(string name, int dimension, Action<T[]> fill, Func<Random, Func<object>>? theirs = null)
    {
        var values = new T[Length * dimension];
        static Action Fill(Func<object> sample) => () =>
        {
            for (int i = 0; i < Length; i++)
            {
                sample();
            }
        };
        return new(name, Length, () => fill(values), theirs is null ? [] : [.. Engines.Select(theirs).Select(Fill)]);
    }

    private sealed record Entry(string Name, int Count, Action Ours, Action[] MathNet);
}
