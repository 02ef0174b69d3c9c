using System.Diagnostics;

namespace SamplerGen.Benchmarks;

/// <summary>One of our samplers beside a case of a Python script.</summary>
/// <param name="Label">What is sampled, and how.</param>
/// <param name="PeerCase">The script's name for its side.</param>
/// <param name="Fill">Fills <see cref="Length"/> values.</param>
internal sealed record Race(string Label, string PeerCase, Action Fill)
{
    private const int Length = 100_000;

    public static Race Of<T>(string label, string peerCase, ISampler<T> sampler)
    {
        var rng = new Rng(1);
        var values = new T[Length];
        return new(label, peerCase, () => sampler.Fill(rng, values));
    }

    /// <summary>Times the two sides in turn, so that both meet the same load, and prints the best round of each.</summary>
    public static void Run(IReadOnlyList<Race> races, PythonPeer? peer, int rounds, TimeSpan turn)
    {
        var best = races.Select(_ => (Ours: double.PositiveInfinity, Theirs: double.PositiveInfinity)).ToArray();
        for (int round = 0; round < rounds; round++)
        {
            foreach ((int i, Race race) in races.Index())
            {
                best[i].Ours = Math.Min(best[i].Ours, Repeat(race.Fill, turn).TotalNanoseconds / Length);
                best[i].Theirs = Math.Min(best[i].Theirs, peer?.Time(race.PeerCase, turn) ?? double.NaN);
            }
        }

        Console.WriteLine($"Nanoseconds a value, best of {rounds} rounds, set-up excluded. Peer: {peer?.Versions ?? "none"}.");
        Console.WriteLine($"{"",-44}{"SamplerGen",12}{"peer",10}{"ratio",8}");
        foreach ((Race race, (double ours, double theirs)) in races.Zip(best))
        {
            Console.WriteLine($"{race.Label,-44}{ours,12:F2}" + (peer is null ? "" : $"{theirs,10:F2}{theirs / ours,8:F1}"));
        }
    }

    /// <summary>The mean time of an action that is repeated for about this long.</summary>
    public static TimeSpan Repeat(Action action, TimeSpan duration)
    {
        var watch = Stopwatch.StartNew();
        long calls = 0;
        do
        {
            action();
            calls++;
        }
        while (watch.Elapsed < duration);
        return watch.Elapsed / calls;
    }
}
