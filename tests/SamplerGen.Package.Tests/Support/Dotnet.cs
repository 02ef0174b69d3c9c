using System.Diagnostics;
using System.Text.RegularExpressions;

namespace SamplerGen.Package.Tests.Support;

/// <summary>Runs the dotnet command, or a published program, as a child process.</summary>
internal static class Dotnet
{
    // Only a guard against a hang: far above what any step takes.
    private static readonly TimeSpan Patience = TimeSpan.FromMinutes(8);

    /// <summary>Runs dotnet and returns what it printed. Fails the test unless it succeeds.</summary>
    public static async Task<string> RunAsync(string directory, params string[] arguments) =>
        (await TryRunAsync(directory, arguments)).Succeeded();

    /// <summary>Runs dotnet, whether or not it succeeds.</summary>
    public static Task<ProcessResult> TryRunAsync(string directory, params string[] arguments) =>
        StartAsync(Environment.GetEnvironmentVariable("DOTNET_HOST_PATH") ?? "dotnet", directory, arguments);

    /// <summary>Runs any program to its end.</summary>
    public static async Task<ProcessResult> StartAsync(string program, string directory, params string[] arguments)
    {
        var start = new ProcessStartInfo(program, arguments)
        {
            WorkingDirectory = directory,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        };

        // The test host inherits these from the build that started it; a user's shell has none of them.
        foreach (string name in start.Environment.Keys.Where(IsMSBuildVariable).ToList())
        {
            start.Environment.Remove(name);
        }

        // A node that outlives its build would keep the output pipes open.
        start.Environment["MSBUILDDISABLENODEREUSE"] = "1";
        start.Environment["DOTNET_CLI_UI_LANGUAGE"] = "en";

        using var process = Process.Start(start)!;
        using var timeout = new CancellationTokenSource(Patience);
        using var stop = timeout.Token.Register(() => process.Kill(entireProcessTree: true));
        Task<string> output = process.StandardOutput.ReadToEndAsync(timeout.Token);
        Task<string> errors = process.StandardError.ReadToEndAsync(timeout.Token);
        await process.WaitForExitAsync(timeout.Token);
        return new ProcessResult($"{program} {string.Join(' ', arguments)}", process.ExitCode, await output + await errors);
    }

    private static bool IsMSBuildVariable(string name) => name.StartsWith("MSBuild", StringComparison.OrdinalIgnoreCase);
}

/// <summary>How a child process ended, and all that it printed.</summary>
internal sealed partial record ProcessResult(string Command, int ExitCode, string Output)
{
    /// <summary>Fails the test unless the exit code is 0, and returns the output.</summary>
    public string Succeeded()
    {
        Assert.True(ExitCode == 0, $"{Command} ended with code {ExitCode}:\n{Output}");
        return Output;
    }

    /// <summary>Fails the test unless a build succeeded without a warning.</summary>
    public void SucceededQuietly() => Assert.True(!Message().IsMatch(Succeeded()), $"{Command} warned:\n{Output}");

    /// <summary>Fails the test unless a build failed with this error once, and with no other error or warning.</summary>
    public void FailedOnlyWith(string code)
    {
        bool alone = Message().Matches(Output).All(message => message.Groups[1].Value == code) && Output.Contains(" 1 Error(s)", StringComparison.Ordinal);
        Assert.True(ExitCode != 0 && alone && Output.Contains($"error {code}", StringComparison.Ordinal), $"{Command} should fail with one {code}:\n{Output}");
    }

    [GeneratedRegex(@"\b(?:warning|error) ([A-Z]+\d+)?:")]
    private static partial Regex Message();
}
