using System.Numerics;
using SamplerGen.Distributions;

namespace SamplerGen.Validation;

/// <summary>
/// The density, envelope and C of a rejection sampler, for its picture in a report. A type that is tagged
/// <see cref="AcceptanceRejectionAttribute"/> needs none: the report reads the members that the attribute names.
/// </summary>
public sealed class RejectionScheme
{
    private RejectionScheme(Func<Rng, Proposal> propose, Func<double, Proposal> at, double? c, bool isInteger) =>
        (Propose, At, C, IsInteger) = (propose, at, c, isInteger);

    internal Func<Rng, Proposal> Propose { get; }

    internal Func<double, Proposal> At { get; }

    /// <summary>Null for a sampler that finds its own. The proposals then hold the bare envelope.</summary>
    internal double? C { get; }

    internal bool IsInteger { get; }

    /// <summary>Describes rejection under a distribution of the catalog.</summary>
    /// <typeparam name="T">The type of the values: <see cref="double"/>, <see cref="int"/> or <see cref="long"/>.</typeparam>
    /// <param name="density">The density that the sampler compares with C · envelope. It is 0 outside the support.</param>
    /// <param name="envelope">What the proposals are drawn from.</param>
    /// <param name="c">The bound, positive and finite.</param>
    public static RejectionScheme Of<T>(Func<T, double> density, IDistribution<T> envelope, double c)
        where T : struct, INumber<T>
    {
        ArgumentNullException.ThrowIfNull(envelope);
        return FromLogs(Log(density), envelope.LogDensity, envelope.Sample, c);
    }

    /// <summary>Describes rejection under an envelope that is given by formulas.</summary>
    /// <typeparam name="T">The type of the values: <see cref="double"/>, <see cref="int"/> or <see cref="long"/>.</typeparam>
    /// <param name="density">The density that the sampler compares with C · envelope. It is 0 outside the support.</param>
    /// <param name="envelope">The density of the proposals, up to a constant factor.</param>
    /// <param name="propose">Draws a value from the envelope.</param>
    /// <param name="c">The bound, positive and finite.</param>
    public static RejectionScheme Of<T>(Func<T, double> density, Func<T, double> envelope, Func<Rng, T> propose, double c)
        where T : struct, INumber<T>
    {
        ArgumentNullException.ThrowIfNull(envelope);
        ArgumentNullException.ThrowIfNull(propose);
        return FromLogs(Log(density), Log(envelope), propose, c);
    }

    internal static Func<T, double> Log<T>(Func<T, double> density)
    {
        ArgumentNullException.ThrowIfNull(density);
        return x => Math.Log(density(x));
    }

    internal static RejectionScheme FromLogs<T>(Func<T, double> density, Func<T, double> envelope, Func<Rng, T> propose, double? c)
        where T : struct, INumber<T>
    {
        if (c is not (null or (> 0 and < double.PositiveInfinity)))
        {
            throw new ArgumentOutOfRangeException(nameof(c), c, "C must be positive and finite.");
        }

        Proposal At(T x) => new(double.CreateSaturating(x), density(x), envelope(x) + Math.Log(c ?? 1));
        return new(rng => At(propose(rng)), x => At(T.CreateSaturating(x)), c, T.IsZero(T.CreateSaturating(0.5)));
    }

    /// <summary>A value, with the logarithms of the density and of C · envelope there.</summary>
    internal readonly record struct Proposal(double X, double LogDensity, double LogBound)
    {
        /// <summary>Density / (C · envelope): the chance of acceptance, unless it is above 1.</summary>
        public double Ratio => double.IsInfinity(LogDensity) && LogDensity == LogBound ? 0 : Math.Exp(LogDensity - LogBound);

        /// <summary>With the slack that the run-time guard gives to a C that touches the density.</summary>
        public bool IsUncovered => Ratio > 1 + 2e-9 + (double.IsFinite(LogDensity) ? Math.Abs(LogDensity) * 1e-15 : 0);
    }
}
