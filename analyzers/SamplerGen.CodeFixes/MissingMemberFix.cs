using System.Composition;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CodeFixes;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Formatting;
using Microsoft.CodeAnalysis.Simplification;
using SamplerGen.Formulas;
using static Microsoft.CodeAnalysis.CSharp.SyntaxFactory;

namespace SamplerGen.CodeFixes;

/// <summary>Adds the member that an attribute names, with a body that throws.</summary>
[ExportCodeFixProvider(LanguageNames.CSharp, Name = nameof(MissingMemberFix))]
[Shared]
public sealed class MissingMemberFix() : SamplerFix(FixData.MissingMember, "SMP002")
{
    private protected override string Title(string value) => $"Create '{NameIn(value)}'";

    private protected override IEnumerable<Edit> Edits(SyntaxNode node, string value, SemanticModel model, CancellationToken cancellation)
    {
        if (node.FirstAncestorOrSelf<TypeDeclarationSyntax>() is { } type)
        {
            string modifiers = model.GetDeclaredSymbol(type, cancellation) is { IsStatic: true } ? "private static" : "private";
            MemberDeclarationSyntax member = ParseMemberDeclaration($"{modifiers} {value} => throw new global::System.NotImplementedException();")!
                .WithAdditionalAnnotations(Formatter.Annotation, Simplifier.Annotation);
            SyntaxTrivia newLine = type.SyntaxTree.GetRoot(cancellation).DescendantTrivia().Where(trivia => trivia.IsKind(SyntaxKind.EndOfLineTrivia)).DefaultIfEmpty(LineFeed).First();
            yield return Edit.Of(type, current => Add(current, member, newLine), NameIn(value));
        }
    }

    private static string NameIn(string declaration) => declaration.Split('(')[0].Split(' ').Last();

    private static TypeDeclarationSyntax Add(TypeDeclarationSyntax type, MemberDeclarationSyntax member, SyntaxTrivia newLine)
    {
        if (type.Members.Count > 0)
        {
            return type.AddMembers(member.WithLeadingTrivia(newLine).WithTrailingTrivia(newLine));
        }

        if (type.OpenBraceToken.IsKind(SyntaxKind.None))
        {
            type = type.WithSemicolonToken(default).WithOpenBraceToken(Token(SyntaxKind.OpenBraceToken))
                .WithCloseBraceToken(Token(SyntaxKind.CloseBraceToken).WithTrailingTrivia(type.SemicolonToken.TrailingTrivia));
        }

        // An empty body may be on one line, which the formatter then has to open.
        return type.AddMembers(member.WithTrailingTrivia(newLine)).WithAdditionalAnnotations(Formatter.Annotation);
    }
}
