using Microsoft.CodeAnalysis;

namespace SamplerGen.Formulas;

/// <summary>Unwinds the reader to the nearest call that can be made opaque.</summary>
/// <param name="syntax">The code that cannot be read.</param>
/// <param name="reason">A clause for a message, such as "it has a loop".</param>
/// <param name="isTooLarge">Whether a size limit was hit, which makes the whole formula opaque.</param>
internal sealed class UnreadableException(SyntaxNode? syntax, string reason, bool isTooLarge = false) : Exception(reason)
{
    public SyntaxNode? Syntax { get; } = syntax;

    public bool IsTooLarge { get; } = isTooLarge;

    public static UnreadableException At(IOperation operation) => new(operation.Syntax, operation.Kind switch
    {
        OperationKind.Loop => "it has a loop",
        OperationKind.Try => "it has a try statement",
        OperationKind.Invalid => "it has a compile error",
        _ => $"'{Excerpt(operation.Syntax)}' is outside what a formula may contain",
    });

    public static string Excerpt(SyntaxNode syntax)
    {
        string text = syntax.ToString().Split('\n')[0].Trim();
        return text.Length <= 60 ? text : text.Substring(0, 57) + "...";
    }
}
