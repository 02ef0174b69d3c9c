using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;
using SamplerGen.Formulas;

namespace SamplerGen.Analyzers;

/// <summary>SMP041: finds allocations in the members that a sampler calls, and in their helpers in the same project.</summary>
internal static class AllocationCheck
{
    public static void Run(SourceIndex source, Declaration declaration, Reporter report) => CalledCode.Walk(source, declaration, operation =>
    {
        if (Describe(operation) is not { } what)
        {
            return true;
        }

        if (!IsHarmless(declaration))
        {
            report.Add(Rules.Allocates, operation.Syntax.GetLocation(), $"The formula allocates {what} each time it runs. Make it once, in a readonly field, or do without it");
        }

        return false;
    });

    // A value that is an object has to be allocated.
    private static bool IsHarmless(Declaration declaration) => declaration.OtherResult is { IsValueType: false };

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
}
