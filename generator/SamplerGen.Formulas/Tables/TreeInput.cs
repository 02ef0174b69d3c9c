using SamplerGen.CompilerServices;

namespace SamplerGen.Formulas;

/// <summary>A closed formula, as a table's builder sees it.</summary>
internal sealed class TreeInput : TableInput
{
    private readonly Tape points, ranges;
    private readonly Tape? slope;
    private readonly (HazardKind Kind, int Index)[] hazards;
    private readonly CancellationToken cancellation;

    public TreeInput(Formula function, Expr? slope, CancellationToken cancellation)
    {
        points = new Tape([function.Value, .. function.Hazards.Select(hazard => hazard.Condition)]);
        ranges = new Tape(function.Value);
        hazards = [.. function.Hazards.Select(hazard => (hazard.Kind, points.IndexOf(hazard.Condition)))];
        (this.slope, this.cancellation) = (slope is null ? null : new Tape(slope), cancellation);
    }

    /// <summary>The points at which an integer overflowed.</summary>
    public HashSet<double> Overflows { get; } = [];

    public override double At(double x)
    {
        cancellation.ThrowIfCancellationRequested();
        double value = points.Evaluate(x);
        foreach ((HazardKind kind, int index) in hazards)
        {
            // Past 2^53 the tree is off by a rounding, which a table does not mind.
            if (kind != HazardKind.Inexact && points.ValueAt(index) != 0)
            {
                Overflows.Add(kind == HazardKind.Overflow ? x : throw new UserCodeException());
                return double.NaN;
            }
        }

        return value;
    }

    public override Interval Over(Interval x)
    {
        cancellation.ThrowIfCancellationRequested();
        return ranges.Enclose(x);
    }

    public override double SlopeAt(double x) => slope!.Evaluate(x);

    /// <summary>The formula throws here. Only the user's own code can do that, so the table is left to run time.</summary>
    internal sealed class UserCodeException : Exception;
}
