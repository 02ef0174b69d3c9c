using Microsoft.Extensions.Hosting;

namespace Cluster;

/// <summary>For the demonstration only: once armed, stops its silo as soon as that has a batch under way.</summary>
internal sealed class Outage(IHostApplicationLifetime lifetime) : IIncomingGrainCallFilter
{
    private volatile bool armed;

    public void Arm() => armed = true;

    public async Task Invoke(IIncomingGrainCallContext context)
    {
        Task call = context.Invoke();
        bool strikes = armed && context.Grain is BatchGrain;
        if (strikes)
        {
            lifetime.StopApplication();
        }

        await call;
        if (strikes)
        {
            throw new OperationCanceledException("The silo stopped before it could send its answer.");
        }
    }
}
