using SamplerGen.CompilerServices;

namespace SamplerGen.Formulas;

/// <summary>Searches a closed inverse CDF for uniform variates that it maps wrongly.</summary>
public sealed class InverseFaults(Formula inverse, bool isInteger, CancellationToken cancellation)
{
    // Nearer to 0 and 1, right formulas break by rounding alone: the cube root of the last u is 1.
    private const double Margin = 1.0 / (1L << 40);

    private readonly InverseProfile profile = new(inverse.Value, isInteger, cancellation);

    private Expr Value => inverse.Value;

    public double At(double u) => profile.Inverse.At(u);

    /// <summary>A u at which the result, or a number that is cast to an integer on the way, is NaN or infinite.</summary>
    public (double U, double Value)? FindNotFinite()
    {
        Expr returns = !inverse.Hazards.Where(hazard => hazard.Kind == HazardKind.Throws).Aggregate(Expr.False, (any, hazard) => any | hazard.Condition);
        IEnumerable<(Expr Reached, Expr Number)> casts = inverse.Hazards.Where(hazard => hazard.Kind == HazardKind.Overflow).Select(hazard => (hazard.Condition, hazard.Value));
        foreach ((Expr reached, Expr number) in casts.Take(profile.Inverse.Budget(4, least: 1)).Append((Expr.True, Value)))
        {
            var probe = new Probe(number);
            Expr condition = returns & reached & !(Expr.Make(Op.Abs, number) <= double.MaxValue);
            if (Search(condition, u => IsBroken(probe, u)) is { } found)
            {
                return (found, probe.At(found));
            }
        }

        return null;
    }

    /// <summary>A u whose value lies outside the bounds by more than rounding explains.</summary>
    public double? FindOutside(double min, double max)
    {
        (double low, double high) = (min - Slack(min), max + Slack(max));
        return double.IsInfinity(min) && double.IsInfinity(max) ? null : Search(
            !inverse.AnyHazard & ((Value < low) | (Value > high)),
            u => profile.Inverse.Over(u, u) is { IsEmpty: false } value && (value.High < low || value.Low > high));

        double Slack(double bound) => profile.Slack(bound) / 10;
    }

    /// <summary>Three rising values of u at whose middle one the inverse turns back.</summary>
    public (double A, double B, double C)? FindTurn()
    {
        var hazard = new Probe(inverse.AnyHazard);
        return (profile.FindTurn() ?? FindNarrowTurn()) is var (a, b, c) && new[] { a, b, c }.All(u => hazard.At(u) == 0) ? (a, b, c) : null;
    }

    // A lone bad point, such as 0/0 at u = ½, is as good as never drawn.
    private static bool IsBroken(Probe probe, double u)
    {
        Interval exact = probe.Over(u, u);
        return u is > Margin and < 1 - Margin
            ? !Boxes.IsFinite(probe.At(u + (2 * InverseProfile.Step))) || !Boxes.IsFinite(probe.At(u - (2 * InverseProfile.Step)))
            : exact.IsEmpty || exact.Low > 1e308 || exact.High < -1e308;
    }

    private double? Search(Expr condition, Func<double, bool> confirm) => Witness.Search(condition, InverseProfile.Uniform, cancellation, confirm, boxes: 192).At;

    // Looks between the points of the table, for a slope against the trend.
    private (double A, double B, double C)? FindNarrowTurn()
    {
        (double first, double last) = (InverseProfile.Uniform.Min, InverseProfile.Uniform.Max);
        int trend = At(0.999) >= At(0.001) ? 1 : -1;
        if (isInteger || Derivative.Of(Value) is not { } slope)
        {
            return null;
        }

        (double, double, double)? turn = null;
        Witness.Search(slope * trend < 0.0, new Domain(1e-6, 1 - 1e-6, IsInteger: false), cancellation, u => (turn = Around(u)) is not null, boxes: 96);
        return turn;

        (double, double, double)? Around(double u)
        {
            for (double step = 1e-9; step < Math.Min(u, 1 - u); step *= 8)
            {
                (double before, double after) = (u - step, u + step);
                if (trend * (At(before) - At(after)) > profile.Slack(At(u)))
                {
                    return profile.TurnsAt(first, before, after, trend) ? (first, before, after)
                        : profile.TurnsAt(before, after, last, -trend) ? (before, after, last)
                        : null;
                }
            }

            return null;
        }
    }
}
