using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;

namespace SamplerGen.Formulas;

public sealed partial class FormulaReader
{
    // Helpers that each call the next twice would take exponential time without this.
    private readonly Dictionary<ISymbol, Dictionary<EquatableArray<Term>, Term>> inlined = new(SymbolEqualityComparer.Default);

    private static bool IsOnOwner(IOperation? instance) => instance is null or IInstanceReferenceOperation { ReferenceKind: InstanceReferenceKind.ContainingTypeInstance };

    private Term ReadCall(IInvocationOperation call)
    {
        IMethodSymbol method = call.TargetMethod;
        if (!IsOnOwner(call.Instance) || method.Parameters.Any(parameter => parameter.Type.AsNumber() is null || parameter.RefKind is not (RefKind.None or RefKind.In)))
        {
            return ReadOpaque(call, IsOnOwner(call.Instance) ? "it takes arguments that are not plain numbers" : "it is called on another object");
        }

        var arguments = new Term[method.Parameters.Length];
        foreach (IArgumentOperation argument in call.Arguments)
        {
            arguments[argument.Parameter!.Ordinal] = ReadValue(argument.Value);
        }

        if (KnownFunctions.IsLibrary(method))
        {
            return ApplyKnown(method, arguments, KindOf(call)) ?? ReadOpaque(call, "it has no vector form", arguments);
        }

        return Attempt(() => Inline(method, call.IsVirtual, arguments, call.Syntax), out UnreadableException? failure) ?? ReadOpaque(call, failure!.Message, arguments);
    }

    private Term? ApplyKnown(IMethodSymbol method, Term[] arguments, NumberKind result)
    {
        if (KnownFunctions.IsSystemMath(method) && ApplyExact(method.Name, arguments, result) is { } exact)
        {
            return exact;
        }

        bool allReal = arguments.Length > 0 && arguments.All(argument => argument.Kind is NumberKind.Real or NumberKind.Real32);
        return allReal && KnownFunctions.Apply(method, [.. arguments.Select(argument => argument.Node)]) is { } value
            ? new Term(result == NumberKind.Real32 ? Expr.Make(Op.RoundToSingle, value) : value, result)
            : null;
    }

    private Term Inline(IMethodSymbol method, bool isVirtual, Term[] arguments, SyntaxNode? site)
    {
        method = (isVirtual ? FinalOverride(method) : method) ?? throw new UnreadableException(site, "a subclass can override it; seal the class or the member");
        (method, IBlockOperation body) = (method.IsGenericMethod ? null : source.Body(method))
            ?? throw new UnreadableException(site, method.IsGenericMethod ? "it is generic" : "its source is not in this project");
        if (frame.Active().Any(method.IsSame))
        {
            throw new UnreadableException(site, "it is recursive");
        }

        EquatableArray<Term> key = new(arguments);
        if (inlined.TryGetValue(method, out var known) && known.TryGetValue(key, out Term result))
        {
            return result;
        }

        bool seesCaller = method is { MethodKind: MethodKind.LocalFunction, IsStatic: false };
        Frame caller = frame;
        frame = new Frame(method, caller);
        if (seesCaller)
        {
            frame.Locals = new(caller.Locals, SymbolEqualityComparer.Default);
        }

        foreach (IParameterSymbol parameter in method.Parameters)
        {
            frame.Locals[parameter] = arguments[parameter.Ordinal];
        }

        int usesBefore = pathUses;
        result = ReadBody(body, method.ReturnType.AsNumber() ?? throw UnreadableException.At(body));
        frame = caller;
        if (pathUses == usesBefore && !seesCaller)
        {
            (inlined[method] = known ?? [])[key] = result;
        }

        return result;
    }

    /// <summary>The override that a virtual call on the tagged type runs, or null if a subclass can change that.</summary>
    private TMember? FinalOverride<TMember>(TMember member)
        where TMember : class, ISymbol
    {
        if (!(member.IsVirtual || member.IsAbstract || member.IsOverride))
        {
            return member;
        }

        TMember? last = owner.AndBases().SelectMany(type => type.GetMembers(member.Name)).OfType<TMember>().FirstOrDefault(candidate => candidate.IsOrOverrides(member));
        return last is not null && (last.IsSealed || owner.IsSealed) ? last : null;
    }
}
