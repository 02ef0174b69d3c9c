using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;

namespace SamplerGen.Formulas;

public sealed partial class FormulaReader
{
    /// <summary>The field or property whose initializer is being read, if one is.</summary>
    private ISymbol? Initializing => frame.Active().FirstOrDefault(symbol => symbol is not IMethodSymbol);

    private bool IsConstructorParameter(IParameterSymbol parameter) =>
        parameter.ContainingSymbol is IMethodSymbol { MethodKind: MethodKind.Constructor } && parameter.ContainingType.IsSame(owner);

    private Term ReadMember(IMemberReferenceOperation reference) =>
        IsOnOwner(reference.Instance) && reference.Member is IFieldSymbol or IPropertySymbol { IsIndexer: false }
            ? ReadOwnMember(reference.Member, reference)
            : ReadOpaque(reference, "it is looked up in another object");

    /// <summary>Reads a static member, or one of the tagged object. Without a reference, an attribute names it.</summary>
    private Term ReadOwnMember(ISymbol member, IOperation? reference)
    {
        if (member is IFieldSymbol { ConstantValue: { } constant } field)
        {
            return Constant(constant, field.Type.AsNumber()!.Value);
        }

        ISymbol? stored = member;
        if (member is IPropertySymbol property)
        {
            bool throughBase = (reference as IPropertyReferenceOperation)?.Instance?.Syntax is BaseExpressionSyntax;
            IPropertySymbol? actual = throughBase ? property : FinalOverride(property);
            stored = actual;
            if (actual is { GetMethod: { } getter } && !source.IsAutoProperty(actual.OriginalDefinition))
            {
                Term ReadGetter() => Inline(getter, isVirtual: false, [], reference?.Syntax);
                return reference is null ? ReadGetter() : Attempt(ReadGetter, out UnreadableException? failure) ?? ReadOpaque(reference, failure!.Message);
            }

            if (actual is null && reference is not null)
            {
                return ReadOpaque(reference, "a subclass can override it");
            }
        }

        if (stored is not null && FixedValue(stored) is { } value)
        {
            return value;
        }

        UserCode code = CallOf(member) with { Text = reference is null ? member.Reference() : Render(reference, new Operands()) };
        return Term.Outside(Expr.Input(code), code.Result);
    }

    /// <summary>The value of a read-only member whose initializer is a constant formula, such as <c>Math.Sqrt(2 * Math.PI)</c>.</summary>
    private Term? FixedValue(ISymbol member)
    {
        member = member.OriginalDefinition;
        bool isFixed = member is IFieldSymbol { IsReadOnly: true } or IPropertySymbol { SetMethod: null }
            && (member.IsStatic || member.ContainingType.IsReferenceType)
            && IsSetBefore(member, Initializing)
            && !frame.Active().Any(member.IsSame);
        if (!isFixed || source.Initializer(member) is not { } initializer || source.IsWritten(member))
        {
            return null;
        }

        return Attempt(
            () =>
            {
                (Frame caller, int usesBefore) = (frame, pathUses);
                frame = new Frame(member, caller);
                Term value = ReadValue(initializer);
                frame = caller;
                return value.Node.Op is Op.Constant or Op.True or Op.False && value.IsExact && pathUses == usesBefore ? value : throw UnreadableException.At(initializer);
            },
            out _);
    }

    // A static initializer sees zero in a field of its own type that is declared after it.
    private static bool IsSetBefore(ISymbol member, ISymbol? user) =>
        user is not { IsStatic: true } || !user.ContainingType.IsSame(member.ContainingType)
        || (member.Locations[0].SourceTree == user.Locations[0].SourceTree && member.Locations[0].SourceSpan.Start < user.Locations[0].SourceSpan.Start);
}
