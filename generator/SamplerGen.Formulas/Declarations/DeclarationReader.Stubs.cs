using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace SamplerGen.Formulas;

// The declarations that the code fix writes for missing members.
public sealed partial class DeclarationReader
{
    private string FunctionStub(Role role, Signature signature, string name)
    {
        NumberKind? likely = LikelyVariate();
        NumberKind Pick(NumberKind[] allowed) => likely is { } kind && allowed.Contains(kind) ? kind : allowed[0];

        IEnumerable<string> parameters = signature.Parameters.Select(Pick).Select((kind, place) =>
            $"{kind.Keyword()} {(role == Role.InverseCdf ? "u" : kind.IsInteger() ? "k" : "x")}{(signature.Parameters.Length > 1 ? place + 1 : null)}");
        return $"{Pick(signature.Results).Keyword()} {name}({string.Join(", ", parameters)})";
    }

    /// <summary>The type of the values, going by the named members that do exist.</summary>
    private NumberKind? LikelyVariate()
    {
        IEnumerable<ISymbol> Named(Argument? argument) => argument?.Value is string name ? Scopes(name).SelectMany(scope => scope) : [];
        IEnumerable<NumberKind?> Taken(Argument? argument) => Named(argument).OfType<IMethodSymbol>().Select(method => method.Parameters.FirstOrDefault()?.Type.AsNumber());

        return Taken(arguments.Positional(0))
            .Concat(Named(arguments.Named("EnvelopeInverseCdf")).Select(member => member.ValueType().AsNumber()))
            .Concat(Named(arguments.Named("Proposal")).Where(HoldsValue).SelectMany(member => ValuesOf(member.ValueType()!)).Select(value => value.AsVariate()))
            .Concat(Taken(arguments.Named("Envelope")))
            .FirstOrDefault(kind => kind is not null);
    }

    /// <summary>What the fix needs, or null if the type cannot have a member of that name.</summary>
    private (string, string)? StubFor(string name, Func<string, string> stub) =>
        SyntaxFacts.IsValidIdentifier(name) && name != Type.Name && !Type.TypeParameters.Any(parameter => parameter.Name == name)
            ? (FixData.MissingMember, stub(CSharpText.Identifier(name)))
            : null;
}
