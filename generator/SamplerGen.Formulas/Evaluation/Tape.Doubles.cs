using SamplerGen.CompilerServices;

namespace SamplerGen.Formulas;

// Rounding to nearest is monotone, so a correctly rounded operation takes its extremes at the corners of a box.
public sealed partial class Tape
{
    private double[]? pointValues;

    // Whether a node may be −0, which an interval does not record and a pole tells from +0.
    private bool[]? minusZeros;

    /// <summary>
    /// Encloses only what the double computation gives for the doubles in <paramref name="x"/>, a zero among them being +0.
    /// On a point it equals <see cref="Evaluate"/>.
    /// </summary>
    public Interval EncloseDoubles(Interval x)
    {
        if (x.IsPoint)
        {
            Run(x.Low, pointValues ??= new double[Length]);
        }

        minusZeros ??= new bool[Length];
        for (int i = 0; i < steps.Length; i++)
        {
            ref readonly Step step = ref steps[i];
            ranges[i] = x.IsPoint && isKnown[i] ? pointValues![i] : DoubleRange(step, x, minusZeros);
            minusZeros[i] = ranges[i].Contains(0) && MayGiveMinusZero(step, minusZeros);
        }

        return ranges[result];
    }

    // An interval reads a zero end as the limit from inside. If the zero may have the other sign, this steps across it.
    private static Interval AcrossZero(Interval x, bool minusZero) =>
        x.Low == 0 && minusZero ? new(-double.Epsilon, Math.Max(x.High, double.Epsilon), x.MayBeNaN)
        : x.High == 0 && x.Low < 0 ? new(x.Low, double.Epsilon, x.MayBeNaN)
        : x;

    private static Interval Corners(Op op, Interval a, Interval b)
    {
        // A corner that is NaN is the limit of its neighbours along the edges, so the other corners cover it.
        Interval outward = IntervalArithmetic.Apply(op, a, b);
        Interval corners = Interval.Hull(
            Interval.Hull(Arithmetic.Apply(op, a.Low, b.Low), Arithmetic.Apply(op, a.Low, b.High)),
            Interval.Hull(Arithmetic.Apply(op, a.High, b.Low), Arithmetic.Apply(op, a.High, b.High)));
        return corners.IsEmpty ? outward : corners.WithNaN(outward.MayBeNaN);
    }

    private Interval DoubleRange(in Step step, Interval x, bool[] minusZero)
    {
        Interval a = ranges[step.A], b = ranges[step.B];
        switch (step.Op)
        {
            case Op.Multiply when step.A == step.B:
            case Op.Pow when b.IsPoint && b.Low == 2:
                a = IntervalMath.Abs(a);
                return new(a.Low * a.Low, a.High * a.High, a.MayBeNaN);
            case Op.Add or Op.Subtract or Op.Multiply:
                return Corners(step.Op, a, b);
            case Op.Divide:
                b = AcrossZero(b, minusZero[step.B]);
                return b.Low < 0 && b.High > 0 ? a / b : Corners(Op.Divide, a, b);
            case Op.Sqrt:
                a = a.Within(0, double.PositiveInfinity);
                return new(Math.Sqrt(a.Low), Math.Sqrt(a.High), a.MayBeNaN);
            case >= Op.Log when a.IsPoint && b.IsPoint && a.Low != 0 && b.Low != 0:
                return Arithmetic.Apply(step.Op, a.Low, b.Low);
            case Op.Gamma or Op.Digamma:
            case Op.Pow when b.Low < 0 && (b.IsPoint ? b.Low % 2 == -1 : Math.Ceiling(b.Low) <= b.High):
                return IntervalArithmetic.Apply(step.Op, AcrossZero(a, minusZero[step.A]), b);
            default:
                return Range(step, x);
        }
    }

    private bool MayGiveMinusZero(in Step step, bool[] minusZero) => step.Op switch
    {
        Op.Constant => Arithmetic.IsNegative(step.Value),
        Op.Argument or Op.Abs or Op.Exp or Op.Hypot or Op.Erfc or Op.NormalCdf => false,
        Op.Multiply when step.A == step.B => false,
        Op.Pow when ranges[step.B].IsPoint && Math.Abs(ranges[step.B].Low % 2) != 1 => false,
        Op.Select => (ranges[step.A].High == 1 && minusZero[step.B]) || (ranges[step.A].Low == 0 && minusZero[step.C]),
        Op.Add => minusZero[step.A] && minusZero[step.B],
        Op.Subtract or Op.Sqrt or Op.Floor => minusZero[step.A],
        Op.Min or Op.Max => minusZero[step.A] || minusZero[step.B],
        Op.Input or Op.Negate or Op.CopySign or Op.TanPi or Op.NormalQuantile => true,
        _ => minusZero[step.A] || minusZero[step.B] || ranges[step.A].Low < 0 || ranges[step.B].Low < 0,
    };
}
