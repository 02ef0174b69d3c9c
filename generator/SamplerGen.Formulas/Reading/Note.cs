using Microsoft.CodeAnalysis;

namespace SamplerGen.Formulas;

/// <summary>Something that the reader saw in a formula and an analyzer may report.</summary>
/// <param name="Kind">What was seen.</param>
/// <param name="Location">Where, if it is in source.</param>
/// <param name="Subject">The call or the member.</param>
/// <param name="Reason">A clause that says why.</param>
public sealed record Note(NoteKind Kind, Location? Location, string Subject, string Reason);

public enum NoteKind
{
    /// <summary>A call that is made lane by lane.</summary>
    LaneByLane,

    /// <summary>A read of state that can change.</summary>
    Mutable,
}
