using System.Reflection;
using System.Runtime.Loader;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CodeFixes;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Diagnostics;

namespace SamplerGen.Package.Tests.Support;

/// <summary>A Roslyn 4.8 workspace that loads the package as an editor does: from its files, for a .NET 8 project.</summary>
internal sealed class OldWorkspace : IDisposable
{
    private readonly AdhocWorkspace workspace = new();
    private readonly AnalyzerFileReference[] analyzers;
    private readonly string library;

    public OldWorkspace(PackedFeed feed)
    {
        Assert.Equal(new Version(4, 8, 0, 0), typeof(CSharpCompilation).Assembly.GetName().Version);
        string folder = feed.Unpacked(PackedFeed.Core, "analyzers/dotnet/cs");
        var loader = new FolderLoader(folder);
        analyzers = [.. Directory.GetFiles(folder).Select(file => new AnalyzerFileReference(file, loader))];
        foreach (AnalyzerFileReference reference in analyzers)
        {
            reference.AnalyzerLoadFailed += (_, failure) => Assert.Fail($"{reference.Display}: {failure.ErrorCode} {failure.Message}");
        }

        library = feed.Unpacked(PackedFeed.Core, "lib/net8.0/SamplerGen.dll");
    }

    /// <summary>The code fixes that the package exports.</summary>
    public IEnumerable<CodeFixProvider> Fixes => analyzers.SelectMany(reference => reference.GetAssembly().GetTypes())
        .Where(type => type.GetCustomAttribute<ExportCodeFixProviderAttribute>()?.Languages.Contains(LanguageNames.CSharp) == true)
        .Select(type => (CodeFixProvider)Activator.CreateInstance(type)!);

    /// <summary>The warnings and errors of the compiler, the generator and the analyzers.</summary>
    public static async Task<Diagnostic[]> DiagnosticsAsync(Document document)
    {
        Compilation compilation = (await document.Project.GetCompilationAsync())!;
        var all = await compilation.WithAnalyzers([.. document.Project.AnalyzerReferences.SelectMany(reference => reference.GetAnalyzers(LanguageNames.CSharp))]).GetAllDiagnosticsAsync();
        return [.. all.Where(diagnostic => diagnostic.Severity >= DiagnosticSeverity.Warning)];
    }

    /// <summary>Adds a console project named App, with one file.</summary>
    public Document Open(string program) => workspace.AddProject("App", LanguageNames.CSharp)
        .WithCompilationOptions(new CSharpCompilationOptions(
            OutputKind.ConsoleApplication, optimizationLevel: OptimizationLevel.Release, warningLevel: 8, nullableContextOptions: NullableContextOptions.Enable))
        .AddMetadataReferences(Directory.GetFiles(Repository.Net8References, "*.dll").Append(library).Select(file => MetadataReference.CreateFromFile(file)))
        .AddAnalyzerReferences(analyzers)
        .AddDocument("Program.cs", program);

    /// <summary>Compiles a program, which must give no warning, runs it with the package's .NET 8 library, and returns what it prints.</summary>
    public async Task<string> RunAsync(string program, UserFolder folder)
    {
        Document document = Open(program);
        Assert.Empty(await DiagnosticsAsync(document));
        Assert.True((await document.Project.GetCompilationAsync())!.Emit(folder.PathOf("App.dll")).Success);
        File.Copy(library, folder.PathOf("SamplerGen.dll"));
        folder.With("App.runtimeconfig.json", """{ "runtimeOptions": { "framework": { "name": "Microsoft.NETCore.App", "version": "10.0.0" } } }""");
        return await Dotnet.RunAsync(folder.Location, "App.dll");
    }

    public void Dispose() => workspace.Dispose();

    private sealed class FolderLoader(string folder) : AssemblyLoadContext, IAnalyzerAssemblyLoader
    {
        public void AddDependencyLocation(string fullPath)
        {
            // Load finds every dependency in the folder.
        }

        public Assembly LoadFromPath(string fullPath) => LoadFromAssemblyName(AssemblyName.GetAssemblyName(fullPath));

        protected override Assembly? Load(AssemblyName name) =>
            Path.Combine(folder, name.Name + ".dll") is var file && File.Exists(file) ? LoadFromAssemblyPath(file) : null;
    }
}
