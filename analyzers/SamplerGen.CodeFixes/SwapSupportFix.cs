using System.Composition;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CodeFixes;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using SamplerGen.Formulas;
using static Microsoft.CodeAnalysis.CSharp.SyntaxFactory;

namespace SamplerGen.CodeFixes;

/// <summary>Swaps the bounds of a support, whether constants or named members give them.</summary>
[ExportCodeFixProvider(LanguageNames.CSharp, Name = nameof(SwapSupportFix))]
[Shared]
public sealed class SwapSupportFix() : SamplerFix(FixData.Swapped, "SMP020")
{
    private protected override string Title(string value) => "Swap the bounds of the support";

    private protected override IEnumerable<Edit> Edits(SyntaxNode node, string value, SemanticModel model, CancellationToken cancellation)
    {
        IEnumerable<AttributeArgumentSyntax> arguments = node.FirstAncestorOrSelf<AttributeSyntax>()?.ArgumentList?.Arguments ?? [];
        return arguments.GroupBy(argument => argument.NameEquals is null).SelectMany(kind => kind.ToArray() switch
        {
            [var first, var second] => [Replace(first.Expression, second.Expression), Replace(second.Expression, first.Expression)],
            [{ NameEquals.Name: { } name }] => [Replace(name, IdentifierName(name.Identifier.ValueText == "MinFrom" ? "MaxFrom" : "MinFrom"))],
            _ => Array.Empty<Edit>(),
        });
    }

    private static Edit Replace(ExpressionSyntax old, ExpressionSyntax replacement) => Edit.Of(old, replacement.WithTriviaFrom);
}
