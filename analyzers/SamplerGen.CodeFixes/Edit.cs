using Microsoft.CodeAnalysis;

namespace SamplerGen.CodeFixes;

/// <summary>A change to one node. Edits of the same node and key are the same change, which is made once.</summary>
/// <param name="Target">The node in the document as it was.</param>
/// <param name="Apply">Changes the node, which other edits may have changed already.</param>
/// <param name="Key">Tells different edits of one node apart.</param>
internal sealed record Edit(SyntaxNode Target, Func<SyntaxNode, SyntaxNode> Apply, string Key = "")
{
    public static Edit Of<T>(T target, Func<T, SyntaxNode> apply, string key = "")
        where T : SyntaxNode => new(target, node => apply((T)node), key);
}
