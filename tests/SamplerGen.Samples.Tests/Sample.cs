using System.Diagnostics;
using System.Reflection;

namespace SamplerGen.Samples.Tests;

/// <summary>What a sample printed, and how it ended.</summary>
internal sealed record Sample(int ExitCode, string Output, string Progress)
{
    /// <summary>Runs samples/<paramref name="name"/> as a user would, and expects it to succeed.</summary>
    public static async Task<Sample> RunAsync(string name, params string[] arguments)
    {
        Sample sample = await TryAsync(name, arguments);
        Assert.True(sample.ExitCode == 0, $"{name} ended with {sample.ExitCode}:\n{sample.Output}\n{sample.Progress}");
        return sample;
    }

    public static async Task<Sample> TryAsync(string name, params string[] arguments)
    {
        string pattern = typeof(Sample).Assembly.GetCustomAttributes<AssemblyMetadataAttribute>().Single(item => item.Key == "SamplePath").Value!;
        string path = pattern.Replace("{0}", name, StringComparison.Ordinal).Replace('\\', '/');
        string host = Environment.GetEnvironmentVariable("DOTNET_HOST_PATH") ?? "dotnet";
        using Process child = Process.Start(new ProcessStartInfo(host, [path, .. arguments]) { RedirectStandardOutput = true, RedirectStandardError = true })!;
        using var limit = new CancellationTokenSource(TimeSpan.FromMinutes(4));
        using CancellationTokenRegistration stop = limit.Token.Register(() => child.Kill(entireProcessTree: true));
        string[] text = await Task.WhenAll(child.StandardOutput.ReadToEndAsync(), child.StandardError.ReadToEndAsync());
        await child.WaitForExitAsync();
        return new(child.ExitCode, text[0], text[1]);
    }
}
