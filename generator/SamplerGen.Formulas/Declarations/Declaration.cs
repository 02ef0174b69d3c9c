using Microsoft.CodeAnalysis;

namespace SamplerGen.Formulas;

/// <summary>
/// A tagged type with its attributes resolved and its formulas read. The generator turns it into a model and the
/// analyzers into diagnostics, so the two never disagree about what a declaration means.
/// </summary>
public sealed class Declaration(INamedTypeSymbol type, SamplingMethod method, Location location)
{
    public INamedTypeSymbol Type => type;

    public SamplingMethod Method => method;

    /// <summary>The method attribute.</summary>
    public Location Location => location;

    /// <summary>The <c>[Support]</c> attribute, if there is one.</summary>
    public Location? SupportLocation { get; internal set; }

    /// <summary>The type of the values.</summary>
    public NumberKind Variate { get; internal set; }

    /// <summary>The type of the values, if a transformation gives something other than a double, an int or a long.</summary>
    public ITypeSymbol? OtherResult { get; internal set; }

    /// <summary>A transformation's method. It has a binding only if it takes and gives numbers.</summary>
    public IMethodSymbol? Combine { get; internal set; }

    public bool IsLog { get; internal set; }

    public bool Vectorize { get; internal set; } = true;

    /// <summary>Whether a partial declaration can be added to the type.</summary>
    public bool CanExtend { get; internal set; } = true;

    /// <summary>The names of generated members that the type already has.</summary>
    public HashSet<string> TakenMembers { get; } = [];

    public Dictionary<Role, Binding> Bindings { get; } = [];

    /// <summary>The members that hold other samplers.</summary>
    public List<Source> Sources { get; } = [];

    public List<Problem> Problems { get; } = [];

    public bool HasErrors => Problems.Any(problem => problem.Kind != ProblemKind.BadSupport);

    /// <summary>Whether the sampler needs set-up at run time, and so has <c>Prepare</c>.</summary>
    public bool IsPrepared { get; internal set; }

    public Binding? this[Role role] => Bindings.TryGetValue(role, out Binding? binding) ? binding : null;
}

/// <summary>What fills a role.</summary>
/// <param name="Formula">The member or the constant, read.</param>
/// <param name="Member">The member, unless it is a constant in an attribute.</param>
/// <param name="Location">The attribute argument.</param>
/// <param name="Notes">What the reader saw in it.</param>
public sealed record Binding(Formula Formula, ISymbol? Member, Location Location, IReadOnlyList<Note> Notes);

/// <summary>A member that holds a sampler.</summary>
/// <param name="Member">The member.</param>
/// <param name="Type">Its type.</param>
/// <param name="Value">The type of the sampler's values.</param>
/// <param name="Location">The attribute argument.</param>
public sealed record Source(ISymbol Member, ITypeSymbol Type, ITypeSymbol Value, Location Location)
{
    public string TypeName => CSharpText.Qualified(Type.WithNullableAnnotation(NullableAnnotation.NotAnnotated));

    /// <summary>The field of the generated formula that holds a source.</summary>
    public static string Field(int place) => "source" + place;
}

/// <summary>A fault in a declaration, with its whole message and, if a code fix can mend it, the property that the fix needs.</summary>
public sealed record Problem(ProblemKind Kind, Location Location, string Message, (string Key, string Value)? Fix = null);

public enum ProblemKind
{
    NotExtensible,
    BadMember,
    BadOption,
    BadSupport,
}
