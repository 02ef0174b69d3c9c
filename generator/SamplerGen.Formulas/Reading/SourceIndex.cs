using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;

namespace SamplerGen.Formulas;

/// <summary>Finds the source of members in one compilation, and remembers the semantic models that it needed.</summary>
public sealed class SourceIndex(Compilation compilation, CancellationToken cancellation)
{
    private readonly Dictionary<SyntaxTree, SemanticModel> models = [];
    private readonly Dictionary<ISymbol, HashSet<string>> writtenNames = new(SymbolEqualityComparer.Default);

    public SourceIndex(SemanticModel model, CancellationToken cancellation)
        : this(model.Compilation, cancellation) => models[model.SyntaxTree] = model;

    public Compilation Compilation => compilation;

    public CancellationToken Cancellation => cancellation;

    /// <summary>The members that generated code may name.</summary>
    public HashSet<ISymbol> Named { get; } = new(SymbolEqualityComparer.Default);

    /// <summary>A member's declaration, if it is in this compilation. An editor also has the source of referenced projects; a build does not.</summary>
    public SyntaxNode? Declaration(ISymbol symbol) =>
        symbol.DeclaringSyntaxReferences.FirstOrDefault() is { } reference && compilation.ContainsSyntaxTree(reference.SyntaxTree)
            ? reference.GetSyntax(cancellation)
            : null;

    /// <summary>The body of a method or a getter, and the method whose parameters it refers to.</summary>
    public (IMethodSymbol Method, IBlockOperation Block)? Body(IMethodSymbol method)
    {
        method = method.OriginalDefinition.PartialImplementationPart ?? method.OriginalDefinition;
        IBlockOperation? block = (Declaration(method) is { } syntax ? Operation(syntax) : null) switch
        {
            IMethodBodyOperation body => body.BlockBody ?? body.ExpressionBody,
            ILocalFunctionOperation local => local.Body,
            IBlockOperation arrow => arrow,
            _ => null,
        };
        return block is null ? null : (method, block);
    }

    /// <summary>The initial value of a field or an auto-property.</summary>
    public IOperation? Initializer(ISymbol member)
    {
        EqualsValueClauseSyntax? clause = Declaration(member) switch
        {
            VariableDeclaratorSyntax variable => variable.Initializer,
            PropertyDeclarationSyntax property => property.Initializer,
            _ => null,
        };
        return clause is null ? null : (Operation(clause) as ISymbolInitializerOperation)?.Value;
    }

    public bool IsAutoProperty(IPropertySymbol property) => property.ContainingType.GetMembers()
        .Any(member => member is IFieldSymbol field && SymbolEqualityComparer.Default.Equals(field.AssociatedSymbol, property))
        && Declaration(property) switch
        {
            PropertyDeclarationSyntax { AccessorList: { } list } => list.Accessors.All(accessor => accessor is { Body: null, ExpressionBody: null }),
            var other => other is ParameterSyntax,
        };

    /// <summary>Whether code in a type may assign to one of its members or constructor parameters. It goes by spelling, so it errs toward yes.</summary>
    public bool IsWritten(ISymbol variable)
    {
        INamedTypeSymbol type = variable.ContainingType;
        if (!writtenNames.TryGetValue(type, out HashSet<string>? names))
        {
            IEnumerable<SyntaxNode> nodes = type.DeclaringSyntaxReferences.Where(part => !IsGenerated(part.SyntaxTree)).SelectMany(part => part.GetSyntax(cancellation).DescendantNodes());
            writtenNames[type] = names = [.. nodes.Select(WriteTarget).SelectMany(NamesIn)];
        }

        return names.Contains(variable.Name) || (variable is not IParameterSymbol && names.Contains("." + variable.Name));
    }

    /// <summary>Whether a file is one of the generator's own, which an analyzer sees too.</summary>
    public static bool IsGenerated(SyntaxTree? tree) => tree?.FilePath.EndsWith(DeclarationReader.GeneratedSuffix, StringComparison.Ordinal) == true;

    // A name after a dot is marked with one, as it cannot be a parameter.
    private static IEnumerable<string> NamesIn(SyntaxNode? target) => target switch
    {
        IdentifierNameSyntax name => [name.Identifier.ValueText],
        MemberAccessExpressionSyntax member => ["." + member.Name.Identifier.ValueText],
        ParenthesizedExpressionSyntax inner => NamesIn(inner.Expression),
        TupleExpressionSyntax tuple => tuple.Arguments.SelectMany(argument => NamesIn(argument.Expression)),
        _ => [],
    };

    private static SyntaxNode? WriteTarget(SyntaxNode node) => node switch
    {
        AssignmentExpressionSyntax assignment => assignment.Left,
        PrefixUnaryExpressionSyntax prefix when prefix.Kind() is SyntaxKind.PreIncrementExpression or SyntaxKind.PreDecrementExpression => prefix.Operand,
        PostfixUnaryExpressionSyntax postfix when !postfix.IsKind(SyntaxKind.SuppressNullableWarningExpression) => postfix.Operand,
        ArgumentSyntax argument when argument.RefKindKeyword.Kind() is SyntaxKind.RefKeyword or SyntaxKind.OutKeyword => argument.Expression,
        RefExpressionSyntax reference => reference.Expression,
        _ => null,
    };

    private IOperation? Operation(SyntaxNode syntax)
    {
        if (!models.TryGetValue(syntax.SyntaxTree, out SemanticModel? model))
        {
            models[syntax.SyntaxTree] = model = compilation.GetSemanticModel(syntax.SyntaxTree);
        }

        return model.GetOperation(syntax, cancellation);
    }
}
