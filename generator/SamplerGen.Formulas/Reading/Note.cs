using Microsoft.CodeAnalysis;

namespace SamplerGen.Formulas;

/// <summary>A call in a formula that is made lane by lane.</summary>
/// <param name="Location">Where, if it is in source.</param>
/// <param name="Subject">The call or the member.</param>
/// <param name="Reason">A clause that says why.</param>
public sealed record Note(Location? Location, string Subject, string Reason);
