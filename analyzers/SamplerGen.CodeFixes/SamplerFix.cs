using System.Collections.Immutable;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CodeActions;
using Microsoft.CodeAnalysis.CodeFixes;

namespace SamplerGen.CodeFixes;

/// <summary>
/// A fix for the diagnostics that carry a given property. Fix All rewrites each document in one pass:
/// Roslyn's batch fixer merges text, and drops the changes that touch the same place.
/// </summary>
public abstract class SamplerFix : CodeFixProvider
{
    private readonly string property;

    private protected SamplerFix(string property, params string[] ids)
    {
        this.property = property;
        FixableDiagnosticIds = ids.ToImmutableArray();
    }

    public sealed override ImmutableArray<string> FixableDiagnosticIds { get; }

    public sealed override FixAllProvider GetFixAllProvider() =>
        FixAllProvider.Create(async (context, document, diagnostics) => await FixAsync(document, diagnostics, context.CancellationToken).ConfigureAwait(false));

    public sealed override Task RegisterCodeFixesAsync(CodeFixContext context)
    {
        foreach (Diagnostic diagnostic in context.Diagnostics)
        {
            if (ValueIn(diagnostic) is { } value)
            {
                context.RegisterCodeFix(CodeAction.Create(Title(value), cancellation => FixAsync(context.Document, [diagnostic], cancellation), GetType().Name), diagnostic);
            }
        }

        return Task.CompletedTask;
    }

    private protected abstract string Title(string value);

    /// <summary>The edits for a diagnostic at <paramref name="node"/> whose property has the given value.</summary>
    private protected abstract IEnumerable<Edit> Edits(SyntaxNode node, string value, SemanticModel model, CancellationToken cancellation);

    private string? ValueIn(Diagnostic diagnostic) => diagnostic.Properties.TryGetValue(property, out string? value) ? value : null;

    private async Task<Document> FixAsync(Document document, IEnumerable<Diagnostic> diagnostics, CancellationToken cancellation)
    {
        if (await document.GetSemanticModelAsync(cancellation).ConfigureAwait(false) is not { } model)
        {
            return document;
        }

        SyntaxNode root = await model.SyntaxTree.GetRootAsync(cancellation).ConfigureAwait(false);
        ILookup<SyntaxNode, Edit> edits = diagnostics.OrderBy(diagnostic => diagnostic.Location.SourceSpan.Start)
            .SelectMany(diagnostic => ValueIn(diagnostic) is { } value ? Edits(root.FindNode(diagnostic.Location.SourceSpan), value, model, cancellation) : [])
            .GroupBy(edit => (edit.Target, edit.Key), (_, same) => same.First())
            .ToLookup(edit => edit.Target);
        return document.WithSyntaxRoot(root.ReplaceNodes(
            edits.Select(group => group.Key),
            (original, current) => edits[original].Aggregate(current, (node, edit) => edit.Apply(node))));
    }
}
