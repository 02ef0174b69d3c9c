using Microsoft.CodeAnalysis;

namespace SamplerGen.Formulas;

/// <summary>Small questions about symbols.</summary>
public static class Symbols
{
    public static NumberKind? AsNumber(this ITypeSymbol? type) => type?.SpecialType switch
    {
        SpecialType.System_Double => NumberKind.Real,
        SpecialType.System_Single => NumberKind.Real32,
        SpecialType.System_Int32 => NumberKind.Whole32,
        SpecialType.System_Int64 => NumberKind.Whole64,
        SpecialType.System_Boolean => NumberKind.Truth,
        _ => null,
    };

    /// <summary>The kind of a type that a numeric sampler can give.</summary>
    public static NumberKind? AsVariate(this ITypeSymbol? type) => type.AsNumber() is { } kind and not (NumberKind.Real32 or NumberKind.Truth) ? kind : null;

    /// <summary>Whether two symbols are one declaration, whatever their type arguments.</summary>
    public static bool IsSame(this ISymbol symbol, ISymbol? other) =>
        SymbolEqualityComparer.Default.Equals(symbol.OriginalDefinition, other?.OriginalDefinition);

    /// <summary>Whether a type is the top-level type of this name in this namespace.</summary>
    public static bool IsNamed(this INamedTypeSymbol? type, string space, string name) =>
        type is { ContainingType: null } && type.Name == name && type.ContainingNamespace.ToDisplayString() == space;

    public static IEnumerable<INamedTypeSymbol> AndBases(this INamedTypeSymbol type)
    {
        for (INamedTypeSymbol? next = type; next is not null; next = next.BaseType)
        {
            yield return next;
        }
    }

    /// <summary>The type, then each type around it.</summary>
    public static IEnumerable<INamedTypeSymbol> AndContainers(this INamedTypeSymbol type)
    {
        for (INamedTypeSymbol? next = type; next is not null; next = next.ContainingType)
        {
            yield return next;
        }
    }

    /// <summary>Whether a member is another, or overrides it.</summary>
    public static bool IsOrOverrides(this ISymbol member, ISymbol other)
    {
        ISymbol? next = member;
        while (next is not null && !next.IsSame(other))
        {
            next = next is IMethodSymbol method ? method.OverriddenMethod : (next as IPropertySymbol)?.OverriddenProperty;
        }

        return next is not null;
    }

    /// <summary>The type of a member's value.</summary>
    public static ITypeSymbol? ValueType(this ISymbol member) => member switch
    {
        IFieldSymbol field => field.Type,
        IPropertySymbol property => property.Type,
        IParameterSymbol parameter => parameter.Type,
        IMethodSymbol method => method.ReturnType,
        _ => null,
    };

    /// <summary>An expression for a member of a type, of its bases or of the types around it, valid inside the type.</summary>
    public static string Reference(this ISymbol member) => member switch
    {
        IParameterSymbol => "",
        { IsStatic: true } => CSharpText.Qualified(member.ContainingType) + ".",
        _ => "this.",
    } + CSharpText.Identifier(member.Name);
}
