using Microsoft.CodeAnalysis;
using SamplerGen.Formulas;

namespace SamplerGen.Generator;

/// <summary>Turns a tagged type into its model. No symbol gets past here.</summary>
internal static class ModelBuilder
{
    public static SamplerModel? Build(GeneratorAttributeSyntaxContext context, CancellationToken cancellation)
    {
        // A type with two method attributes comes by twice, and gets one file.
        if (context.TargetSymbol is not INamedTypeSymbol { TypeKind: TypeKind.Class or TypeKind.Struct } type
            || !context.Attributes.Contains(SamplingMethods.Of(type).FirstOrDefault().Attribute))
        {
            return null;
        }

        var source = new SourceIndex(context.SemanticModel, cancellation);
        if (DeclarationReader.Read(source, type) is not { CanExtend: true } declaration)
        {
            return null;
        }

        Formula Chosen(Formula formula) => declaration.Vectorize || formula.Call is not { Parameters.Count: > 0 } call ? formula : FormulaReader.Opaque(source, type, call);
        return new SamplerModel(
            TypeShape.Of(type),
            declaration.Method,
            declaration.Variate,
            declaration.IsLog,
            declaration.Vectorize,
            declaration.IsPrepared,
            declaration.HasErrors,
            new(declaration.Bindings.OrderBy(binding => binding.Key).Select(binding => (binding.Key, Chosen(binding.Value.Formula)))),
            new(declaration.Sources.Select(each => new SourceModel(each.Member.Name, each.Member.Reference() + (each.Member is IMethodSymbol ? "()" : ""), each.TypeName, each.Variate))),
            new(DeclarationReader.GeneratedMembers(declaration).Select(name => new MemberModel(name, declaration.TakenMembers.Contains(name), Overrides(declaration, name)))));
    }

    private static bool Overrides(Declaration declaration, string name) =>
        declaration.Type.AndBases().Skip(1).SelectMany(type => type.GetMembers(name)).FirstOrDefault(member => DeclarationReader.HasGeneratedSignature(member, declaration.Variate))
            is IMethodSymbol { DeclaredAccessibility: Accessibility.Public, IsSealed: false } inherited and ({ IsAbstract: true } or { IsVirtual: true } or { IsOverride: true })
        && (inherited.ReturnsVoid || inherited.ReturnType.AsNumber() == declaration.Variate);
}
