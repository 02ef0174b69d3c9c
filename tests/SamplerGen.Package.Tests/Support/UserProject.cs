namespace SamplerGen.Package.Tests.Support;

/// <summary>A console project outside the checkout that knows SamplerGen only as a package.</summary>
internal sealed record UserProject(string Folder, string Name)
{
    private string OutputFolder => Path.Combine(Folder, "bin", "out");

    /// <summary>Restores and builds the project, whether or not that succeeds.</summary>
    public Task<ProcessResult> BuildAsync(params string[] options) =>
        Dotnet.TryRunAsync(Folder, ["build", "--configuration", "Release", "--output", OutputFolder, .. options]);

    /// <summary>Runs what <see cref="BuildAsync"/> made, and returns what it printed.</summary>
    public Task<string> RunAsync() => Dotnet.RunAsync(Folder, Path.Combine(OutputFolder, Name + ".dll"));
}
