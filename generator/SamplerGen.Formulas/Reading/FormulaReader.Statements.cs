using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;

namespace SamplerGen.Formulas;

public sealed partial class FormulaReader
{
    private Frame frame = new(null, null);

    /// <summary>Runs a body and joins its returns, in order, into one value.</summary>
    private Term ReadBody(IBlockOperation body, NumberKind result)
    {
        Expr entry = reached;
        Run(body);
        reached = entry;
        Term value = frame.Returns.Count > 0 ? frame.Returns[^1].Value : Term.Zero(result);
        for (int i = frame.Returns.Count - 2; i >= 0; i--)
        {
            value = Term.Select(frame.Returns[i].When, frame.Returns[i].Value, value);
        }

        return value;
    }

    private void Run(IOperation statement)
    {
        Enter(statement);
        switch (statement)
        {
            case IBlockOperation block:
                RunAll(block.Operations);
                break;
            case IReturnOperation { Kind: OperationKind.Return, ReturnedValue: { } value }:
                frame.Returns.Add((frame.Branch, ReadValue(value)));
                reached = Expr.False;
                break;
            case IThrowOperation:
                AddHazard(HazardKind.Throws, Expr.True);
                reached = Expr.False;
                break;
            case IConditionalOperation branch:
                RunBranches(ReadValue(branch.Condition).Node, () => Run(branch.WhenTrue), () => RunAll(branch.WhenFalse is { } other ? [other] : []));
                break;
            case ISwitchOperation choice:
                RunCases(ReadValue(choice.Value), [.. choice.Cases.OrderBy(section => section.Clauses.Any(clause => clause is IDefaultCaseClauseOperation))], 0);
                break;
            case IVariableDeclarationGroupOperation group:
                Declare(group);
                break;
            case IExpressionStatementOperation { Operation: var effect }:
                Assign(effect);
                break;
            case ILocalFunctionOperation or IEmptyOperation:
                break;
            default:
                throw UnreadableException.At(statement);
        }

        depth--;
    }

    private void RunAll(IEnumerable<IOperation> statements)
    {
        foreach (IOperation statement in statements.TakeWhile(_ => reached.Op != Op.False))
        {
            Run(statement);
        }
    }

    private void RunCases(Term subject, ISwitchCaseOperation[] sections, int next)
    {
        if (next < sections.Length)
        {
            ISwitchCaseOperation section = sections[next];
            IEnumerable<IOperation> body = section.Body.Take(section.Body.Length - (section.Body.LastOrDefault() is IBranchOperation { BranchKind: BranchKind.Break } ? 1 : 0));
            Expr matches = section.Clauses.Aggregate(Expr.False, (any, clause) => any | Where(!any, () => Term.Truth(Match(subject, clause))).Node);
            Enter(section);
            RunBranches(matches, () => RunAll(body), () => RunCases(subject, sections, next + 1));
            depth--;
        }
    }

    private void RunBranches(Expr condition, Action whenTrue, Action whenFalse)
    {
        if (condition.Op is Op.True or Op.False)
        {
            (condition.Op == Op.True ? whenTrue : whenFalse)();
            return;
        }

        (Expr entry, Expr branch, Dictionary<ISymbol, Term> locals) = (reached, frame.Branch, frame.Locals);
        (Expr End, Dictionary<ISymbol, Term> Locals) Take(Expr taken, Action run)
        {
            (reached, frame.Branch, frame.Locals) = (entry & taken, branch & taken, new(locals, SymbolEqualityComparer.Default));
            run();
            return (reached, frame.Locals);
        }

        var first = Take(condition, whenTrue);
        var second = Take(!condition, whenFalse);
        frame.Branch = branch;
        reached = first.End.Equals(entry & condition) && second.End.Equals(entry & !condition) ? entry : first.End | second.End;
        frame.Locals = second.End.Op == Op.False ? first.Locals : second.Locals;
        if (first.End.Op != Op.False && second.End.Op != Op.False)
        {
            foreach (KeyValuePair<ISymbol, Term> local in first.Locals)
            {
                frame.Locals[local.Key] = second.Locals.TryGetValue(local.Key, out Term other) ? Term.Select(condition, local.Value, other) : local.Value;
            }
        }
    }

    private void Declare(IVariableDeclarationGroupOperation group)
    {
        foreach (IVariableDeclaratorOperation variable in group.Declarations.SelectMany(declaration => declaration.Declarators).Where(variable => !variable.Symbol.IsConst))
        {
            if (variable.Symbol.IsRef || variable.Symbol.Type.AsNumber() is null)
            {
                throw UnreadableException.At(variable);
            }

            if (variable.GetVariableInitializer() is { } initializer)
            {
                Term value = ReadValue(initializer.Value);
                frame.Locals[variable.Symbol] = value;
            }
        }
    }

    private void Assign(IOperation effect)
    {
        (IOperation target, Term value) = effect switch
        {
            ISimpleAssignmentOperation { IsRef: false } simple => (simple.Target, ReadValue(simple.Value)),
            ICompoundAssignmentOperation { OperatorMethod: null } compound when compound.Target.Type.AsNumber() == compound.Value.Type.AsNumber() =>
                (compound.Target, Combine(compound, compound.OperatorKind, ReadValue(compound.Target), ReadValue(compound.Value))),
            IIncrementOrDecrementOperation { OperatorMethod: null } step when ReadValue(step.Target) is var before => (step.Target, Combine(
                step, step.Kind == OperationKind.Increment ? BinaryOperatorKind.Add : BinaryOperatorKind.Subtract, before, new Term(1.0, before.Kind))),
            _ => throw UnreadableException.At(effect),
        };

        // A local function must not write to its caller's variables: they are copies here.
        ISymbol? variable = (target as ILocalReferenceOperation)?.Local ?? (ISymbol?)(target as IParameterReferenceOperation)?.Parameter;
        frame.Locals[variable is not null && variable.ContainingSymbol.IsSame(frame.Method) ? variable : throw UnreadableException.At(effect)] = value;
    }

    /// <summary>The state of one inlined call.</summary>
    private sealed class Frame(ISymbol? method, Frame? caller)
    {
        /// <summary>The method being read, or the field or property whose initializer is.</summary>
        public ISymbol? Method => method;

        public Frame? Caller => caller;

        public Dictionary<ISymbol, Term> Locals { get; set; } = new(SymbolEqualityComparer.Default);

        /// <summary>The conditions of the enclosing branches.</summary>
        public Expr Branch { get; set; } = Expr.True;

        public List<(Expr When, Term Value)> Returns { get; } = [];

        public IEnumerable<ISymbol> Active()
        {
            for (Frame? next = this; next?.Method is not null; next = next.Caller)
            {
                yield return next.Method;
            }
        }
    }
}
