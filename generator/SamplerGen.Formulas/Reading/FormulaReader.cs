using Microsoft.CodeAnalysis;

namespace SamplerGen.Formulas;

/// <summary>
/// Reads one member of a tagged type into a <see cref="Formula"/> by running its operations on symbolic values.
/// Helpers are inlined. What cannot be read becomes an opaque call, at the smallest piece that generated code can name.
/// </summary>
public sealed partial class FormulaReader
{
    /// <summary>The most operations in a formula, helpers included. A larger formula is opaque as a whole.</summary>
    public const int OperationLimit = 10_000;

    private const int DepthLimit = 500;

    private readonly SourceIndex source;
    private readonly INamedTypeSymbol owner;
    private readonly List<Note> notes;
    private readonly List<Hazard> hazards = [];

    // When the user's code gets to the operation being read, and when a hazard has stopped it before.
    private Expr reached = Expr.True, stopped = Expr.False;
    private int operations, depth;

    // Counts the nodes and hazards that depend on the path to them. A helper that adds none can be reused.
    private int pathUses;

    private FormulaReader(SourceIndex source, INamedTypeSymbol owner, List<Note> notes) => (this.source, this.owner, this.notes) = (source, owner, notes);

    /// <summary>Reads a method of numbers, or a field, property or constructor parameter that holds one.</summary>
    public static Formula Read(SourceIndex source, INamedTypeSymbol owner, ISymbol member, List<Note> notes)
    {
        var reader = new FormulaReader(source, owner, notes);
        UserCode call = CallOf(member);
        int noted = notes.Count;
        try
        {
            Term value = member is IMethodSymbol method ? reader.Inline(method, isVirtual: true, Arguments(call), null) : reader.ReadOwnMember(member, null);
            return reader.Finish(call, value);
        }
        catch (UnreadableException unreadable)
        {
            notes.RemoveRange(noted, notes.Count - noted);
            if (call.Parameters.Count > 0)
            {
                notes.Add(new Note(unreadable.Syntax?.GetLocation(), member.Name, unreadable.Message));
            }

            return Opaque(source, owner, call);
        }
    }

    /// <summary>The formula that only calls the user's code.</summary>
    public static Formula Opaque(SourceIndex source, INamedTypeSymbol owner, UserCode call)
    {
        var reader = new FormulaReader(source, owner, []);
        return reader.Finish(call, reader.CallOpaque(call, Arguments(call)));
    }

    private static Term[] Arguments(UserCode call) => [.. call.Parameters.Select((kind, place) => Term.Outside(Expr.Argument(place), kind))];

    internal static UserCode CallOf(ISymbol member)
    {
        NumberKind[] parameters = member is IMethodSymbol method ? [.. method.Parameters.Select(parameter => parameter.Type.AsNumber()!.Value)] : [];
        string list = member is IMethodSymbol ? $"({string.Join(", ", parameters.Select((_, place) => UserCode.Parameter(place)))})" : "";
        return new UserCode(member.Name, member.Reference() + list, member.ValueType().AsNumber()!.Value, new(parameters), !member.IsStatic);
    }

    private Formula Finish(UserCode call, Term value)
    {
        reached = Expr.True;
        if (value.Kind.IsInteger() && call.Parameters.Count > 0)
        {
            // A cast in code that we cannot read saturates silently, so the ends of the type stand for an overflow.
            if (value.Node.Op == Op.Opaque)
            {
                (double least, double beyond) = RangeOf(value.Kind);
                AddHazard(HazardKind.Overflow, (value.Node <= least) | (value.Node >= beyond - 1), value);
            }

            RequireExact(value);
        }

        return new Formula(call.Name, value.Node, new(hazards), call);
    }

    private void AddHazard(HazardKind kind, Expr condition, Term value = default)
    {
        pathUses += condition.Op == Op.False ? 0 : 1;
        var hazard = new Hazard(kind, reached & condition, value.Node ?? 0.0, value.Kind);
        if (hazard.Condition.Op != Op.False && !hazards.Contains(hazard))
        {
            hazards.Add(hazard);
            stopped |= hazard.Condition;
        }
    }

    private void Enter(IOperation operation)
    {
        source.Cancellation.ThrowIfCancellationRequested();
        if (++operations > OperationLimit || ++depth > DepthLimit)
        {
            string excess = operations > OperationLimit ? $"has more than {OperationLimit} operations" : $"nests more than {DepthLimit} deep";
            throw new UnreadableException(null, $"with its helpers it {excess}", isTooLarge: true);
        }

        if (operation.Kind == OperationKind.Invalid)
        {
            throw UnreadableException.At(operation);
        }
    }

    /// <summary>Runs a part of the reading that may fail, and undoes what it recorded if it does.</summary>
    private Term? Attempt(Func<Term> read, out UnreadableException? failure)
    {
        var before = (reached, stopped, depth, frame);
        (int hazardCount, int noteCount) = (hazards.Count, notes.Count);
        try
        {
            failure = null;
            return read();
        }
        catch (UnreadableException unreadable) when (!unreadable.IsTooLarge)
        {
            (reached, stopped, depth, frame) = before;
            hazards.RemoveRange(hazardCount, hazards.Count - hazardCount);
            notes.RemoveRange(noteCount, notes.Count - noteCount);
            failure = unreadable;
            return null;
        }
    }
}
