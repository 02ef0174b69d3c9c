using System.Reflection;

namespace SamplerGen.Package.Tests.Support;

/// <summary>The checkout that the tests were built in, and what its build knew.</summary>
internal static class Repository
{
    private static readonly Assembly Tests = typeof(Repository).Assembly;

    public static string Root { get; } = Metadata("RepositoryRoot");

    public static string Configuration { get; } = Tests.GetCustomAttribute<AssemblyConfigurationAttribute>()!.Configuration;

    /// <summary>NuGet's cache. The tests share it, so that a second run downloads no runtime pack.</summary>
    public static string PackagesFolder { get; } = Metadata("PackagesFolder");

    public static string Net8References { get; } = Path.Combine(PackagesFolder, Metadata("Net8References"));

    /// <summary>A program that prints what it runs on, then a line of digests for each of its samplers.</summary>
    public static string DigestProgram { get; } = Read("tests/SamplerGen.Package.Tests/Programs/Digests.cs");

    /// <summary>The names of the method attributes, as a user writes them.</summary>
    public static string[] MethodAttributes { get; } =
    [
        .. typeof(Rng).Assembly.GetExportedTypes().Where(type => type.IsSubclassOf(typeof(SamplingMethodAttribute))).Select(type => type.Name[..^nameof(Attribute).Length]),
    ];

    public static string Read(string path) => File.ReadAllText(Path.Combine(Root, path));

    /// <summary>The first block of code in a language on a Markdown page.</summary>
    public static string CodeIn(string page, string language) => Read(page).Split($"```{language}")[1].Split("```")[0];

    /// <summary>Copies what a clone needs to build the libraries, and nothing that a build made.</summary>
    public static void CopyTo(string folder)
    {
        string[] projects = ["src", "generator", "analyzers"];
        foreach (string file in Directory.GetFiles(Root).Concat(projects.SelectMany(name => Sources(Path.Combine(Root, name)))).Where(file => Path.GetFileName(file) != ".git"))
        {
            string copy = Path.Combine(folder, Path.GetRelativePath(Root, file));
            Directory.CreateDirectory(Path.GetDirectoryName(copy)!);
            File.Copy(file, copy);
        }
    }

    private static IEnumerable<string> Sources(string folder) =>
        Directory.GetFiles(folder).Concat(Directory.GetDirectories(folder).Where(inner => Path.GetFileName(inner) is not ("bin" or "obj")).SelectMany(Sources));

    private static string Metadata(string key) => Tests.GetCustomAttributes<AssemblyMetadataAttribute>().Single(entry => entry.Key == key).Value!;
}
