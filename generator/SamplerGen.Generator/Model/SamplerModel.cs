using SamplerGen.Formulas;

namespace SamplerGen.Generator;

/// <summary>All that a generated file depends on, equal by value and free of symbols.</summary>
internal sealed record SamplerModel(
    TypeShape Type,
    SamplingMethod Method,
    NumberKind Variate,
    string? OtherResult,
    CombineModel? Combine,
    bool IsLog,
    bool Vectorize,
    bool IsPrepared,
    bool HasErrors,
    EquatableArray<(Role Role, Formula Formula)> Formulas,
    EquatableArray<SourceModel> Sources,
    EquatableArray<MemberModel> Members,
    EquatableArray<string> OwnWarnings,
    bool NamesForbiddenMember)
{
    /// <summary>The attributes for a member that names the user's members. One that is obsolete as an error may be named only from obsolete code.</summary>
    public string[] ContextAttributes => NamesForbiddenMember ? ["[Sys::Obsolete]"] : [];

    public string VariateName => OtherResult ?? Variate.Keyword();

    public Formula? this[Role role] => Formulas.FirstOrDefault(entry => entry.Role == role).Formula;
}

/// <summary>A member that holds a sampler.</summary>
internal sealed record SourceModel(string Name, string Text, string TypeName, string ValueName)
{
    /// <summary>The expression that draws a value, as an int if the formula takes one and the source gives a long.</summary>
    public string Draw(int place, bool narrows)
    {
        string draw = $"Sg::Sources.Draw<{TypeName}, {ValueName}>({Source.Field(place)}, rng)";
        return narrows && ValueName == "long" ? $"Sg::Sources.Narrow({draw}, Name, {CSharpText.Quoted(Name)})" : draw;
    }
}

/// <summary>A transformation's method.</summary>
/// <param name="Name">Its name.</param>
/// <param name="Text">How the formula struct names it.</param>
/// <param name="IsStatic">Whether it needs no instance.</param>
/// <param name="Parameters">The kinds of those of its parameters that are numbers.</param>
internal sealed record CombineModel(string Name, string Text, bool IsStatic, EquatableArray<NumberKind?> Parameters);

/// <summary>A public member to add.</summary>
/// <param name="Name">Its name.</param>
/// <param name="IsTaken">Whether the user has a member in its way.</param>
/// <param name="Overrides">Whether a base class declares it abstract or virtual.</param>
internal sealed record MemberModel(string Name, bool IsTaken, bool Overrides);
