using System.Reflection;

namespace SamplerGen.Benchmarks;

/// <summary>The table methods beside UNU.RAN's, as SciPy offers them. Every table is built at run time.</summary>
internal static partial class UnuranBenchmark
{
    private const int Rounds = 7;

    private static readonly TimeSpan Turn = TimeSpan.FromMilliseconds(180);

    public static void Run()
    {
        Entry[] entries =
        [
            Entry.Of("Gamma(1.3, 5.6): NumericalInversion / PINV", "pinv gamma", () => new InvertedGamma(1.3, 5.6)),
            Entry.Of("Normal: NumericalInversion / PINV", "pinv normal", () => new InvertedNormal(1)),
            Entry.Of("Gamma(1.3, 5.6): LogConcave / TDR", "tdr gamma", () => new ConcaveGamma(1.3, 5.6)),
            Entry.Of("Normal: LogConcave / TDR", "tdr normal", () => new ConcaveNormal(1)),
            Entry.Of("1,000 weights: Discrete / DAU", "dau", () => new Harmonic(1)),
        ];
        using (PythonPeer? peer = PythonPeer.Start("unuran_benchmark.py", "scipy.stats.sampling"))
        {
            Race.Run([.. entries.Select(entry => entry.Race)], peer, Rounds, Turn);
        }

        Console.WriteLine($"{Environment.NewLine}{"SamplerGen's tables",-44}{"set-up, ms",12}{"bytes",10}");
        foreach (Entry entry in entries)
        {
            // The first turns warm the builder up.
            TimeSpan setUp = Enumerable.Range(0, 5).Min(_ => Race.Repeat(() => entry.SetUp(), Turn));
            Console.WriteLine($"{entry.Race.Label,-44}{setUp.TotalMilliseconds,12:F3}{TableBytes(entry.SetUp(), []),10:N0}");
        }
    }

    // A generated sampler keeps its table private.
    private static int TableBytes(object? value, HashSet<object> seen) =>
        value is ulong[] words ? words.Length * sizeof(ulong)
        : value is null || value.GetType().IsPrimitive || (!value.GetType().IsValueType && !seen.Add(value)) ? 0
        : value.GetType().GetFields(BindingFlags.Instance | BindingFlags.Public | BindingFlags.NonPublic).Sum(field => TableBytes(field.GetValue(value), seen));

    private sealed record Entry(Race Race, Func<object> SetUp)
    {
        public static Entry Of<T>(string label, string peerCase, Func<ISampler<T>> create)
        {
            var rng = new Rng(1);
            return new(Race.Of(label, peerCase, create()), () =>
            {
                ISampler<T> sampler = create();
                sampler.Sample(rng);
                return sampler;
            });
        }
    }

    [NumericalInversion(nameof(Density))]
    [Support(0, double.PositiveInfinity)]
    private sealed partial class InvertedGamma(double shape, double rate)
    {
        private double Density(double x) => Math.Pow(x, shape - 1) * Math.Exp(-rate * x);
    }

    [NumericalInversion(nameof(Density))]
    private sealed partial class InvertedNormal(double variance)
    {
        private double Density(double x) => Math.Exp(-x * x / (2 * variance));
    }

    [LogConcave(nameof(LogDensity))]
    [Support(0, double.PositiveInfinity)]
    private sealed partial class ConcaveGamma(double shape, double rate)
    {
        private double LogDensity(double x) => ((shape - 1) * Math.Log(x)) - (rate * x);
    }

    [LogConcave(nameof(LogDensity))]
    private sealed partial class ConcaveNormal(double variance)
    {
        private double LogDensity(double x) => -x * x / (2 * variance);
    }

    [Discrete(nameof(Weight))]
    [Support(0, 999)]
    private sealed partial class Harmonic(double offset)
    {
        private double Weight(int k) => 1 / (k + offset);
    }
}
