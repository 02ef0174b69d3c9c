using SamplerGen.CompilerServices;

namespace SamplerGen.Formulas;

/// <summary>Searches a closed density for values that no density has on its support.</summary>
public sealed class DensityFaults(Formula density, bool isLog, Domain support, CancellationToken cancellation)
{
    private readonly Probe probe = new(density.Value);
    private double? peakLogMass;

    private Expr Value => density.Value;

    private Expr IsDefined => !density.AnyHazard;

    public double At(double x) => probe.At(x);

    /// <summary>An x where the density is negative by more than rounding explains.</summary>
    public double? FindNegative() => isLog ? null : Witness.Search(IsDefined & (Value < 0.0), support, cancellation, IsNegative).At;

    /// <summary>An x where the density is NaN and that matters: it is not a lone point of a continuous support, nor overflow far from the mass.</summary>
    public double? FindNaN()
    {
        int weighings = probe.Budget(12, least: 1);
        return Witness.Search(IsDefined & !Expr.Equal(Value, Value), support, cancellation, x => Near(x).IsEmpty || IsLoneInteger(x) || HidesMass(x)).At;

        bool HidesMass(double x) => Math.Abs(x) is > 1e-15 and < 1e15 && Neighbours(x, 1e-6).All(y => double.IsNaN(At(y))) && weighings-- > 0 && HasMass(x);
    }

    /// <summary>An integer of the support whose mass is infinite, as that of 1/k is at 0.</summary>
    public double? FindInfiniteMass() => !support.IsInteger ? null
        : Witness.Search(IsDefined & (Value > double.MaxValue), support.Within(new Domain(-16, 16, IsInteger: true)), cancellation, k => !probe.LeavesRangeAt(k), boxes: 64).At;

    /// <summary>Whether it is proved that the density comes out as zero on all of the support.</summary>
    public bool IsZero()
    {
        // An enclosure cannot tell an underflow to zero from the least few subnormal numbers.
        double zero = isLog ? double.NegativeInfinity : 0;
        Expr vanishes = isLog ? Expr.Equal(Value, zero) : Expr.Make(Op.Abs, Value) < 1e-320;
        return Boxes.Points(support, 8).All(x => At(x) == zero) && Witness.Search(density.AnyHazard | !vanishes, support, cancellation, boxes: 64).IsImpossible;
    }

    // A box around x, wide enough to hold a root that rounded constants have moved.
    private Interval Near(double x)
    {
        double width = support.IsInteger ? 0 : 1e-12 * Math.Max(Math.Abs(x), Math.Min(1, support.Last - support.First));
        return probe.Over(Math.Max(x - width, -double.MaxValue), Math.Min(x + width, double.MaxValue));
    }

    private double[] Neighbours(double x, double part) => support.IsInteger ? [x] : [x * (1 - part), x * (1 + part)];

    private bool IsNegative(double x) =>
        Near(x) is { IsEmpty: false, High: < 0 } && !(support.IsInteger && -At(x) < 1e-12 * Math.Max(Math.Abs(At(x - 1)), Math.Abs(At(x + 1))));

    // 0/0 and 0 · log 0. Farther out, a difference that cancels could give the same zero.
    private bool IsLoneInteger(double k) =>
        support.IsInteger && (Math.Abs(k) <= 2 || ((k == support.Min || k == support.Max) && !double.IsNaN(At(k == support.Min ? k + 1 : k - 1)))) && !probe.LeavesRangeAt(k);

    // |x| · density is the mass per unit of log x. It must be large in itself too, as the table may miss a narrow peak.
    private bool HasMass(double x)
    {
        Interval log = LogScale.Enclose(Value, isLog, x, x);
        peakLogMass ??= Boxes.Points(support, probe.Budget(64, least: 16)).Select(y => (isLog ? At(y) : Log(At(y))) + LogWidth(y)).Where(Boxes.IsFinite).Append(0).Max();
        return !log.IsEmpty && log.High - log.Low < 1 && log.Low + LogWidth(x) > peakLogMass - 14;

        double LogWidth(double y) => Log(Math.Max(Math.Abs(y), support.IsInteger ? 1 : 0));
        static double Log(double y) => Arithmetic.Apply(Op.Log, y, 0);
    }
}
