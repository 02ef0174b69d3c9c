using SamplerGen.CompilerServices;

namespace SamplerGen.Formulas;

/// <summary>Proves top ≤ C · bottom · (1 + 1e-9) on a domain, or shows where it fails.</summary>
public static class Prover
{
    /// <summary>The relative slack that lets a bound touch the function.</summary>
    public const double Slack = 1e-9;

    /// <summary>A bound over this many times the least one is reported as loose.</summary>
    public const double LooseFactor = 1.25;

    private const int Steps = 700_000;

    private static readonly double[] RoundDigits = [1, 2, 5];

    /// <summary>Decides a bound. Without one, or when it fails or is loose, the least bound is found too.</summary>
    /// <param name="claim">The two formulas.</param>
    /// <param name="bound">C.</param>
    /// <param name="seeds">Points where the bottom has its mass, which are tried first.</param>
    /// <param name="cancellation">Stops the proof.</param>
    public static Verdict Decide(Claim claim, double? bound, IEnumerable<double> seeds, CancellationToken cancellation)
    {
        var budget = new Budget(Steps, cancellation);
        double logBound = bound is { } c ? ScalarMath.Log(c) : double.NegativeInfinity, allowed = logBound + Slack;
        double loose = logBound - ScalarMath.Log(LooseFactor);
        double Threshold(double best) => best > allowed || bound is null ? best + (budget.IsHalfSpent ? 1e-4 : Slack / 4)
            : best < loose ? best + (budget.IsHalfSpent ? 1e-2 : Slack / 4)
            : allowed;

        // The ends are examined on a budget of their own, which a long search cannot use up.
        var ends = new LogRatio(claim.Top, claim.Bottom, claim.IsLog, new Budget(Steps / 4, cancellation));
        Domain domain = claim.Searched;
        if (Unbounded(ends, domain, [claim.Domain.Max, claim.Domain.Min, 0], allowed) is { } atEnd)
        {
            return atEnd;
        }

        var search = new RatioSearch(new LogRatio(claim.Top, claim.Bottom, claim.IsLog, budget), domain, Threshold);
        search.Run(seeds);
        (double best, double at) = search.Best;
        if (double.IsPositiveInfinity(best))
        {
            return new Verdict(Outcome.Infinite, at);
        }

        if (best > allowed && Unbounded(ends, domain, [search.LonePole ?? at, at], allowed) is { } inside)
        {
            return inside;
        }

        bool isTight = search.Upper - best < 0.02 && search.Upper is > -700 and < 700;
        var verdict = new Verdict(Outcome.Undecided, search.StuckAt ?? at) { Least = isTight ? RoundUp(ScalarMath.Exp(search.Upper - (Slack / 2))) : null };
        Verdict RefutedAt((double Value, double X) point) => verdict with { Outcome = Outcome.Refuted, X = point.X, Ratio = ScalarMath.Exp(point.Value) };
        return bound is null ? verdict
            : search.Confirmed.Value > allowed ? RefutedAt(search.Confirmed)
            : best > allowed ? RefutedAt(Checkable(ends, domain, at, allowed) ?? search.Best)
            : !(search.Upper <= allowed) ? verdict
            : search.LonePole is { } pole ? verdict with { Outcome = Outcome.ProvedButForPoint, X = pole }
            : verdict with { Outcome = Outcome.Proved };
    }

    private static Verdict? Unbounded(LogRatio ratio, Domain domain, double[] limits, double allowed)
    {
        try
        {
            foreach (double limit in limits.Distinct())
            {
                if (Divergence.Approaches(limit, domain).FirstOrDefault(points => Divergence.Holds(ratio, points, allowed)) is { } approach)
                {
                    double x = Illustrations(limit, approach[2], domain).FirstOrDefault(x => ratio.InDoubles(x) > allowed) is var found && found != 0 ? found : double.NaN;
                    return new Verdict(Outcome.Unbounded, x) { Limit = limit, Ratio = ScalarMath.Exp(ratio.InDoubles(x)) };
                }
            }
        }
        catch (OutOfBudgetException)
        {
            // The search says that nothing is proved.
            return null;
        }

        return null;
    }

    /// <summary>A counterexample that a user can evaluate, in place of one so far out in a tail that doubles underflow.</summary>
    private static (double Value, double X)? Checkable(LogRatio ratio, Domain domain, double far, double allowed)
    {
        try
        {
            return Illustrations(far < 0 ? double.NegativeInfinity : double.PositiveInfinity, far, domain)
                .Where(x => ratio.InDoubles(x) > allowed && ratio.At(x).Low > allowed)
                .Select(x => ((double, double)?)(ratio.InDoubles(x), x)).FirstOrDefault();
        }
        catch (OutOfBudgetException)
        {
            return null;
        }
    }

    /// <summary>Round numbers on the way to a limit, for a message.</summary>
    private static IEnumerable<double> Illustrations(double limit, double nearest, Domain domain) =>
        from power in Enumerable.Range(0, 20)
        from digit in RoundDigits.Take(double.IsInfinity(limit) ? RoundDigits.Length : 1)
        let x = double.IsInfinity(limit) ? Math.Sign(limit) * digit * ScalarMath.Pow(10, power) : limit + (Math.Sign(nearest - limit) / ScalarMath.Pow(10, power + 1))
        where x != 0 && domain.Contains(x)
        select x;

    /// <summary>The least number of seven digits that is not below a value.</summary>
    private static double RoundUp(double value)
    {
        double exponent = Math.Floor(ScalarMath.Log10(value)) - 6;
        double digits = Math.Ceiling(value / ScalarMath.Pow(10, exponent / 2) / ScalarMath.Pow(10, exponent / 2));
        return double.Parse(FormattableString.Invariant($"{digits}e{exponent}"), System.Globalization.CultureInfo.InvariantCulture);
    }
}
