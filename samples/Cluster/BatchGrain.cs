using System.Text.Json;
using Microsoft.Extensions.Hosting;
using Orleans.Placement;
using SamplerGen;

namespace Cluster;

public interface IBatchGrain : IGrainWithGuidKey
{
    /// <summary>Returns the name of the silo that did the work, and the chunks as JSON, which keeps every bit of a double.</summary>
    Task<(string Silo, string Chunks)> ComputeAsync(long first, int length);
}

/// <summary>Computes one batch of chunks, on whichever silo Orleans picks.</summary>
[RandomPlacement]
public sealed class BatchGrain(ILocalSiloDetails silo, IHostApplicationLifetime lifetime) : Grain, IBatchGrain
{
    public async Task<(string Silo, string Chunks)> ComputeAsync(long first, int length)
    {
        DeactivateOnIdle();

        // Task.Run keeps the long computation off Orleans' scheduler.
        EstimateChunk[] chunks = await Task.Run(
            () => MonteCarlo.Chunks(Job.Claims, Job.Payout, Job.Count, Job.Seed, first, length, threads: 1, lifetime.ApplicationStopping));
        return (silo.Name, JsonSerializer.Serialize(chunks));
    }
}
