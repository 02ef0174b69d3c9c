using System.Net;
using System.Net.Sockets;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;
using Orleans.Configuration;

namespace Cluster;

/// <summary>An Orleans silo in this process. It listens on one free port of the loopback address, and has no gateway for clients.</summary>
internal sealed class LocalSilo : IAsyncDisposable
{
    private readonly IHost host;
    private readonly IPEndPoint endpoint;

    private LocalSilo(IHost host, IPEndPoint endpoint) => (this.host, this.endpoint, Stopped) = (host, endpoint, host.WaitForShutdownAsync());

    public IGrainFactory Grains => host.Services.GetRequiredService<IGrainFactory>();

    public Outage Outage => host.Services.GetRequiredService<Outage>();

    /// <summary>Is cancelled when the silo is told to stop, as by Ctrl+C.</summary>
    public CancellationToken Stopping => host.Services.GetRequiredService<IHostApplicationLifetime>().ApplicationStopping;

    public Task Stopped { get; }

    /// <summary>Starts a silo. The first has no <paramref name="primary"/>: it keeps the list of members, and must outlive the others.</summary>
    public static async Task<LocalSilo> StartAsync(string name, LocalSilo? primary, CancellationToken cancellationToken)
    {
        IPEndPoint endpoint = FreeEndpoint();
        HostApplicationBuilder builder = Host.CreateEmptyApplicationBuilder(settings: null);
        builder.Services.Configure<HostOptions>(options => options.ShutdownTimeout = TimeSpan.FromSeconds(10));
        builder.Services.AddSingleton<Outage>().AddSingleton<IIncomingGrainCallFilter>(services => services.GetRequiredService<Outage>());
        builder.UseOrleans(silo => silo
            .UseLocalhostClustering(endpoint.Port, gatewayPort: 0, primary?.endpoint ?? endpoint, clusterId: $"estimate-{Environment.ProcessId}")
            .Configure<EndpointOptions>(options => options.SiloListeningEndpoint = endpoint)
            .Configure<SiloOptions>(options => options.SiloName = name)
            .Configure<SiloMessagingOptions>(options => options.ResponseTimeout = TimeSpan.FromSeconds(10)));

        IHost host = builder.Build();
        await host.StartAsync(cancellationToken).WaitAsync(cancellationToken);
        Console.Error.WriteLine($"{name} listens on {host.Services.GetRequiredService<ILocalSiloDetails>().SiloAddress.Endpoint}");
        return new(host, endpoint);
    }

    /// <summary>Waits until this silo has heard of <paramref name="count"/> silos, itself included. It gives work only to those.</summary>
    public async Task WaitForSilosAsync(int count, CancellationToken cancellationToken)
    {
        IClusterManifestProvider manifest = host.Services.GetRequiredService<IClusterManifestProvider>();
        while (manifest.Current.Silos.Count < count)
        {
            await Task.Delay(TimeSpan.FromMilliseconds(50), cancellationToken);
        }
    }

    public async ValueTask DisposeAsync()
    {
        host.Services.GetRequiredService<IHostApplicationLifetime>().StopApplication();
        await Stopped.WaitAsync(TimeSpan.FromSeconds(20));
        host.Dispose();
    }

    private static IPEndPoint FreeEndpoint()
    {
        using var listener = new TcpListener(IPAddress.Loopback, port: 0);
        listener.Start();
        return (IPEndPoint)listener.LocalEndpoint;
    }
}
