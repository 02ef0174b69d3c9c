using System.Collections.Concurrent;
using System.Text.Json;
using SamplerGen;

namespace Cluster;

/// <summary>Runs the job once: hands out its chunks in batches, retries those that fail, and merges the answers.</summary>
internal sealed class Coordinator(IGrainFactory grains)
{
    private const int BatchLength = 32, BatchesInFlight = 6, MostAttempts = 30;

    private int retries;

    public static int Batches { get; } = (int)((MonteCarlo.ChunkCount(Job.Count) + BatchLength - 1) / BatchLength);

    public ConcurrentDictionary<string, int> BatchesBySilo { get; } = new();

    public int Retries => retries;

    /// <summary>Calls <paramref name="progress"/> with the number of batches done, after each one.</summary>
    public async Task<Estimate> RunAsync(Action<int> progress, CancellationToken cancellationToken)
    {
        var answers = new EstimateChunk[Batches][];
        int done = 0;
        var options = new ParallelOptions { MaxDegreeOfParallelism = BatchesInFlight, CancellationToken = cancellationToken };
        await Parallel.ForAsync(0, Batches, options, async (batch, token) =>
        {
            answers[batch] = await ComputeAsync(batch, token);
            progress(Interlocked.Increment(ref done));
        });
        return MonteCarlo.Merge(answers.SelectMany(chunks => chunks));
    }

    // A chunk depends only on the seed and its number, so any silo can compute it again.
    private async Task<EstimateChunk[]> ComputeAsync(int batch, CancellationToken cancellationToken)
    {
        for (int attempt = 1; ; attempt++)
        {
            try
            {
                // A new key for each attempt makes Orleans pick a silo afresh.
                IBatchGrain grain = grains.GetGrain<IBatchGrain>(Guid.NewGuid());
                (string silo, string json) = await grain.ComputeAsync((long)batch * BatchLength, BatchLength).WaitAsync(cancellationToken);
                BatchesBySilo.AddOrUpdate(silo, 1, (_, count) => count + 1);
                return JsonSerializer.Deserialize<EstimateChunk[]>(json)!;
            }
            catch (Exception error) when (IsOutage(error) && attempt < MostAttempts && !cancellationToken.IsCancellationRequested)
            {
                Interlocked.Increment(ref retries);
                Console.Error.WriteLine($"  retrying batch {batch} after {error.GetType().Name}");
                await Task.Delay(TimeSpan.FromMilliseconds(50 * attempt), cancellationToken);
            }
        }
    }

    // A fault in the job itself would only come again.
    private static bool IsOutage(Exception error) => error is OperationCanceledException or TimeoutException or OrleansException;
}
