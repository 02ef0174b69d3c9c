using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;

namespace SamplerGen.Formulas;

public sealed partial class FormulaReader
{
    private Term ReadArms(Term subject, ISwitchExpressionOperation choice, int next)
    {
        if (next == choice.Arms.Length)
        {
            return Throw(KindOf(choice));
        }

        ISwitchExpressionArmOperation arm = choice.Arms[next];
        Enter(arm);
        Term value = Choose(Match(subject, arm.Pattern, arm.Guard), () => ReadValue(arm.Value), () => ReadArms(subject, choice, next + 1));
        depth--;
        return value;
    }

    private Expr Match(Term subject, IPatternOperation pattern, IOperation? guard)
    {
        Expr matches = Match(subject, pattern);
        return guard is null || matches.Op == Op.False ? matches : matches & Where(matches, () => ReadValue(guard)).Node;
    }

    /// <summary>The condition of a pattern or a case label.</summary>
    private Expr Match(Term subject, IOperation pattern)
    {
        Enter(pattern);
        Expr matches = pattern switch
        {
            IDiscardPatternOperation or IDefaultCaseClauseOperation => Expr.True,
            IPatternCaseClauseOperation label => Match(subject, label.Pattern, label.Guard),
            ISingleValueCaseClauseOperation label => MatchConstant(subject, label.Value),
            IConstantPatternOperation constant => MatchConstant(subject, constant.Value),
            IRelationalPatternOperation relation => Combine(relation, relation.OperatorKind, subject, ReadValue(relation.Value)).Node,
            INegatedPatternOperation negation => !Match(subject, negation.Pattern),
            IBinaryPatternOperation { OperatorKind: BinaryOperatorKind.And } both => Match(subject, both.LeftPattern) & Match(subject, both.RightPattern),
            IBinaryPatternOperation either => Match(subject, either.LeftPattern) | Match(subject, either.RightPattern),
            IDeclarationPatternOperation { DeclaredSymbol: ILocalSymbol local } when local.Type.AsNumber() == subject.Kind => Bind(local, subject),
            _ => throw UnreadableException.At(pattern),
        };
        depth--;
        return matches;
    }

    // Unlike ==, a constant pattern matches NaN.
    private Expr MatchConstant(Term subject, IOperation constant) => ReadValue(constant) is var value && double.IsNaN(value.Node.Value)
        ? !Expr.Equal(subject.Node, subject.Node)
        : Combine(constant, BinaryOperatorKind.Equals, subject, value).Node;

    private Expr Bind(ILocalSymbol local, Term subject)
    {
        frame.Locals[local] = subject;
        return Expr.True;
    }
}
