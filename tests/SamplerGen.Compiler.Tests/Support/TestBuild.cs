using System.Collections.Immutable;
using System.Reflection;
using System.Runtime.Loader;
using System.Text;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Diagnostics;
using SamplerGen.Analyzers;
using SamplerGen.Generator;

namespace SamplerGen.Compiler.Tests.Support;

/// <summary>Source text compiled with the generator, as a user's project would be.</summary>
internal sealed class TestBuild
{
    private const string GlobalUsings =
        "global using System; global using System.Collections.Generic; global using System.Linq; global using SamplerGen;";

    private static readonly ImmutableArray<MetadataReference> Libraries =
    [
        .. ((string)AppContext.GetData("TRUSTED_PLATFORM_ASSEMBLIES")!).Split(Path.PathSeparator)
            .Where(path => Path.GetDirectoryName(path) == Path.GetDirectoryName(typeof(object).Assembly.Location))
            .Append(typeof(Rng).Assembly.Location)
            .Append(typeof(Validation.SamplerCheck).Assembly.Location)
            .Append(typeof(MathNet.Numerics.SpecialFunctions).Assembly.Location)
            .Select(path => MetadataReference.CreateFromFile(path)),
    ];

    private readonly BuildOptions options;
    private readonly Compilation input;
    private readonly GeneratorDriver driver;
    private byte[]? image;
    private Assembly? assembly;

    private TestBuild(BuildOptions options, Compilation input, GeneratorDriver driver)
    {
        this.options = options;
        this.input = input;
        this.driver = driver.RunGeneratorsAndUpdateCompilation(input, out var output, out _);
        Output = output;
        Run = this.driver.GetRunResult().Results.Single();
        Assert.True(Run.Exception is null, $"The generator threw {Run.Exception}");
        Assert.Empty(Run.Diagnostics);
    }

    /// <summary>The user's files and the generated ones.</summary>
    public Compilation Output { get; }

    /// <summary>What the generator wrote, and the steps that it ran.</summary>
    public GeneratorRunResult Run { get; }

    /// <summary>The text of the one generated file.</summary>
    public string GeneratedText => Assert.Single(Run.GeneratedSources).SourceText.ToString();

    /// <summary>Runs the generator on the given files, which are named File0.cs, File1.cs and so on.</summary>
    public static TestBuild Of(params string[] files) => Of(new BuildOptions(), files);

    /// <inheritdoc cref="Of(string[])"/>
    public static TestBuild Of(BuildOptions options, params string[] files)
    {
        var trees = files.Select((text, index) => Parse(text, $"File{index}.cs", options));
        var compilation = CSharpCompilation.Create(
            options.AssemblyName,
            options.ImplicitUsings ? trees.Append(Parse(GlobalUsings, "GlobalUsings.cs", options)) : trees,
            Libraries.AddRange(options.References.Select(other => MetadataReference.CreateFromImage(other.Emit()))),
            options.CompilationOptions);
        var driver = CSharpGeneratorDriver.Create(
            [new SamplerGenerator().AsSourceGenerator()],
            parseOptions: options.ParseOptions,
            driverOptions: new GeneratorDriverOptions(IncrementalGeneratorOutputKind.None, trackIncrementalGeneratorSteps: true));
        return new TestBuild(options, compilation, driver);
    }

    /// <summary>Replaces one file and runs the generator again with its caches kept, as an editor does.</summary>
    public TestBuild Edit(int file, string text)
    {
        var old = input.SyntaxTrees.ElementAt(file);
        return new TestBuild(options, input.ReplaceSyntaxTree(old, Parse(text, old.FilePath, options)), driver);
    }

    /// <summary>Fails on any compiler warning or error.</summary>
    public TestBuild AssertCompiles()
    {
        AssertNone(Output.GetDiagnostics());
        return this;
    }

    /// <summary>Fails on any compiler warning or error in a generated file; the user's files may be wrong.</summary>
    public void AssertGeneratedCodeCompiles() => AssertNone(Output.GetDiagnostics().Where(IsInGeneratedCode));

    /// <summary>The analyzer's diagnostics in source order. Warnings come as errors: see their DefaultSeverity.</summary>
    public async Task<ImmutableArray<Diagnostic>> AnalyzeAsync()
    {
        var found = await Output.WithAnalyzers([new SamplerAnalyzer()]).GetAnalyzerDiagnosticsAsync();
        var crash = found.FirstOrDefault(diagnostic => diagnostic.Id == "AD0001");
        Assert.True(crash is null, $"{crash}\n{crash?.Descriptor.Description}");
        return [.. found.OrderBy(diagnostic => diagnostic.Location.SourceTree?.FilePath, StringComparer.Ordinal)
            .ThenBy(diagnostic => diagnostic.Location.SourceSpan.Start)];
    }

    /// <summary>Loads the assembly, which must compile without a warning.</summary>
    public Assembly Load() => assembly ??= LoadInto(new AssemblyLoadContext(options.AssemblyName));

    /// <summary>Constructs the type of the given metadata name, such as <c>Models.Outer+Wait</c>.</summary>
    public ISampler<T> Sampler<T>(string typeName, params object[] arguments) =>
        Assert.IsAssignableFrom<ISampler<T>>(Activator.CreateInstance(Load().GetType(typeName, throwOnError: true)!, arguments));

    private static SyntaxTree Parse(string text, string path, BuildOptions options) =>
        CSharpSyntaxTree.ParseText(text, options.ParseOptions, path, Encoding.UTF8);

    private static string Describe(Diagnostic diagnostic) => diagnostic.Location.SourceTree is { } tree
        ? $"{diagnostic}\n    {tree.GetText().Lines.GetLineFromPosition(diagnostic.Location.SourceSpan.Start).ToString().Trim()}"
        : diagnostic.ToString();

    private Assembly LoadInto(AssemblyLoadContext context)
    {
        foreach (var other in options.References)
        {
            other.LoadInto(context);
        }

        using var stream = new MemoryStream(Emit());
        return context.LoadFromStream(stream);
    }

    private byte[] Emit()
    {
        if (image is null)
        {
            using var stream = new MemoryStream();
            var result = Output.Emit(stream, xmlDocumentationStream: Stream.Null);
            AssertNone(result.Diagnostics);
            Assert.True(result.Success);
            image = stream.ToArray();
        }

        return image;
    }

    private bool IsInGeneratedCode(Diagnostic diagnostic) =>
        Run.GeneratedSources.Any(source => source.SyntaxTree == diagnostic.Location.SourceTree);

    private static void AssertNone(IEnumerable<Diagnostic> diagnostics)
    {
        var faults = diagnostics.Where(diagnostic => diagnostic.Severity >= DiagnosticSeverity.Warning).ToList();
        Assert.True(faults.Count == 0, string.Join('\n', faults.Take(20).Select(Describe)));
    }
}
