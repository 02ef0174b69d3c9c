using System.ComponentModel;
using System.Diagnostics;
using System.Globalization;

namespace SamplerGen.Benchmarks;

/// <summary>A running script that times its cases on request, by the protocol of scripts/benchmark_peer.py.</summary>
internal sealed class PythonPeer : IDisposable
{
    private const string Variable = "SAMPLERGEN_PYTHON";

    private readonly Process process;

    private PythonPeer(string interpreter, string script)
    {
        var start = new ProcessStartInfo(interpreter, ["-B", Path.Combine(AppContext.BaseDirectory, "scripts", script)]);
        start.RedirectStandardInput = start.RedirectStandardOutput = true;
        process = Process.Start(start)!;
        Versions = ReadLine();
    }

    /// <summary>The libraries that the script times.</summary>
    public string Versions { get; }

    /// <summary>Starts a script with the first interpreter that can import a module. If there is none, says so and gives null.</summary>
    public static PythonPeer? Start(string script, string module)
    {
        string[] candidates = Environment.GetEnvironmentVariable(Variable) is { Length: > 0 } chosen ? [chosen] : ["python3", "/usr/bin/python3", "python"];
        if (candidates.FirstOrDefault(interpreter => CanImport(interpreter, module)) is { } found)
        {
            return new(found, script);
        }

        Console.WriteLine($"No Python with {module} was found (tried {string.Join(", ", candidates)}), so only SamplerGen is timed. Set {Variable} to an interpreter that has it.");
        return null;
    }

    /// <summary>Runs a case for about this long, and gives its nanoseconds a value.</summary>
    public double Time(string name, TimeSpan duration)
    {
        process.StandardInput.WriteLine(FormattableString.Invariant($"{name}\t{duration.TotalSeconds}"));
        return double.Parse(ReadLine(), CultureInfo.InvariantCulture);
    }

    public void Dispose()
    {
        process.StandardInput.Close();
        process.WaitForExit();
        process.Dispose();
    }

    private static bool CanImport(string interpreter, string module)
    {
        try
        {
            using Process probe = Process.Start(new ProcessStartInfo(interpreter, ["-c", $"import {module}"]) { RedirectStandardError = true })!;
            probe.StandardError.ReadToEnd();
            probe.WaitForExit();
            return probe.ExitCode == 0;
        }
        catch (Win32Exception)
        {
            return false;
        }
    }

    private string ReadLine() => process.StandardOutput.ReadLine() ?? throw new InvalidOperationException("The Python script ended early. Its error is above.");
}
