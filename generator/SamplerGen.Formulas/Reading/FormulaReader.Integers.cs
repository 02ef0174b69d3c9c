using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Operations;

namespace SamplerGen.Formulas;

// Integers are computed in doubles, which is exact below 2^53. Hazards mark where that, or the integer's own range, ends.
public sealed partial class FormulaReader
{
    private const double ExactLimit = 1L << 53;

    private static (double Least, double Beyond) RangeOf(NumberKind kind) =>
        kind == NumberKind.Whole32 ? (int.MinValue, -(double)int.MinValue) : (long.MinValue, -(double)long.MinValue);

    private static Expr IsLarge(Expr value) => Expr.Make(Op.Abs, value) >= ExactLimit;

    // Adding zero turns the −0 of 0 · −1, or of a truncated −0.5, into the one zero that integers have.
    private static Expr Unsigned(Expr zeroOrNot) => zeroOrNot + 0.0;

    private static bool IsMarkedUnchecked(IOperation operation) =>
        operation.Syntax.Ancestors().Any(node => node.Kind() is SyntaxKind.UncheckedExpression or SyntaxKind.UncheckedStatement);

    private Term RequireExact(Term value)
    {
        if (!value.IsExact)
        {
            AddHazard(HazardKind.Inexact, IsLarge(value.Node));
        }

        return value with { IsExact = true };
    }

    private Term RequireFits(Expr value, NumberKind kind)
    {
        (double least, double beyond) = RangeOf(kind);
        var result = new Term(value, kind);
        AddHazard(HazardKind.Overflow, !((value >= least) & (value < beyond)), result);
        return result;
    }

    private Term ReadConversion(IConversionOperation cast, NumberKind to)
    {
        Term value = ReadValue(cast.Operand);
        return (value.Kind, to) switch
        {
            _ when value.Kind == to => value,
            (_, NumberKind.Real) => Term.Real(value.Node),
            (_, NumberKind.Real32) => new Term(Expr.Make(Op.RoundToSingle, value.Node), to),
            (NumberKind.Whole32, _) => new Term(value.Node, to),
            (NumberKind.Whole64, _) when IsMarkedUnchecked(cast) => CallOperator(cast, $"unchecked((int){UserCode.Parameter(0)})", to, value),
            (NumberKind.Whole64, _) => RequireFits(value.Node, to),
            _ => RequireFits(Unsigned(Expr.Make(Op.Truncate, value.Node)), to),
        };
    }

    private Term CombineIntegers(IOperation at, BinaryOperatorKind kind, Term left, Term right)
    {
        if (ArithmeticOp(kind) is not { } op || IsMarkedUnchecked(at))
        {
            return CallOperator(at, $"unchecked({UserCode.Parameter(0)} {OperatorText(at, kind)} {UserCode.Parameter(1)})", left.Kind, left, right);
        }

        Expr a = RequireExact(left).Node, b = RequireExact(right).Node;
        if (op is Op.Divide or Op.Remainder)
        {
            AddHazard(HazardKind.Throws, Expr.Equal(b, 0.0));
            RequireExact(left with { IsExact = left.Kind == NumberKind.Whole32 });
            Expr quotient = Unsigned(Expr.Make(Op.Truncate, a / b));
            return op == Op.Remainder ? new Term(a - (b * quotient), left.Kind)
                : b.IsConstant && !b.Is(-1) ? new Term(quotient, left.Kind)
                : RequireFits(quotient, left.Kind);
        }

        Expr result = op == Op.Multiply ? Unsigned(a * b) : Expr.Make(op, a, b);
        return RequireExact(RequireFits(result, left.Kind) with { IsExact = left.Kind == NumberKind.Whole32 });
    }

    /// <summary>The functions of <c>Math</c> that take integers, or that can throw.</summary>
    private Term? ApplyExact(string name, Term[] arguments, NumberKind result)
    {
        bool exact = arguments.All(argument => argument.IsExact);
        switch (name, arguments)
        {
            case ("Sign", [{ Node: var x }]):
                AddHazard(HazardKind.Throws, arguments[0].Kind.IsInteger() ? Expr.False : !Expr.Equal(x, x));
                return new Term(Expr.Select(x > 0.0, 1.0, Expr.Select(x < 0.0, -1.0, 0.0)), result);
            case ("Clamp", [{ Node: var x }, { Node: var min }, { Node: var max }]):
                AddHazard(HazardKind.Throws, min > max);
                return new Term(Expr.Select(x < min, min, Expr.Select(x > max, max, x)), result, exact);
            case ("Abs", [var x]) when result.IsInteger():
                return RequireFits(Expr.Make(Op.Abs, x.Node), result) with { IsExact = exact };
            case ("Min" or "Max", [var x, var y]) when result.IsInteger():
                return new Term(Expr.Make(name == "Min" ? Op.Min : Op.Max, x.Node, y.Node), result, exact);
            default:
                return null;
        }
    }
}
