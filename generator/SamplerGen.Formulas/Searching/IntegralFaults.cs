using SamplerGen.CompilerServices;

namespace SamplerGen.Formulas;

/// <summary>
/// Finds where the integral of a closed density diverges. Distance times density is the mass per unit of log distance,
/// so the integral is infinite if that product does not fall towards a pole or along a tail.
/// </summary>
public sealed class IntegralFaults(Formula density, bool isLog, Domain support, CancellationToken cancellation)
{
    private readonly Probe probe = new(density.Value);
    private readonly Probe throws = new(density.Hazards.Where(hazard => hazard.Kind == HazardKind.Throws).Aggregate(Expr.False, (any, hazard) => any | hazard.Condition));

    /// <summary>The infinity towards which the density falls no faster than 1/|x|, if there is one.</summary>
    public double? FindHeavyTail() =>
        double.IsInfinity(support.Max) && IsHeavy(side: 1) ? support.Max : double.IsInfinity(support.Min) && IsHeavy(side: -1) ? support.Min : null;

    /// <summary>A point towards which the density grows at least as fast as one over the distance, if there is one.</summary>
    public double? FindPole() => support.IsInteger ? null
        : new[] { 0, support.Min, support.Max }.Concat(Roots()).Where(support.Contains).Distinct()
            .Where(x => IsUnbounded(x) && (IsPole(x, side: 1) || IsPole(x, side: -1))).Select(x => (double?)x).FirstOrDefault();

    private static double Log(double value) => Arithmetic.Apply(Op.Log, value, 0);

    // What must vanish for a node to be infinite, down to factors that change sign there.
    private static Expr? DivisorOf(Expr node) => node.Op switch
    {
        Op.Divide => node[1],
        Op.Log => node[0],
        Op.Pow when node[1] is { IsConstant: true, Value: < 0 } => node[0],
        Op.Tan => Expr.Make(Op.Cos, node[0]),
        _ => null,
    };

    private static bool HasFactors(Expr node) => node.Op is Op.Multiply or Op.Abs or Op.Sqrt or Op.Negate or Op.Pow;

    private IEnumerable<double> Roots()
    {
        List<double> points = Boxes.Points(support, probe.Budget(48, least: 12));
        return Expr.InOrder(Expr.InOrder([density.Value]).Select(DivisorOf).OfType<Expr>(), HasFactors)
            .Where(factor => factor.Varies && !HasFactors(factor) && factor.Op != Op.Argument).Take(probe.Budget(8, least: 2))
            .SelectMany(factor => Boxes.Changes(new Probe(factor < 0.0), points).Where(pair => Math.Abs(pair.After) is > 1e-15 and < 1e15).Take(3))
            .Select(pair => pair.After);
    }

    private bool IsUnbounded(double x)
    {
        cancellation.ThrowIfCancellationRequested();
        double width = Math.Max(1e-15 * Math.Abs(x), 1e-300);
        return probe.Over(x - width, x + width).High > double.MaxValue;
    }

    private bool IsPole(double x, int side)
    {
        double scale = Math.Min(x == 0 ? 1 : Math.Abs(x), support.Last - support.First), least = double.NegativeInfinity;
        foreach (int power in new[] { 24, 27, 30, 33 })
        {
            double y = x + (side * scale / (1L << power)), value = probe.At(y), logMass = (isLog ? value : Log(value)) + Log(Math.Abs(y - x));

            // Rounding in x leaves about 2^-19 of noise at the last distance.
            if (!support.Contains(y) || throws.At(y) != 0 || !(logMass > double.NegativeInfinity && logMass >= least - 1e-5))
            {
                return false;
            }

            least = Math.Max(least, logMass);
        }

        // At zero the doubles go on, and may show that the density turns down after all. An overflow alone is no pole.
        return x != 0 ? Boxes.IsFinite(least)
            : LogMass(side * 1e-300) is var deep && (Boxes.IsFinite(least) ? deep.High >= least - 1e-4 : deep.Low >= LogMass(side * 1e-200).High - 1e-9);
    }

    private bool IsHeavy(int side)
    {
        cancellation.ThrowIfCancellationRequested();

        // Most tails vanish, which a plain enclosure shows at far less cost.
        bool vanishes = probe.Over(side * 1e100, side * 1e100).High < (isLog ? -1e4 : 1e-300);
        if (vanishes || throws.At(side * 1e100) != 0 || LogMass(side * 1e300) is not { Low: > -1e4 } last)
        {
            return false;
        }

        Interval[] masses = [LogMass(side * 1e100), LogMass(side * 1e140), LogMass(side * 1e180), LogMass(side * 1e220), LogMass(side * 1e260), last];
        if (masses.Zip(masses.Skip(1), (near, far) => far.Low >= Math.Min(near.High, 1e300) - 1e-9).All(holds => holds))
        {
            return true;
        }

        // A tail that oscillates between two fixed multiples of 1/x.
        Expr mass = isLog ? density.Value + Expr.Make(Op.Log, Expr.Make(Op.Abs, Expr.X)) : Expr.X * density.Value;
        Interval Over(double a, double b) => LogScale.Enclose(mass, isLog, Math.Min(side * a, side * b), Math.Max(side * a, side * b));
        return Over(1e100, 1e200) is { IsEmpty: false } inner && Over(1e200, 1e300) is { IsEmpty: false } outer
            && inner.High - inner.Low < 20 && outer.Low >= inner.Low - 1e-9 && outer.High >= inner.High - 1e-9;
    }

    // Encloses log(|x| · density); the whole line where the density has no value.
    private Interval LogMass(double x) => LogScale.Enclose(density.Value, isLog, x, x) is { IsEmpty: false } log
        ? new Interval(log.Low + Log(Math.Abs(x)), log.High + Log(Math.Abs(x)))
        : new Interval(double.NegativeInfinity, double.PositiveInfinity);
}
