using System.Globalization;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;

namespace SamplerGen.Formulas;

public sealed partial class FormulaReader
{
    private static NumberKind KindOf(IOperation operation) => operation.Type.AsNumber() ?? throw UnreadableException.At(operation);

    private static bool IsNumeric(IBinaryOperation binary) => binary is { OperatorMethod: null, ConstantValue.HasValue: false }
        && binary.LeftOperand.Type.AsNumber() is not null && binary.RightOperand.Type.AsNumber() is not null;

    private static Term Constant(object value, NumberKind kind)
    {
        double number = System.Convert.ToDouble(value, CultureInfo.InvariantCulture);
        return kind == NumberKind.Truth ? Term.Truth(number != 0 ? Expr.True : Expr.False) : new(number, kind, kind != NumberKind.Whole64 || Math.Abs(number) < ExactLimit);
    }

    private Term ReadValue(IOperation operation)
    {
        Enter(operation);
        NumberKind kind = KindOf(operation);
        Term value = operation switch
        {
            { ConstantValue: { HasValue: true, Value: { } constant } } => Constant(constant, kind),
            ILocalReferenceOperation local when frame.Locals.TryGetValue(local.Local, out Term known) => known,
            IParameterReferenceOperation parameter when frame.Locals.TryGetValue(parameter.Parameter, out Term known) => known,
            IParameterReferenceOperation parameter when IsConstructorParameter(parameter.Parameter) => ReadOwnMember(parameter.Parameter, operation),
            IConversionOperation { Operand: IThrowOperation } => Throw(kind),
            IConversionOperation { OperatorMethod: null } cast when cast.Operand.Type.AsNumber() is not null => ReadConversion(cast, kind),
            IUnaryOperation { OperatorMethod: null } unary when unary.Operand.Type.AsNumber() == kind => ReadUnary(unary),
            IBinaryOperation binary when IsNumeric(binary) => ReadChain(binary),
            IConditionalOperation { WhenFalse: { } other, IsRef: false } choice =>
                Choose(ReadValue(choice.Condition).Node, () => ReadValue(choice.WhenTrue), () => ReadValue(other)),
            ISwitchExpressionOperation choice => ReadArms(ReadValue(choice.Value), choice, 0),
            IIsPatternOperation test => Term.Truth(Match(ReadValue(test.Value), test.Pattern)),
            IInvocationOperation call => ReadCall(call),
            IMemberReferenceOperation member => ReadMember(member),
            _ => ReadOpaque(operation, "the operation has no vector form"),
        };
        depth--;
        return value;
    }

    private Term Throw(NumberKind kind)
    {
        AddHazard(HazardKind.Throws, Expr.True);
        return Term.Zero(kind);
    }

    /// <summary>Reads an expression that the user's code evaluates only under a condition.</summary>
    private Term Where(Expr condition, Func<Term> read)
    {
        Expr entry = reached;
        reached &= condition;
        Term value = read();
        reached = entry;
        return value;
    }

    private Term Choose(Expr condition, Func<Term> whenTrue, Func<Term> whenFalse) => condition.Op switch
    {
        Op.True => whenTrue(),
        Op.False => whenFalse(),
        _ => Term.Select(condition, Where(condition, whenTrue), Where(!condition, whenFalse)),
    };

    private Term ReadUnary(IUnaryOperation unary) => (unary.OperatorKind, KindOf(unary)) switch
    {
        (UnaryOperatorKind.Plus, _) => ReadValue(unary.Operand),
        (UnaryOperatorKind.Not, _) => Term.Truth(!ReadValue(unary.Operand).Node),
        (UnaryOperatorKind.Minus, var kind) when kind.IsInteger() => Combine(unary, BinaryOperatorKind.Subtract, Term.Zero(kind), ReadValue(unary.Operand)),
        (UnaryOperatorKind.Minus, var kind) => new Term(-ReadValue(unary.Operand).Node, kind),
        _ => throw UnreadableException.At(unary),
    };

    // A long sum leans left, so its left edge is walked in a loop and costs no stack.
    private Term ReadChain(IBinaryOperation last)
    {
        Stack<IBinaryOperation> chain = new([last]);
        while (chain.Peek().LeftOperand is IBinaryOperation left && IsNumeric(left))
        {
            operations++;
            chain.Push(left);
        }

        Term value = ReadValue(chain.Peek().LeftOperand);
        foreach (IBinaryOperation link in chain)
        {
            Expr before = value.Node;
            value = link.OperatorKind switch
            {
                BinaryOperatorKind.ConditionalAnd => before.Op == Op.False ? value : Term.Truth(before & Where(before, () => ReadValue(link.RightOperand)).Node),
                BinaryOperatorKind.ConditionalOr => before.Op == Op.True ? value : Term.Truth(before | Where(!before, () => ReadValue(link.RightOperand)).Node),
                _ => Combine(link, link.OperatorKind, value, ReadValue(link.RightOperand)),
            };
        }

        return value;
    }

    private Term Combine(IOperation at, BinaryOperatorKind op, Term left, Term right)
    {
        if (left.Kind == NumberKind.Truth)
        {
            return Term.Truth(op switch
            {
                BinaryOperatorKind.And => left.Node & right.Node,
                BinaryOperatorKind.Or => left.Node | right.Node,
                BinaryOperatorKind.Equals => Expr.Select(left.Node, right.Node, !right.Node),
                _ => Expr.Select(left.Node, !right.Node, right.Node),
            });
        }

        if (Compare(op, left, right) is { } comparison)
        {
            return Term.Truth(comparison);
        }

        if (left.Kind.IsInteger())
        {
            return CombineIntegers(at, op, left, right);
        }

        // Doing a float operation in double and rounding again gives the float result (Figueroa, 1995).
        Expr result = Expr.Make(ArithmeticOp(op) ?? throw UnreadableException.At(at), left.Node, right.Node);
        return new Term(left.Kind == NumberKind.Real32 ? Expr.Make(Op.RoundToSingle, result) : result, left.Kind);
    }

    private static Op? ArithmeticOp(BinaryOperatorKind op) => op switch
    {
        BinaryOperatorKind.Add => Op.Add,
        BinaryOperatorKind.Subtract => Op.Subtract,
        BinaryOperatorKind.Multiply => Op.Multiply,
        BinaryOperatorKind.Divide => Op.Divide,
        BinaryOperatorKind.Remainder => Op.Remainder,
        _ => null,
    };

    private Expr? Compare(BinaryOperatorKind op, Term left, Term right)
    {
        Expr? comparison = op switch
        {
            BinaryOperatorKind.LessThan => left.Node < right.Node,
            BinaryOperatorKind.LessThanOrEqual => left.Node <= right.Node,
            BinaryOperatorKind.GreaterThan => left.Node > right.Node,
            BinaryOperatorKind.GreaterThanOrEqual => left.Node >= right.Node,
            BinaryOperatorKind.Equals => Expr.Equal(left.Node, right.Node),
            BinaryOperatorKind.NotEquals => !Expr.Equal(left.Node, right.Node),
            _ => null,
        };

        // Rounding keeps order, so it can only mislead a comparison by making two large values equal.
        if (comparison is not null && !(left.IsExact && right.IsExact))
        {
            AddHazard(HazardKind.Inexact, IsLarge(left.Node) & IsLarge(right.Node));
        }

        return comparison;
    }
}
