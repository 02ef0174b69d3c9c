using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using SamplerGen.Formulas;

namespace SamplerGen.Generator;

/// <summary>Adds <c>Sample</c> and <c>Fill</c> to each type that has a method attribute.</summary>
[Generator(LanguageNames.CSharp)]
public sealed class SamplerGenerator : IIncrementalGenerator
{
    public void Initialize(IncrementalGeneratorInitializationContext context)
    {
        foreach (SamplingMethod method in SamplingMethods.All)
        {
            IncrementalValuesProvider<SamplerModel> models = context.SyntaxProvider
                .ForAttributeWithMetadataName($"SamplerGen.{method}Attribute", static (node, _) => node is TypeDeclarationSyntax, ModelBuilder.Build)
                .Where(static model => model is not null)
                .Select(static (model, _) => model!)
                .WithTrackingName("Model");
            context.RegisterSourceOutput(models, static (output, model) => output.AddSource(model.Type.HintName, SamplerWriter.Write(model, output.CancellationToken)));
        }
    }
}
