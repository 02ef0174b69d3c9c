namespace SamplerGen.Package.Tests.Support;

/// <summary>A user's folder outside the checkout. Its project, if it has one, is a console application named App.</summary>
internal sealed record UserFolder(string Location)
{
    public string PathOf(string file) => Path.Combine(Location, file);

    public UserFolder With(string file, string text)
    {
        Directory.CreateDirectory(Path.GetDirectoryName(PathOf(file))!);
        File.WriteAllText(PathOf(file), text);
        return this;
    }

    /// <summary>Writes Program.cs and the project, whose properties and references are XML.</summary>
    public UserFolder WithProject(string program, string framework, string properties, string references) => With("Program.cs", program).With("App.csproj", $"""
        <Project Sdk="Microsoft.NET.Sdk">
          <PropertyGroup>
            <OutputType>Exe</OutputType>
            <TargetFramework>{framework}</TargetFramework>
            {properties}
          </PropertyGroup>
          {references}
        </Project>
        """);

    /// <summary>Restores and builds the project, whether or not that succeeds.</summary>
    public Task<ProcessResult> BuildAsync(params string[] options) => Dotnet.TryRunAsync(Location, ["build", .. options]);

    /// <summary>Builds a .NET 10 project, which must give no warning, and returns what the program prints.</summary>
    public async Task<string> BuildAndRunAsync(params string[] options)
    {
        (await BuildAsync(options)).SucceededQuietly();
        return await Dotnet.RunAsync(Location, PathOf("bin/Debug/net10.0/App.dll"));
    }

    /// <summary>Publishes for this machine into the folder out, which must give no warning, and returns what the executable prints.</summary>
    public async Task<string> PublishAndRunAsync(params string[] options)
    {
        (await Dotnet.TryRunAsync(Location, ["publish", "--use-current-runtime", "--self-contained", "--output", "out", .. options])).SucceededQuietly();
        return (await Dotnet.StartAsync(PathOf(OperatingSystem.IsWindows() ? "out/App.exe" : "out/App"), Location)).Succeeded();
    }
}
