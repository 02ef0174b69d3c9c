using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace SamplerGen.Formulas;

public sealed partial class DeclarationReader
{
    /// <summary>The end of the name of every generated file.</summary>
    public const string GeneratedSuffix = ".Sampler.g.cs";

    /// <summary>Whether a member has the signature of a generated one of the same name.</summary>
    public static bool HasGeneratedSignature(ISymbol member, NumberKind variate) => member is IMethodSymbol { IsGenericMethod: false } method
        && method.Parameters.All(parameter => parameter.RefKind == RefKind.None)
        && (method.Name, method.Parameters.Select(parameter => parameter.Type as INamedTypeSymbol).ToArray()) switch
        {
            ("Sample", [var rng]) => rng.IsNamed("SamplerGen", "Rng"),
            ("Fill", [var rng, { Arity: 1 } span]) => rng.IsNamed("SamplerGen", "Rng") && span.IsNamed("System", "Span") && span.TypeArguments[0].AsNumber() == variate,
            ("Prepare", []) or ("Quantile", [{ SpecialType: SpecialType.System_Double }]) => true,
            _ => false,
        };

    /// <summary>The public members that the generator adds.</summary>
    public static IEnumerable<string> GeneratedMembers(Declaration declaration) =>
        declaration.Method == SamplingMethod.NumericalInversion ? ["Sample", "Fill", "Prepare", "Quantile"]
        : declaration.IsPrepared ? ["Sample", "Fill", "Prepare"]
        : ["Sample", "Fill"];

    private void CheckExtensible()
    {
        foreach (INamedTypeSymbol type in Type.AndContainers())
        {
            TypeDeclarationSyntax[] parts = [.. type.DeclaringSyntaxReferences.Select(part => part.GetSyntax(source.Cancellation)).OfType<TypeDeclarationSyntax>()];
            TypeDeclarationSyntax? whole = parts.FirstOrDefault(part => !part.Modifiers.Any(SyntaxKind.PartialKeyword));
            string subject = type.IsSame(Type) ? $"'{type.Name}'" : $"'{type.Name}', around '{Type.Name}',";
            bool isRefStruct = type.IsRefLikeType && type.IsSame(Type);
            string? fault = type.IsFileLocal ? $"{subject} is a file-local type, which a generated file cannot extend. Remove 'file'"
                : isRefStruct ? $"{subject} is a ref struct, which cannot be an ISampler. Remove 'ref'"
                : whole is not null ? $"{subject} must be partial, so that the sampler can be added to it"
                : null;
            if (fault is not null)
            {
                declaration.CanExtend = false;
                Report(ProblemKind.NotExtensible, (whole ?? parts[0]).Identifier.GetLocation(), fault, type.IsFileLocal || isRefStruct ? null : (FixData.NotPartial, type.Name));
            }
        }
    }

    private void CheckGeneratedMembers()
    {
        foreach (string name in GeneratedMembers(declaration))
        {
            IEnumerable<ISymbol> written = Type.GetMembers(name).Where(member => !SourceIndex.IsGenerated(member.Locations.FirstOrDefault()?.SourceTree));
            if ((Type.Name == name ? Type : written.FirstOrDefault(member => member is not IMethodSymbol || HasGeneratedSignature(member, declaration.Variate))) is { } clash)
            {
                declaration.TakenMembers.Add(name);
                Report(ProblemKind.BadOption, clash.Locations.FirstOrDefault() ?? arguments.Location, $"The generator adds '{name}' to '{Type.Name}', but that name is taken. Rename or remove this one");
            }
        }
    }
}
