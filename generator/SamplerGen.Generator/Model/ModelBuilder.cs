using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using SamplerGen.Formulas;

namespace SamplerGen.Generator;

/// <summary>Turns a tagged type into its model. No symbol gets past here.</summary>
internal static class ModelBuilder
{
    /// <summary>The models of the types that are tagged in one file.</summary>
    public static IEnumerable<SamplerModel> Build(SemanticModel file, CancellationToken cancellation)
    {
        foreach (TypeDeclarationSyntax part in FileOutline.AttributedTypes(file.SyntaxTree.GetRoot(cancellation)))
        {
            // A type with method attributes on two of its parts gets one file.
            if (file.GetDeclaredSymbol(part, cancellation) is { TypeKind: TypeKind.Class or TypeKind.Struct } type
                && SamplingMethods.Of(type).FirstOrDefault().Attribute?.ApplicationSyntaxReference?.GetSyntax(cancellation).Parent?.Parent == part
                && Build(new SourceIndex(file, cancellation), type) is { } model)
            {
                yield return model;
            }
        }
    }

    private static SamplerModel? Build(SourceIndex source, INamedTypeSymbol type)
    {
        if (DeclarationReader.Read(source, type) is not { CanExtend: true } declaration)
        {
            return null;
        }

        Formula Chosen(Formula formula) => declaration.Vectorize || formula.Call is not { Parameters.Count: > 0 } call ? formula : FormulaReader.Opaque(source, type, call);
        IEnumerable<(Role, Formula)> shape = declaration.Bindings
            .Where(binding => binding.Key is Role.Density or Role.Cdf && !declaration.Vectorize && declaration.Method.UsesTable()).Select(binding => (Role.Shape, binding.Value.Formula));
        return new SamplerModel(
            TypeShape.Of(type),
            declaration.Method,
            declaration.Variate,
            declaration.OtherResult is { } result ? CSharpText.Qualified(result) : null,
            declaration.Combine is { } combine ? Describe(combine) : null,
            declaration.IsLog,
            declaration.Vectorize,
            declaration.IsPrepared,
            declaration.HasErrors,
            new(declaration.Bindings.OrderBy(binding => binding.Key).Select(binding => (binding.Key, Chosen(binding.Value.Formula))).Concat(shape)),
            new(declaration.Sources.Select(each => new SourceModel(each.Member.Name, each.Member.Reference() + (each.Member is IMethodSymbol ? "()" : ""), each.TypeName, CSharpText.Qualified(each.Value)))),
            new(DeclarationReader.GeneratedMembers(declaration).Select(name => new MemberModel(name, declaration.TakenMembers.Contains(name), Overrides(declaration, name)))),
            new(OwnWarnings(source.Named)),
            AttributesOn(source.Named).Any(attribute => attribute is { AttributeClass.Name: "ObsoleteAttribute", ConstructorArguments: [_, { Value: true }] }));
    }

    private static IEnumerable<AttributeData> AttributesOn(IEnumerable<ISymbol> members) => members
        .SelectMany(member => (IEnumerable<ISymbol?>)[member, (member as IPropertySymbol)?.GetMethod, .. member.ContainingType.AndContainers()])
        .OfType<ISymbol>().SelectMany(symbol => symbol.GetAttributes());

    /// <summary>The ids under which obsolete or experimental members warn. The user has met those warnings in the formula itself.</summary>
    private static IEnumerable<string> OwnWarnings(IEnumerable<ISymbol> members) => AttributesOn(members)
        .Select(attribute => attribute.AttributeClass?.Name switch
        {
            "ObsoleteAttribute" => attribute.NamedArguments.FirstOrDefault(argument => argument.Key == "DiagnosticId").Value.Value,
            "ExperimentalAttribute" => attribute.ConstructorArguments.FirstOrDefault().Value,
            _ => null,
        })
        .OfType<string>().Where(SyntaxFacts.IsValidIdentifier).Distinct().OrderBy(id => id, StringComparer.Ordinal);

    private static CombineModel Describe(IMethodSymbol combine) => new(
        combine.Name, combine.IsStatic ? combine.Reference() : "owner." + CSharpText.Identifier(combine.Name), combine.IsStatic, new(combine.Parameters.Select(parameter => parameter.Type.AsNumber())));

    private static bool Overrides(Declaration declaration, string name) =>
        declaration.Type.AndBases().Skip(1).SelectMany(type => type.GetMembers(name)).FirstOrDefault(member => DeclarationReader.HasGeneratedSignature(member, declaration.Variate))
            is IMethodSymbol { DeclaredAccessibility: Accessibility.Public, IsSealed: false } inherited and ({ IsAbstract: true } or { IsVirtual: true } or { IsOverride: true })
        && (inherited.ReturnsVoid || inherited.ReturnType.AsNumber() == declaration.Variate);
}
