using SamplerGen.Formulas;

namespace SamplerGen.Generator;

/// <summary>All that a generated file depends on, equal by value and free of symbols.</summary>
internal sealed record SamplerModel(
    TypeShape Type,
    SamplingMethod Method,
    NumberKind Variate,
    bool IsLog,
    bool Vectorize,
    bool IsPrepared,
    bool HasErrors,
    EquatableArray<(Role Role, Formula Formula)> Formulas,
    EquatableArray<SourceModel> Sources,
    EquatableArray<MemberModel> Members)
{
    public Formula? this[Role role] => Formulas.FirstOrDefault(entry => entry.Role == role).Formula;
}

/// <summary>A member that holds a sampler.</summary>
internal sealed record SourceModel(string Name, string Text, string TypeName, NumberKind Variate);

/// <summary>A public member to add.</summary>
/// <param name="Name">Its name.</param>
/// <param name="IsTaken">Whether the user has a member in its way.</param>
/// <param name="Overrides">Whether a base class declares it abstract or virtual.</param>
internal sealed record MemberModel(string Name, bool IsTaken, bool Overrides);
