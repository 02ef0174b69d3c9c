using BenchmarkDotNet.Attributes;
using BenchmarkDotNet.Configs;
using Quickstart;
using SamplerGen.Examples;

namespace SamplerGen.Benchmarks;

/// <summary>Generated samplers beside the loops that a careful user would write. Times are for one value.</summary>
[MemoryDiagnoser]
[CategoriesColumn]
[GroupBenchmarksBy(BenchmarkLogicalGroupRule.ByCategory)]
public class GeneratedSamplerBenchmarks
{
    private const int Count = 4096;
    private const double Rate = 5, Shape = 3, Scale = 2;

    private readonly double[] values = new double[Count];

    // Without a seed, System.Random uses its fastest engine.
    private readonly Random random = new();
    private readonly Rng rng = new(42);

    private readonly UnitUniform uniform = new();
    private readonly ExponentialWait exponential = new(Rate);
    private readonly ClaimSize pareto = new(Shape, Scale);
    private readonly RepairTime gamma = new();
    private readonly BetaTwoTwo beta = new();

    [Benchmark(Baseline = true, OperationsPerInvoke = Count), BenchmarkCategory("Uniform")]
    public void UniformByHand()
    {
        foreach (ref double value in values.AsSpan())
        {
            value = random.NextDouble();
        }
    }

    [Benchmark(OperationsPerInvoke = Count), BenchmarkCategory("Uniform")]
    public void UniformFill() => uniform.Fill(rng, values);

    [Benchmark(Baseline = true, OperationsPerInvoke = Count), BenchmarkCategory("Exponential")]
    public void ExponentialByHand()
    {
        foreach (ref double value in values.AsSpan())
        {
            value = Math.Log(1 - random.NextDouble()) * (-1 / Rate);
        }
    }

    [Benchmark(OperationsPerInvoke = Count), BenchmarkCategory("Exponential")]
    public void ExponentialSample()
    {
        foreach (ref double value in values.AsSpan())
        {
            value = exponential.Sample(rng);
        }
    }

    [Benchmark(OperationsPerInvoke = Count), BenchmarkCategory("Exponential")]
    public void ExponentialFill() => exponential.Fill(rng, values);

    [Benchmark(Baseline = true, OperationsPerInvoke = Count), BenchmarkCategory("Pareto")]
    public void ParetoByHand() => HandWritten.Pareto(random, values, Shape, Scale);

    [Benchmark(OperationsPerInvoke = Count), BenchmarkCategory("Pareto")]
    public void ParetoSample()
    {
        foreach (ref double value in values.AsSpan())
        {
            value = pareto.Sample(rng);
        }
    }

    [Benchmark(OperationsPerInvoke = Count), BenchmarkCategory("Pareto")]
    public void ParetoFill() => pareto.Fill(rng, values);

    [Benchmark(Baseline = true, OperationsPerInvoke = Count), BenchmarkCategory("Gamma")]
    public void GammaByHand() => HandWritten.Gamma(random, values);

    [Benchmark(OperationsPerInvoke = Count), BenchmarkCategory("Gamma")]
    public void GammaSample()
    {
        foreach (ref double value in values.AsSpan())
        {
            value = gamma.Sample(rng);
        }
    }

    [Benchmark(OperationsPerInvoke = Count), BenchmarkCategory("Gamma")]
    public void GammaFill() => gamma.Fill(rng, values);

    [Benchmark(Baseline = true, OperationsPerInvoke = Count), BenchmarkCategory("Beta")]
    public void BetaByHand() => HandWritten.BetaTwoTwo(random, values);

    [Benchmark(OperationsPerInvoke = Count), BenchmarkCategory("Beta")]
    public void BetaSample()
    {
        foreach (ref double value in values.AsSpan())
        {
            value = beta.Sample(rng);
        }
    }

    [Benchmark(OperationsPerInvoke = Count), BenchmarkCategory("Beta")]
    public void BetaFill() => beta.Fill(rng, values);
}
