using System.Composition;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CodeFixes;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using SamplerGen.Formulas;
using static Microsoft.CodeAnalysis.CSharp.SyntaxFactory;

namespace SamplerGen.CodeFixes;

/// <summary>Inserts or corrects C with the bound that the analyzer proved.</summary>
[ExportCodeFixProvider(LanguageNames.CSharp, Name = nameof(BoundFix))]
[Shared]
public sealed class BoundFix() : SamplerFix(FixData.Bound, "SMP010", "SMP011", "SMP013")
{
    private protected override string Title(string value) => $"Set C to {value}";

    private protected override IEnumerable<Edit> Edits(SyntaxNode node, string value, SemanticModel model, CancellationToken cancellation)
    {
        ExpressionSyntax bound = ParseExpression(value);
        if (node is AttributeSyntax { ArgumentList: { } list })
        {
            yield return Edit.Of(list, current => current.AddArguments(AttributeArgument(bound).WithNameEquals(NameEquals("C")).NormalizeWhitespace()));
        }
        else if (node.FirstAncestorOrSelf<AttributeArgumentSyntax>() is { NameEquals: { } name } argument)
        {
            yield return OwnLiteral(argument, model, cancellation) is { } literal
                ? Edit.Of(literal, bound.WithTriviaFrom)
                : Edit.Of(argument, current => current.WithNameEquals(name.WithName(IdentifierName("C").WithTriviaFrom(name.Name))).WithExpression(bound.WithTriviaFrom(current.Expression)));
        }
    }

    /// <summary>The literal in this document that gives the named member its value, if it can change without changing anything but this C.</summary>
    private static LiteralExpressionSyntax? OwnLiteral(AttributeArgumentSyntax argument, SemanticModel model, CancellationToken cancellation)
    {
        ISymbol? member = model.GetConstantValue(argument.Expression, cancellation).Value is string name
            ? model.LookupSymbols(argument.SpanStart, name: name).FirstOrDefault(symbol => symbol is not IMethodSymbol { Parameters.Length: > 0 })
            : model.GetSymbolInfo(argument.Expression, cancellation).Symbol;
        ITypeSymbol? type = (member as IFieldSymbol)?.Type ?? (member as IPropertySymbol)?.Type ?? (member as IMethodSymbol)?.ReturnType;
        return type?.SpecialType == SpecialType.System_Double
            && member!.DeclaringSyntaxReferences is [var declaration] && declaration.SyntaxTree == model.SyntaxTree
            && ValueOf(declaration.GetSyntax(cancellation)) is LiteralExpressionSyntax literal
            && !IsShared(member, argument, model, cancellation) ? literal : null;
    }

    private static ExpressionSyntax? ValueOf(SyntaxNode declaration) => declaration switch
    {
        VariableDeclaratorSyntax field => field.Initializer?.Value,
        PropertyDeclarationSyntax { AccessorList.Accessors: [{ ExpressionBody: { } getter }] } => getter.Expression,
        PropertyDeclarationSyntax property => property.ExpressionBody?.Expression ?? property.Initializer?.Value,
        MethodDeclarationSyntax method => method.ExpressionBody?.Expression,
        _ => null,
    };

    // The bound was proved for one sampler, with its formulas as they are. A use in a type with attributes may be another C, or a part of a formula.
    private static bool IsShared(ISymbol member, AttributeArgumentSyntax argument, SemanticModel model, CancellationToken cancellation) =>
        model.SyntaxTree.GetRoot(cancellation).DescendantTokens()
            .Where(token => token.ValueText == member.Name && !argument.Span.Contains(token.Span))
            .Select(token => token.Parent).OfType<ExpressionSyntax>()
            .Where(use => use.Ancestors().OfType<TypeDeclarationSyntax>().Any(type => model.GetDeclaredSymbol(type, cancellation)?.GetAttributes().Length > 0))
            .Any(use => model.LookupSymbols(use.SpanStart, name: member.Name).Append(model.GetSymbolInfo(use, cancellation).Symbol)
                .Any(symbol => SymbolEqualityComparer.Default.Equals(symbol?.OriginalDefinition, member.OriginalDefinition)));
}
