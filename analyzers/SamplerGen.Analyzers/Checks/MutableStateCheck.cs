using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;
using SamplerGen.Formulas;

namespace SamplerGen.Analyzers;

/// <summary>SMP042: finds the state that a table is built from and that can change afterwards.</summary>
internal static class MutableStateCheck
{
    public static void Run(SourceIndex source, Declaration declaration, Reporter report)
    {
        if (!declaration.Method.UsesTable())
        {
            return;
        }

        List<(ISymbol Member, Location Location)> reads = [.. declaration.Bindings.Values.Where(binding => binding.Member is not null).Select(binding => (binding.Member!, binding.Location))];
        CalledCode.Walk(source, declaration, operation =>
        {
            if (IsState(operation) && !IsWrite(operation))
            {
                reads.Add(((operation as IMemberReferenceOperation)?.Member ?? (operation as IParameterReferenceOperation)?.Parameter ?? (ISymbol)declaration.Type, operation.Syntax.GetLocation()));
            }

            return true;
        });

        foreach (var (member, location) in reads.OrderBy(read => read.Location.SourceTree?.FilePath, StringComparer.Ordinal).ThenBy(read => read.Location.SourceSpan.Start)
            .GroupBy(read => read.Member, SymbolEqualityComparer.Default).Select(group => group.First()))
        {
            string? remedy = member switch
            {
                IFieldSymbol { IsReadOnly: false, IsConst: false, ContainingType.IsTupleType: false } => "Make the field readonly",
                IPropertySymbol { SetMethod: { IsInitOnly: false, IsImplicitlyDeclared: true }, ContainingType: { IsRecord: true, IsValueType: true } } => "Make the record struct readonly",
                IPropertySymbol { IsIndexer: false, SetMethod.IsInitOnly: false } => "Remove the setter, or make it init",
                IParameterSymbol parameter when source.IsWritten(parameter) => "Do not assign to the parameter",
                _ => null,
            };
            if (remedy is not null)
            {
                report.Add(Rules.MutableState, location,
                    $"The table of '{declaration.Type.Name}' is built from '{member.Name}', which can change afterwards; the table is then built anew, or is stale if the read is in opaque code. {remedy}");
            }
        }
    }

    /// <summary>Whether an operation reads something that outlives the call: what hangs on this, on a static or on a constructor's parameter.</summary>
    private static bool IsState(IOperation? operation) => operation switch
    {
        null or IInstanceReferenceOperation { ReferenceKind: InstanceReferenceKind.ContainingTypeInstance } => true,
        IParameterReferenceOperation reference => reference.Parameter.ContainingSymbol is IMethodSymbol { MethodKind: MethodKind.Constructor },
        IMemberReferenceOperation reference => IsState(reference.Instance),
        _ => false,
    };

    // Counting calls does not feed the table.
    private static bool IsWrite(IOperation operation) => operation.Parent switch
    {
        IIncrementOrDecrementOperation { Parent: IExpressionStatementOperation } or IArgumentOperation { Parameter.RefKind: RefKind.Ref or RefKind.Out } => true,
        IAssignmentOperation assignment => assignment.Target == operation,
        _ => false,
    };
}
