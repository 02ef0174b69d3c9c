using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;
using SamplerGen.Formulas;

namespace SamplerGen.Analyzers;

/// <summary>SMP041: finds allocations in the members that a sampler calls, and in their helpers in the same project.</summary>
internal sealed class AllocationCheck(SourceIndex source, Reporter report)
{
    private readonly HashSet<ISymbol> seen = new(SymbolEqualityComparer.Default);
    private readonly Stack<IOperation> pending = new();

    public void Run(Declaration declaration)
    {
        foreach (ISymbol? member in declaration.Bindings.Values.Select(binding => binding.Member).Concat(declaration.Sources.Select(each => each.Member)))
        {
            Follow(member);
        }

        while (pending.Count > 0)
        {
            source.Cancellation.ThrowIfCancellationRequested();
            IOperation operation = pending.Pop();

            // An exception ends the sampling, and ??= allocates once.
            if (operation is IThrowOperation or ICoalesceAssignmentOperation or { ConstantValue.HasValue: true })
            {
                continue;
            }

            if (Describe(operation) is { } what)
            {
                report.Add(Rules.Allocates, operation.Syntax.GetLocation(), $"The formula allocates {what} each time it runs. Make it once, in a readonly field, or do without it");
                continue;
            }

            Follow((operation as IInvocationOperation)?.TargetMethod ?? (ISymbol?)(operation as IPropertyReferenceOperation)?.Property);
            foreach (IOperation child in operation.ChildOperations)
            {
                pending.Push(child);
            }
        }
    }

    private static string? Describe(IOperation operation) => operation switch
    {
        IObjectCreationOperation { Type: { IsReferenceType: true } type } => $"a new {type.Name}",
        IAnonymousObjectCreationOperation or IWithOperation { Type.IsReferenceType: true } => "an object",
        IArrayCreationOperation array when !IsFree(array) => "an array",
        { Syntax: CollectionExpressionSyntax { Elements.Count: > 0 }, Type.IsReferenceType: true } => "a collection",
        IConversionOperation { Operand.Type.IsValueType: true, Type.IsReferenceType: true, OperatorMethod: null } => "a box",
        IDelegateCreationOperation creation when Captures(creation.Target) => "a delegate",
        IInterpolatedStringOperation or IBinaryOperation { Type.SpecialType: SpecialType.System_String } => "a string",
        IInvocationOperation { Type.SpecialType: SpecialType.System_String, TargetMethod.Name: "ToString" or "Format" or "Concat" or "Join" } => "a string",
        IInvocationOperation call when call.TargetMethod.ContainingType.IsNamed("System.Linq", "Enumerable") && call.Type is { IsReferenceType: true } => "a LINQ sequence",
        _ => null,
    };

    // The compiler shares an empty params array, and keeps a constant array that only becomes a ReadOnlySpan in the assembly's data.
    private static bool IsFree(IArrayCreationOperation array) => array.Initializer is { ElementValues: var values }
        && ((array.IsImplicit && values.IsEmpty)
            || (array.Parent is IConversionOperation { Type: INamedTypeSymbol target } && target.IsNamed("System", "ReadOnlySpan") && values.All(value => value.ConstantValue.HasValue)));

    // The compiler caches a delegate that captures nothing.
    private static bool Captures(IOperation target) => target is IAnonymousFunctionOperation lambda
        ? lambda.Descendants().Any(inner => inner switch
        {
            IInstanceReferenceOperation => true,
            ILocalReferenceOperation { Local: { IsConst: false } local } => !local.ContainingSymbol.IsSame(lambda.Symbol),
            IParameterReferenceOperation { Parameter: var parameter } => !parameter.ContainingSymbol.IsSame(lambda.Symbol),
            _ => false,
        })
        : target is IMethodReferenceOperation { Instance: not null };

    private void Follow(ISymbol? member)
    {
        if ((member as IMethodSymbol ?? (member as IPropertySymbol)?.GetMethod) is { MethodKind: not MethodKind.LocalFunction } method
            && seen.Add(method.OriginalDefinition) && source.Body(method) is { } body)
        {
            pending.Push(body.Block);
        }
    }
}
