using System.Runtime.CompilerServices;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace SamplerGen.Generator;

/// <summary>The names through which one file and the rest of its project can affect each other. A syntax tree has one outline, which holds only strings.</summary>
internal sealed class FileOutline
{
    /// <summary>A name that every file mentions.</summary>
    public const string Everywhere = "*";

    private static readonly ConditionalWeakTable<SyntaxTree, FileOutline> Known = new();

    // C# calls extension methods of these names where the code does not spell them.
    private static readonly HashSet<string> PatternNames =
    [
        "Add", "Deconstruct", "GetAsyncEnumerator", "GetAwaiter", "GetEnumerator", "GetPinnableReference",
        "Cast", "GroupBy", "GroupJoin", "Join", "OrderBy", "OrderByDescending", "Select", "SelectMany", "ThenBy", "ThenByDescending", "Where",
    ];

    private string[]? mentions;

    private FileOutline(SyntaxTree tree, CompilationUnitSyntax root)
    {
        SyntaxToken[] preamble = [.. root.Usings.Where(IsGlobal).Concat<SyntaxNode>(root.AttributeLists).SelectMany(node => node.DescendantTokens())];
        Preamble = preamble.Length == 0 ? "" : root.Externs + string.Join(" ", preamble) + "\n";
        PreambleMentions = NamesIn(preamble);
        AddAliases(root.Usings);
        AddMembers(root.Members, "", tree.FilePath);
        Attributes = [.. AttributedTypes(root).SelectMany(type => type.AttributeLists).SelectMany(list => list.Attributes).Select(attribute => Stem(LastName(attribute.Name))).Distinct()];
        if (tree.Options.Kind != SourceCodeKind.Regular)
        {
            Declares.Add(Everywhere);
        }
    }

    /// <summary>The top-level types and extension methods. Any other member is reached only through one of them.</summary>
    public List<string> Declares { get; } = [];

    /// <summary>Namespaces and top-level variables. They can hide a name in another file, which sees only that they exist.</summary>
    public List<(string Scope, string Name)> Hides { get; } = [];

    /// <summary>The text of the global usings and the assembly's attributes.</summary>
    public string Preamble { get; }

    public string[] PreambleMentions { get; }

    public List<(string Name, bool IsGlobal)> Aliases { get; } = [];

    /// <summary>The names of the attributes on types.</summary>
    public string[] Attributes { get; }

    public static FileOutline Of(SyntaxTree tree, CancellationToken cancellation) =>
        Known.TryGetValue(tree, out FileOutline? known) ? known : Make(tree, cancellation);

    public static IEnumerable<TypeDeclarationSyntax> AttributedTypes(SyntaxNode root) => root
        .DescendantNodes(node => node is CompilationUnitSyntax or BaseNamespaceDeclarationSyntax or TypeDeclarationSyntax)
        .OfType<TypeDeclarationSyntax>().Where(type => type.AttributeLists.Count > 0);

    /// <summary>Every name in the file. Only the files that a sampler may depend on are asked, so only their bodies are walked.</summary>
    public string[] Mentions(SyntaxTree tree, CancellationToken cancellation) => mentions ??= [Everywhere, .. NamesIn(tree.GetRoot(cancellation).DescendantTokens())];

    private static FileOutline Make(SyntaxTree tree, CancellationToken cancellation) => Known.GetValue(tree, _ => new FileOutline(tree, tree.GetCompilationUnitRoot(cancellation)));

    private static bool IsGlobal(UsingDirectiveSyntax directive) => directive.GlobalKeyword.IsKind(SyntaxKind.GlobalKeyword);

    private static string LastName(NameSyntax name) =>
        ((name as QualifiedNameSyntax)?.Right ?? (name as AliasQualifiedNameSyntax)?.Name ?? (SimpleNameSyntax)name).Identifier.ValueText;

    private static string[] NamesIn(IEnumerable<SyntaxToken> tokens) =>
        [.. tokens.Where(token => token.IsKind(SyntaxKind.IdentifierToken) || token.IsContextualKeyword()).Select(token => Stem(token.ValueText)).Distinct()];

    // [Name] can mean NameAttribute, so the two count as one name.
    private static string Stem(string name) => name.EndsWith(nameof(Attribute), StringComparison.Ordinal) ? Stem(name.Substring(0, name.Length - nameof(Attribute).Length)) : name;

    private void AddAliases(SyntaxList<UsingDirectiveSyntax> usings) =>
        Aliases.AddRange(usings.Where(directive => directive.Alias is not null).Select(directive => (Stem(directive.Alias!.Name.Identifier.ValueText), IsGlobal(directive))));

    private void AddMembers(SyntaxList<MemberDeclarationSyntax> members, string space, string path)
    {
        foreach (MemberDeclarationSyntax member in members)
        {
            switch (member)
            {
                case BaseNamespaceDeclarationSyntax inner:
                    string full = space;
                    foreach (SyntaxToken part in inner.Name.DescendantTokens().Where(token => token.IsKind(SyntaxKind.IdentifierToken)))
                    {
                        full += part.ValueText + ".";
                        Hides.Add((full, Stem(part.ValueText)));
                    }

                    AddAliases(inner.Usings);
                    AddMembers(inner.Members, full, path);
                    break;
                case GlobalStatementSyntax:
                    Declares.Add(WellKnownMemberNames.TopLevelStatementsEntryPointTypeName);
                    AddVariables(member, path);
                    break;
                case DelegateDeclarationSyntax type:
                    AddType(type.Identifier, space);
                    break;
                case BaseTypeDeclarationSyntax type:
                    AddType(type.Identifier, space);
                    AddExtensions(type as TypeDeclarationSyntax);
                    break;
            }
        }
    }

    // The language finds types such as System.Index without their being named.
    private void AddType(SyntaxToken name, string space) => Declares.Add(space.StartsWith("System.", StringComparison.Ordinal) ? Everywhere : Stem(name.ValueText));

    private void AddExtensions(TypeDeclarationSyntax? type)
    {
        foreach (MemberDeclarationSyntax member in type?.Members ?? default)
        {
            // An extension block, of C# 14, is a type declaration without a name. It may hold operators.
            IEnumerable<MemberDeclarationSyntax> extensions = member switch
            {
                TypeDeclarationSyntax { Keyword.Text: "extension" } block => block.Members.AsEnumerable(),
                MethodDeclarationSyntax { ParameterList.Parameters: [var first, ..] } when first.Modifiers.Any(SyntaxKind.ThisKeyword) => [member],
                _ => [],
            };
            Declares.AddRange(extensions.Select(extension => ((extension as MethodDeclarationSyntax)?.Identifier ?? (extension as PropertyDeclarationSyntax)?.Identifier)?.ValueText)
                .Select(name => name is null || PatternNames.Contains(name) ? Everywhere : Stem(name)));
        }
    }

    // The kinds of the nodes around a variable decide whether its scope is the top level.
    private void AddVariables(SyntaxNode statement, string path)
    {
        foreach (SyntaxNode node in statement.DescendantNodes(node => node is not BlockSyntax))
        {
            if (((node as VariableDeclaratorSyntax)?.Identifier ?? (node as SingleVariableDesignationSyntax)?.Identifier ?? (node as LocalFunctionStatementSyntax)?.Identifier) is { } name)
            {
                Hides.Add(($"{path} {name.ValueText} {string.Join(" ", node.AncestorsAndSelf().Select(each => each.RawKind))}", Stem(name.ValueText)));
            }
        }
    }
}
