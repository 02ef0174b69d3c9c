namespace SamplerGen.Formulas;

/// <summary>Finds the values that an inverse CDF reaches.</summary>
public static class ProposalRange
{
    /// <summary>The closed range of an inverse CDF over (0, 1), with its limits at both ends; null if that is unknown.</summary>
    public static Domain? Of(Expr inverse, bool isInteger, CancellationToken cancellation = default) =>
        inverse.IsClosed ? Of(new InverseProfile(inverse, isInteger, cancellation)) : null;

    internal static Domain? Of(InverseProfile profile)
    {
        List<double> values = [Limit(profile, 0, side: 1), Limit(profile, 1, side: -1)];
        values.AddRange(profile.Grid.Select(profile.Inverse.At));
        if (profile.FindTurn() is not null)
        {
            values.AddRange(profile.Breaks.Take(profile.Inverse.Budget(32, least: 4)).Where(pair => pair.Before is > 1e-9 and < 1 - 1e-9)
                .SelectMany(pair => new[] { Limit(profile, pair.Before, side: -1), Limit(profile, pair.After, side: 1) }));
            values.AddRange([Extreme(profile, sign: 1), Extreme(profile, sign: -1)]);
        }

        return values.Any(double.IsNaN) ? null : new Domain(values.Min() + 0.0, values.Max() + 0.0, profile.IsInteger);
    }

    // The increments over equal steps in log u form a geometric series for a power law, whose sum is the limit.
    private static double Limit(InverseProfile profile, double u, int side)
    {
        double At(int power) => profile.Inverse.At(u + (side / (double)(1L << power)));
        double end = profile.Inverse.At(u), near = At(50), first = At(40) - At(30), second = near - At(40), ratio = second / first;
        if (double.IsInfinity(end) || double.IsInfinity(near))
        {
            return double.IsInfinity(near) ? near : end;
        }

        // A pole that rounding hides, as that of tan(π/2), leaves the end well short of what the series promises.
        bool moves = Math.Abs(first) > (profile.IsInteger ? 3 : 1e-12 * Math.Abs(near));
        double rest = ratio / (1 - ratio);
        if (moves && (ratio >= 1 || (ratio > 0.6 && !((end - near) / second > 0.8 * rest))))
        {
            return second * double.PositiveInfinity;
        }

        return profile.IsInteger ? At(u is 0 or 1 ? 53 : 50)
            : !double.IsNaN(end) ? end
            : moves && ratio > 0 ? near + (second * rest)
            : near;
    }

    // Ternary search around the best point of the table, for a smooth turn or a pole that lies between two points.
    private static double Extreme(InverseProfile profile, int sign)
    {
        List<(double U, double X)> points = profile.Points;
        double best = points.Max(point => sign * point.X), start = best;
        int place = Math.Max(0, points.FindIndex(point => sign * point.X == best));
        double low = points[Math.Max(place - 1, 0)].U, high = points[Math.Min(place + 1, points.Count - 1)].U;
        for (int round = 0; round < 90; round++)
        {
            double left = low + ((high - low) / 3), right = high - ((high - low) / 3);
            double atLeft = sign * profile.Inverse.At(left), atRight = sign * profile.Inverse.At(right);
            (low, high) = atLeft < atRight ? (left, high) : (low, right);
            best = Math.Max(best, Math.Max(atLeft, atRight));
        }

        return sign * (best > 1e9 * (Math.Abs(start) + profile.Spread) ? double.PositiveInfinity : best);
    }
}
