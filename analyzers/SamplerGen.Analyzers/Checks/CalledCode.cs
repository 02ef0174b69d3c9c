using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;
using SamplerGen.Formulas;

namespace SamplerGen.Analyzers;

/// <summary>Walks the members that a sampler calls, and their helpers in the same project, whether or not the tree covers them.</summary>
internal static class CalledCode
{
    /// <summary>Visits each operation once. The visitor returns whether to go into it.</summary>
    public static void Walk(SourceIndex source, Declaration declaration, Func<IOperation, bool> visit)
    {
        HashSet<ISymbol> seen = new(SymbolEqualityComparer.Default);
        Stack<IOperation> pending = new();
        foreach (ISymbol? member in declaration.Bindings.Values.Select(binding => binding.Member).Concat(declaration.Sources.Select(each => each.Member)).Append(declaration.Combine))
        {
            Follow(member);
        }

        while (pending.Count > 0)
        {
            source.Cancellation.ThrowIfCancellationRequested();
            IOperation operation = pending.Pop();

            // An exception ends the sampling, and ??= runs once.
            if (operation is not (IThrowOperation or ICoalesceAssignmentOperation or { ConstantValue.HasValue: true }) && visit(operation))
            {
                Follow((operation as IInvocationOperation)?.TargetMethod ?? (ISymbol?)(operation as IPropertyReferenceOperation)?.Property);
                foreach (IOperation child in operation.ChildOperations)
                {
                    pending.Push(child);
                }
            }
        }

        void Follow(ISymbol? member)
        {
            if ((member as IMethodSymbol ?? (member as IPropertySymbol)?.GetMethod) is { MethodKind: not MethodKind.LocalFunction } method
                && seen.Add(method.OriginalDefinition) && source.Body(method) is { } body)
            {
                pending.Push(body.Block);
            }
        }
    }
}
