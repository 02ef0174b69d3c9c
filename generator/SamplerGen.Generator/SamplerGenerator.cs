using Microsoft.CodeAnalysis;

namespace SamplerGen.Generator;

/// <summary>Adds <c>Sample</c> and <c>Fill</c> to each type that has a method attribute.</summary>
[Generator(LanguageNames.CSharp)]
public sealed class SamplerGenerator : IIncrementalGenerator
{
    public void Initialize(IncrementalGeneratorInitializationContext context)
    {
        // ForAttributeWithMetadataName would bind every tagged type again after each edit, wherever the edit is.
        IncrementalValuesProvider<SamplerModel> models = context.CompilationProvider
            .Select(new ModelCache().Read)
            .WithTrackingName("Project")
            .SelectMany(static (models, _) => models)
            .Where(static model => model is not null)
            .Select(static (model, _) => model!)
            .WithTrackingName("Model");
        context.RegisterSourceOutput(models, static (output, model) => output.AddSource(model.Type.HintName, SamplerWriter.Write(model, output.CancellationToken)));
    }
}
