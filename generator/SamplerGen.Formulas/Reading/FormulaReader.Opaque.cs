using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;

namespace SamplerGen.Formulas;

// An opaque node is the user's expression spelled anew from its symbols, so that it binds the same in the generated file.
public sealed partial class FormulaReader
{
    private static string OperatorText(IOperation at, BinaryOperatorKind op) => op switch
    {
        BinaryOperatorKind.Add => "+",
        BinaryOperatorKind.Subtract => "-",
        BinaryOperatorKind.Multiply => "*",
        BinaryOperatorKind.Divide => "/",
        BinaryOperatorKind.Remainder => "%",
        BinaryOperatorKind.And => "&",
        BinaryOperatorKind.Or => "|",
        BinaryOperatorKind.ExclusiveOr => "^",
        BinaryOperatorKind.LeftShift => "<<",
        BinaryOperatorKind.RightShift => ">>",
        BinaryOperatorKind.Equals => "==",
        BinaryOperatorKind.NotEquals => "!=",
        _ => throw UnreadableException.At(at),
    };

    private Term CallOpaque(UserCode code, IEnumerable<Term> arguments)
    {
        Expr[] nodes = [.. arguments.Select(argument => RequireExact(argument).Node)];
        pathUses++;
        return Term.Outside(Expr.Opaque(code, reached & !stopped, nodes), code.Result);
    }

    private Term CallOpaque(IOperation at, UserCode code, IReadOnlyList<Term> arguments, string reason)
    {
        if (arguments.Any(argument => argument.Node.Varies) || (reached & !stopped).Varies)
        {
            notes.Add(new Note(at.Syntax.GetLocation(), UnreadableException.Excerpt(at.Syntax), reason));
        }

        return CallOpaque(code, arguments);
    }

    private Term CallOperator(IOperation at, string text, NumberKind result, params Term[] arguments) => CallOpaque(
        at, new UserCode("Operator", text, result, new(arguments.Select(argument => argument.Kind)), UsesInstance: false), arguments, "the operator has no vector form");

    private Term ReadOpaque(IOperation operation, string reason, Term[]? arguments = null)
    {
        var operands = new Operands { AlreadyRead = arguments };
        string text = Render(operation, operands);
        string name = ((operation as IInvocationOperation)?.TargetMethod ?? (operation as IMemberReferenceOperation)?.Member)?.Name ?? "Lookup";
        var code = new UserCode(SyntaxFacts.IsValidIdentifier(name) ? name : "Lookup", text, KindOf(operation), new(operands.Values.Select(value => value.Kind)), operands.UsesInstance);

        // A plain read that every call makes, such as options.Rate, is a parameter like any field.
        return operands is { Values.Count: 0, IsCostly: false } && reached.Op == Op.True && stopped.Op == Op.False
            ? Term.Outside(Expr.Input(code), code.Result)
            : CallOpaque(operation, code, operands.Values, reason);
    }

    private string Render(IOperation operation, Operands operands)
    {
        Enter(operation);
        string text = operation switch
        {
            { ConstantValue.HasValue: true } => RenderConstant(operation),
            IParameterReferenceOperation reference when IsConstructorParameter(reference.Parameter) && Initializing is null => UseInstance(operands, reference.Parameter.Reference()),
            IInstanceReferenceOperation when IsOnOwner(operation) && owner.IsSame(operation.Type) => UseInstance(operands, "this"),
            IArrayElementReferenceOperation element => $"{Operand(element.ArrayReference, operands)}[{string.Join(", ", element.Indices.Select(index => Operand(index, operands)))}]",
            IPropertyReferenceOperation { Property.IsIndexer: true } indexer =>
                $"{Receiver(indexer, indexer.Property, indexer.Instance, operands)}[{RenderArguments(indexer.Arguments, operands)}]",
            IFieldReferenceOperation or IPropertyReferenceOperation when operation is IMemberReferenceOperation { Member: { CanBeReferencedByName: true } member } reference =>
                $"{Receiver(reference, member, reference.Instance, operands)}.{CSharpText.Identifier(member.Name)}",
            IInvocationOperation { TargetMethod.MethodKind: MethodKind.Ordinary or MethodKind.DelegateInvoke } call => RenderCall(call, operands),
            IConversionOperation cast => $"{(cast.IsChecked ? "checked" : "unchecked")}(({RenderType(cast, cast.Type)}){Operand(cast.Operand, operands)})",
            IBinaryOperation { IsLifted: false } binary =>
                $"{(binary.IsChecked ? "checked" : "unchecked")}({Operand(binary.LeftOperand, operands)} {OperatorText(binary, binary.OperatorKind)} {Operand(binary.RightOperand, operands)})",
            _ => throw UnreadableException.At(operation),
        };
        depth--;
        return text;
    }

    private static string UseInstance(Operands operands, string text)
    {
        operands.UsesInstance = true;
        return text;
    }

    private string Operand(IOperation operation, Operands operands) =>
        operation.Type.AsNumber() is null ? Render(operation, operands) : operands.Add(ReadValue(operation));

    private string RenderConstant(IOperation constant) => constant.ConstantValue.Value switch
    {
        null => constant.Type is null ? "null" : $"default({RenderType(constant, constant.Type)})",
        decimal or float or double => throw UnreadableException.At(constant),
        var value => $"(({RenderType(constant, constant.Type)})({SymbolDisplay.FormatPrimitive(value, quoteStrings: true, useHexadecimalNumbers: false)}))",
    };

    private string RenderCall(IInvocationOperation call, Operands operands)
    {
        IMethodSymbol method = call.TargetMethod;
        operands.IsCostly = true;
        string types = method.IsGenericMethod ? $"<{string.Join(", ", method.TypeArguments.Select(type => RenderType(call, type)))}>" : "";
        string arguments() => operands.AlreadyRead is { } read ? string.Join(", ", read.Select(operands.Add)) : RenderArguments(call.Arguments, operands);
        return $"{Receiver(call, method, call.Instance, operands)}.{CSharpText.Identifier(method.Name)}{types}({arguments()})";
    }

    private string RenderArguments(IEnumerable<IArgumentOperation> arguments, Operands operands) => string.Join(", ", arguments
        .OrderBy(argument => argument.Parameter?.Ordinal)
        .Select(argument => argument is { Parameter.RefKind: RefKind.None or RefKind.In } ? Operand(argument.Value, operands) : throw UnreadableException.At(argument)));

    private string Receiver(IOperation at, ISymbol member, IOperation? instance, Operands operands)
    {
        bool onThis = instance is IInstanceReferenceOperation && IsOnOwner(instance);
        if (!source.Compilation.IsSymbolAccessibleWithin(member, owner, onThis ? owner : instance?.Type))
        {
            throw new UnreadableException(at.Syntax, $"it uses '{member.Name}', which '{owner.Name}' cannot access");
        }

        source.Named.Add(member);
        operands.IsCostly |= member is IPropertySymbol { IsVirtual: false, IsAbstract: false, IsOverride: false } property
            && source.Declaration(property) is not null && !source.IsAutoProperty(property.OriginalDefinition);
        if (!onThis)
        {
            return instance is null ? RenderType(at, member.ContainingType) : Operand(instance, operands);
        }

        // Code from a base class is spelled inside the tagged type, where a nearer member of the same name would win.
        bool throughBase = instance!.Syntax is BaseExpressionSyntax;
        bool isInherited = !owner.IsSame(frame.Method?.ContainingType);
        bool isHidden = isInherited && owner.AndBases().TakeWhile(type => !type.IsSame(member.ContainingType))
            .SelectMany(type => type.GetMembers(member.Name)).Any(other => !other.IsOrOverrides(member));
        return isHidden || (throughBase && isInherited) ? throw UnreadableException.At(at) : UseInstance(operands, throughBase ? "base" : "this");
    }

    private string RenderType(IOperation at, ITypeSymbol? type) =>
        type is not null && CanName(type) && source.Compilation.IsSymbolAccessibleWithin(type, owner) ? CSharpText.Qualified(type) : throw UnreadableException.At(at);

    private bool CanName(ITypeSymbol type) => type switch
    {
        IErrorTypeSymbol => false,
        ITypeParameterSymbol parameter => owner.AndContainers().Any(parameter.ContainingSymbol.IsSame),
        IArrayTypeSymbol array => CanName(array.ElementType),
        INamedTypeSymbol named => named.AndContainers().All(part => part is { IsFileLocal: false, CanBeReferencedByName: true } && part.TypeArguments.All(CanName)),
        _ => false,
    };

    /// <summary>What an opaque expression turns out to need while it is spelled.</summary>
    private sealed class Operands
    {
        public List<Term> Values { get; } = [];

        /// <summary>The arguments of a call that was tried as a helper first.</summary>
        public Term[]? AlreadyRead { get; init; }

        public bool UsesInstance { get; set; }

        /// <summary>Whether it runs code whose cost we do not know.</summary>
        public bool IsCostly { get; set; }

        public string Add(Term value)
        {
            Values.Add(value);
            return UserCode.Parameter(Values.Count - 1);
        }
    }
}
