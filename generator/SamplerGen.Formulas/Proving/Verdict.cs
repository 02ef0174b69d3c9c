namespace SamplerGen.Formulas;

/// <summary>Two closed formulas, of which a multiple of the bottom should cover the top.</summary>
/// <param name="Top">The density, or the squeeze.</param>
/// <param name="Bottom">The envelope, or the density.</param>
/// <param name="IsLog">Whether both are logarithms.</param>
/// <param name="Domain">Where.</param>
/// <param name="Argument">The argument's type.</param>
public sealed record Claim(Expr Top, Expr Bottom, bool IsLog, Domain Domain, NumberKind Argument)
{
    /// <summary>The part of the domain that the argument's type can hold.</summary>
    public Domain Searched => !Argument.IsInteger() ? Domain
        : Domain.Within(Argument == NumberKind.Whole32 ? new(int.MinValue, int.MaxValue, true) : new(long.MinValue, long.MaxValue, true));
}

/// <summary>What the prover found.</summary>
/// <param name="Outcome">The answer.</param>
/// <param name="X">A counterexample; or where the proof got stuck; or else where the ratio is highest. NaN if there is none to show.</param>
public sealed record Verdict(Outcome Outcome, double X)
{
    /// <summary>Top / bottom at a counterexample.</summary>
    public double Ratio { get; init; }

    /// <summary>The least bound that works, proved and rounded up, if it was found.</summary>
    public double? Least { get; init; }

    /// <summary>The point toward which an unbounded ratio grows.</summary>
    public double Limit { get; init; }
}

public enum Outcome
{
    Proved,

    /// <summary>Proved, but for one point of a continuous domain, where the ratio is infinite.</summary>
    ProvedButForPoint,
    Refuted,

    /// <summary>The ratio grows without bound toward a limit.</summary>
    Unbounded,

    /// <summary>The bottom is zero or negative on a stretch where the top is positive.</summary>
    Infinite,
    Undecided,
}
