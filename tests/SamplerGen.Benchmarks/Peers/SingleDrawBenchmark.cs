using SamplerGen.Distributions;
using Net = MathNet.Numerics.Distributions;

namespace SamplerGen.Benchmarks;

/// <summary>The catalog's <c>Sample</c> beside Math.NET's, on whichever engine suits that best.</summary>
internal static class SingleDrawBenchmark
{
    private const int Length = 4096, Rounds = 12;

    private static readonly TimeSpan Turn = TimeSpan.FromMilliseconds(40);

    public static void Run()
    {
        (Rng rng, double[] values) = (new(1), new double[Length]);
        (Normal normal, Gamma gamma) = (new(1, 2), new(1.3, 5.6));
        Console.WriteLine($"Nanoseconds a value, best of {Rounds} rounds.{Environment.NewLine}");
        Console.WriteLine($"| Distribution | `Sample` | Math.NET |{Environment.NewLine}| --- | --- | --- |");
        Compare("Normal(1, 2)", () => Draw(new OurNormal(normal, rng), values), random => () => Draw(new TheirNormal(new(1, 2, random)), values));
        Compare("Gamma(1.3, 5.6)", () => Draw(new OurGamma(gamma, rng), values), random => () => Draw(new TheirGamma(new(1.3, 5.6, random)), values));
    }

    private static void Compare(string name, Action ours, Func<Random, Action> theirs)
    {
        static double Time(Action draw) => Race.Repeat(draw, Turn).TotalNanoseconds / Length;
        (double, double)[] rounds = [.. Enumerable.Range(0, Rounds).Select(_ => (Time(ours), CatalogBenchmark.Engines.Select(theirs).Min(Time)))];
        (double best, double peer) = (rounds.Min(round => round.Item1), rounds.Min(round => round.Item2));
        Console.WriteLine($"| {name} | {best:F1} | {peer:F1} ({peer / best:F1}×) |");
    }

    // Generic over a struct, so that each loop calls its distribution directly.
    private static void Draw<TDraw>(TDraw draw, double[] values)
        where TDraw : struct, IDraw
    {
        for (int i = 0; i < values.Length; i++)
        {
            values[i] = draw.Next();
        }
    }

    private interface IDraw
    {
        double Next();
    }

    private readonly struct OurNormal(Normal normal, Rng rng) : IDraw
    {
        public double Next() => normal.Sample(rng);
    }

    private readonly struct OurGamma(Gamma gamma, Rng rng) : IDraw
    {
        public double Next() => gamma.Sample(rng);
    }

    private readonly struct TheirNormal(Net.Normal normal) : IDraw
    {
        public double Next() => normal.Sample();
    }

    private readonly struct TheirGamma(Net.Gamma gamma) : IDraw
    {
        public double Next() => gamma.Sample();
    }
}
