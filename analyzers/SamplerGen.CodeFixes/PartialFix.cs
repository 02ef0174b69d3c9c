using System.Composition;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CodeFixes;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using SamplerGen.Formulas;
using static Microsoft.CodeAnalysis.CSharp.SyntaxFactory;

namespace SamplerGen.CodeFixes;

/// <summary>Makes a type and the types around it partial.</summary>
[ExportCodeFixProvider(LanguageNames.CSharp, Name = nameof(PartialFix))]
[Shared]
public sealed class PartialFix() : SamplerFix(FixData.NotPartial, "SMP001")
{
    private protected override string Title(string value) => $"Make '{value}' partial";

    private protected override IEnumerable<Edit> Edits(SyntaxNode node, string value, SemanticModel model, CancellationToken cancellation) =>
        node.AncestorsAndSelf().OfType<TypeDeclarationSyntax>().Where(type => !type.Modifiers.Any(SyntaxKind.PartialKeyword)).Select(type => Edit.Of(type, AddPartial));

    // The modifier must come last, so it takes the keyword's place on the line.
    private static TypeDeclarationSyntax AddPartial(TypeDeclarationSyntax type) => type
        .WithKeyword(type.Keyword.WithLeadingTrivia(TriviaList()))
        .AddModifiers(Token(type.Keyword.LeadingTrivia, SyntaxKind.PartialKeyword, TriviaList(Space)));
}
