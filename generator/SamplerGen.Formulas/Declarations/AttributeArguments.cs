using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace SamplerGen.Formulas;

/// <summary>An attribute's arguments by name, each with the place of its expression.</summary>
internal sealed class AttributeArguments(AttributeData attribute, CancellationToken cancellation)
{
    private readonly AttributeSyntax? syntax = attribute.ApplicationSyntaxReference?.GetSyntax(cancellation) as AttributeSyntax;

    public Location Location => syntax?.GetLocation() ?? Location.None;

    /// <summary>A named argument. One that is set to null counts as left out.</summary>
    public Argument? Named(string name) => attribute.NamedArguments.Where(pair => pair.Key == name && (!pair.Value.IsNull || pair.Value.Kind == TypedConstantKind.Error))
        .Select(pair => new Argument(name, pair.Value.Value, Place(Arguments.FirstOrDefault(argument => argument.NameEquals?.Name.Identifier.ValueText == name))))
        .FirstOrDefault();

    /// <summary>A constructor argument, however it was written.</summary>
    public Argument? Positional(int place)
    {
        if (attribute.AttributeConstructor is not { } constructor || place >= attribute.ConstructorArguments.Length)
        {
            return null;
        }

        string name = constructor.Parameters[place].Name;
        AttributeArgumentSyntax? written = Arguments.FirstOrDefault(argument => argument.NameColon?.Name.Identifier.ValueText == name) ?? Arguments.ElementAtOrDefault(place);
        return new Argument(name, attribute.ConstructorArguments[place].Value, Place(written));
    }

    /// <summary>The elements of a params array.</summary>
    public List<Argument> Rest(int place)
    {
        if (place >= attribute.ConstructorArguments.Length || attribute.ConstructorArguments[place] is not { Kind: TypedConstantKind.Array, IsNull: false } array)
        {
            return [];
        }

        List<AttributeArgumentSyntax> written = [.. Arguments.Where(argument => argument.NameEquals is null).Skip(place)];
        return [.. array.Values.Select((element, index) => new Argument("a source", element.Value, Place(written.ElementAtOrDefault(written.Count == array.Values.Length ? index : 0))))];
    }

    public bool Flag(string name, bool otherwise = false) => Named(name)?.Value as bool? ?? otherwise;

    private IEnumerable<AttributeArgumentSyntax> Arguments => syntax?.ArgumentList?.Arguments ?? [];

    private Location Place(AttributeArgumentSyntax? argument) => argument?.Expression.GetLocation() ?? Location;
}

/// <summary>One argument of an attribute. Its value is null while the code is half typed.</summary>
internal sealed record Argument(string Name, object? Value, Location Location);
