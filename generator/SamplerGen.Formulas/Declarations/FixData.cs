namespace SamplerGen.Formulas;

/// <summary>The keys of the properties that a diagnostic carries for its code fix. Without its key, a fix is not offered.</summary>
internal static class FixData
{
    /// <summary>The name of a type whose only fault is that it is not partial.</summary>
    public const string NotPartial = nameof(NotPartial);

    /// <summary>The declaration of a missing member, without modifiers or a body.</summary>
    public const string MissingMember = nameof(MissingMember);

    /// <summary>A C# literal of the proved bound, rounded up.</summary>
    public const string Bound = nameof(Bound);

    /// <summary>Present when a support's lower bound is above its upper one.</summary>
    public const string Swapped = nameof(Swapped);
}
