using Cluster;
using SamplerGen;

Estimate alone = MonteCarlo.Estimate(Job.Claims, Job.Payout, Job.Count, Job.Seed);
Print("One process", alone);

using var limit = new CancellationTokenSource(TimeSpan.FromMinutes(2));
try
{
    await using LocalSilo first = await LocalSilo.StartAsync("silo-1", primary: null, limit.Token);
    using CancellationTokenRegistration interrupt = first.Stopping.Register(limit.Cancel);
    await using LocalSilo second = await LocalSilo.StartAsync("silo-2", first, limit.Token);
    await using LocalSilo third = await LocalSilo.StartAsync("silo-3", first, limit.Token);
    await first.WaitForSilosAsync(3, limit.Token);

    bool same = await RunAsync("Three silos", first.Grains, halfway: null);
    same &= await RunAsync("Silo-3 stopped midway", first.Grains, halfway: third.Outage.Arm);
    await third.Stopped.WaitAsync(limit.Token);

    Console.WriteLine(same ? "The bits are the same." : "The bits differ.");
    return same ? 0 : 1;
}
catch (OperationCanceledException) when (limit.IsCancellationRequested)
{
    Console.Error.WriteLine("The run was interrupted, or took more than two minutes.");
    return 2;
}

async Task<bool> RunAsync(string title, IGrainFactory grains, Action? halfway)
{
    var coordinator = new Coordinator(grains);
    Estimate spread = await coordinator.RunAsync(Progress, limit.Token);
    Print(title, spread);
    IEnumerable<string> shares = coordinator.BatchesBySilo.OrderBy(share => share.Key).Select(share => $"{share.Value} on {share.Key}");
    Console.WriteLine($"  batches: {string.Join(", ", shares)}; retries: {coordinator.Retries}");
    return Bits(spread) == Bits(alone);

    void Progress(int done)
    {
        if (done % 25 == 0)
        {
            Console.Error.WriteLine($"  {done} of {Coordinator.Batches} batches");
        }

        if (done == Coordinator.Batches / 2)
        {
            halfway?.Invoke();
        }
    }
}

static void Print(string title, Estimate estimate)
{
    Console.WriteLine($"{title}: {estimate}, exact {Job.Exact:G7}");
    Console.WriteLine($"  bits: {Bits(estimate)}");
}

static string Bits(Estimate estimate) =>
    $"{BitConverter.DoubleToUInt64Bits(estimate.Mean):X16} {BitConverter.DoubleToUInt64Bits(estimate.StandardError):X16}";
