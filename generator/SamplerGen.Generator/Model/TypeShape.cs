using System.Globalization;
using Microsoft.CodeAnalysis;
using SamplerGen.Formulas;

namespace SamplerGen.Generator;

/// <summary>What it takes to reopen a partial type in another file.</summary>
/// <param name="Namespace">The namespace, or null for the global one.</param>
/// <param name="Headers">The declarations from the outermost type in, such as <c>partial class Box&lt;T&gt;</c>.</param>
/// <param name="Name">The name for messages.</param>
/// <param name="FullName">The name for code.</param>
/// <param name="HintName">The generated file's name.</param>
/// <param name="Lanes">A name for the vector type parameter that no type parameter in scope has.</param>
/// <param name="IsStatic">Whether it is a static class.</param>
/// <param name="IsStruct">Whether it is a value type.</param>
internal sealed record TypeShape(string? Namespace, EquatableArray<string> Headers, string Name, string FullName, string HintName, string Lanes, bool IsStatic, bool IsStruct)
{
    public static TypeShape Of(INamedTypeSymbol type)
    {
        INamedTypeSymbol[] nest = [.. type.AndContainers().Reverse()];
        string lanes = "V";
        while (nest.Any(each => each.TypeParameters.Any(parameter => parameter.Name == lanes)))
        {
            lanes += "V";
        }

        string? space = type.ContainingNamespace.IsGlobalNamespace ? null : type.ContainingNamespace.ToDisplayString();
        string fullName = CSharpText.Qualified(type);
        return new(space, new(nest.Select(Header)), type.Name, fullName, Hint(type.Name, fullName), lanes, type.IsStatic, type.IsValueType);
    }

    private static string Header(INamedTypeSymbol type)
    {
        string keyword = type.TypeKind switch
        {
            TypeKind.Struct => type.IsRecord ? "record struct" : "struct",
            TypeKind.Interface => "interface",
            _ => type.IsRecord ? "record" : "class",
        };
        string parameters = type.Arity == 0 ? "" : $"<{string.Join(", ", type.TypeParameters.Select(parameter => CSharpText.Identifier(parameter.Name)))}>";
        return $"partial {keyword} {CSharpText.Identifier(type.Name)}{parameters}";
    }

    // Hint names are compared without case, so the FNV-1a hash of the full name is what tells types apart.
    private static string Hint(string name, string fullName)
    {
        ulong hash = fullName.Aggregate(14695981039346656037, (sum, letter) => (sum ^ letter) * 1099511628211);
        string safe = new([.. name.Select(letter => char.IsLetterOrDigit(letter) ? letter : '_')]);
        return $"{safe}.{(hash >> 16).ToString("x12", CultureInfo.InvariantCulture)}{DeclarationReader.GeneratedSuffix}";
    }
}
