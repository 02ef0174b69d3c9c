using Microsoft.CodeAnalysis;

namespace SamplerGen.Formulas;

/// <summary>The shapes of method that a role takes. Where overloads fit, the earlier choice wins.</summary>
/// <param name="Results">The return types allowed.</param>
/// <param name="Parameters">For each parameter, the types allowed.</param>
internal sealed record Signature(NumberKind[] Results, params NumberKind[][] Parameters)
{
    private static readonly NumberKind[] Real = [NumberKind.Real], Any = [NumberKind.Real, NumberKind.Whole32, NumberKind.Whole64];

    public static Signature Inverse { get; } = new(Any, Real);

    public static Signature Density { get; } = new(Real, Any);

    public static Signature RealFunction { get; } = new(Real, Real);

    public static Signature Mass { get; } = new(Real, [NumberKind.Whole32, NumberKind.Whole64]);

    /// <summary>A function of the same values as the density, which may take a wider type.</summary>
    public static Signature DensityLike(NumberKind variate) => new(Real, AtLeast(variate));

    /// <summary>An inverse CDF for a density's values: either integer type serves a discrete one.</summary>
    public static Signature InverseLike(NumberKind variate) => new(variate.IsInteger() ? [NumberKind.Whole32, NumberKind.Whole64] : Real, Real);

    /// <summary>The type, then those that hold all of its values.</summary>
    public static NumberKind[] AtLeast(NumberKind kind) => kind switch
    {
        NumberKind.Whole32 => [kind, NumberKind.Whole64, NumberKind.Real],
        NumberKind.Whole64 => [kind, NumberKind.Real],
        _ => Real,
    };

    /// <summary>How well a method fits, lower being better, or null if it does not.</summary>
    public int? Rank(IMethodSymbol method)
    {
        if (method is not { IsGenericMethod: false, RefKind: RefKind.None } || method.Parameters.Length != Parameters.Length || !Results.Cast<NumberKind?>().Contains(method.ReturnType.AsNumber()))
        {
            return null;
        }

        int[] ranks = [.. method.Parameters.Select(parameter =>
            parameter is { RefKind: RefKind.None or RefKind.In } && parameter.Type.AsNumber() is { } kind ? Array.IndexOf(Parameters[parameter.Ordinal], kind) : -1)];

        // The density's argument decides the sampler's type, so no overload of it is preferred.
        return ranks.Contains(-1) ? null : Parameters.All(kinds => kinds == Any || kinds == Mass.Parameters[0]) ? 0 : ranks.Sum();
    }

    public string Describe(string name) => $"{Choices(Results)} {name}({string.Join(", ", Parameters.Select(Choices))})";

    private static string Choices(NumberKind[] kinds) => string.Join("|", kinds.Select(kind => kind.Keyword()));
}
