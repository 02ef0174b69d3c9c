using System.Diagnostics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using SamplerGen.Speed;

// Races the worked examples against hand-written loops. An argument keeps the examples whose names contain it.
const int WarmUpRounds = 8, Rounds = 20;
int[] shortLengths = [1, 2, 4, 8, 16];

Contest[] contests = [.. Contest.All.Where(contest => contest.Name.Contains(args.FirstOrDefault() ?? "", StringComparison.Ordinal))];
if (contests.Length == 0)
{
    Console.Error.WriteLine($"No example is named like '{args[0]}'. There are: {string.Join("; ", Contest.All.Select(contest => contest.Name))}.");
    return 1;
}

Action[][] ways =
[
    .. contests.Select(contest => (Action[])
    [
        contest.Loop, contest.Sample, () => contest.Fill(Contest.Count), contest.MixedLoop, contest.MixedSample,
        .. shortLengths.Select(length => (Action)(() => contest.Fill(length))),
    ]),
];

// All ways take turns, so that they meet the same load. The pauses let the JIT finish its last tier.
double[][] best = [.. ways.Select(row => row.Select(_ => double.PositiveInfinity).ToArray())];
for (int round = -WarmUpRounds; round < Rounds; round++)
{
    foreach ((Action[] row, double[] times) in ways.Zip(best))
    {
        for (int way = 0; way < row.Length; way++)
        {
            double time = Time(row[way]);
            times[way] = round < 0 ? times[way] : Math.Min(times[way], time);
        }
    }

    Thread.Sleep(round < 0 ? 150 : 0);
}

int bits = Vector512.IsHardwareAccelerated ? 512 : Vector256.IsHardwareAccelerated ? 256 : Vector128.IsHardwareAccelerated ? 128 : 64;
Console.WriteLine($"Nanoseconds a value, best of {Rounds} rounds; {bits}-bit vectors; {(RuntimeFeature.IsDynamicCodeCompiled ? "JIT" : "Native AOT")}.");
Console.WriteLine();
Console.WriteLine($"| Example | Loop | `Fill` | `Sample` | `Sample` among other draws | `Fill` of {string.Join(", ", shortLengths)} |");
Console.WriteLine("| --- | --- | --- | --- | --- | --- |");
foreach ((Contest contest, double[] t) in contests.Zip(best))
{
    Console.WriteLine($"| {contest.Name} | {t[0]:F1} | {t[2]:F2} ({t[0] / t[2]:F1}×) | {t[1]:F1} ({t[0] / t[1]:F1}×) | {t[4]:F1} ({t[3] / t[4]:F1}×) | {string.Join(", ", t[5..].Select(time => $"{time:F1}"))} |");
}

Console.WriteLine($"| Geometric mean | | {Mean(0, 2):F1}× | {Mean(0, 1):F1}× | {Mean(3, 4):F1}× | |");
return 0;

double Mean(int peer, int ours) => Math.Exp(best.Average(times => Math.Log(times[peer] / times[ours])));

static double Time(Action action)
{
    long start = Stopwatch.GetTimestamp(), calls = 0;
    TimeSpan elapsed;
    do
    {
        action();
        calls++;
        elapsed = Stopwatch.GetElapsedTime(start);
    }
    while (elapsed.TotalMilliseconds < 3);
    return elapsed.TotalNanoseconds / (calls * Contest.Count);
}
