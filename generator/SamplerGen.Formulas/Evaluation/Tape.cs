using SamplerGen.CompilerServices;

namespace SamplerGen.Formulas;

/// <summary>
/// Trees of one argument, flattened for repeated evaluation on points and intervals. Each node comes after its operands.
/// A tape keeps its last results, so one thread uses it at a time. Inputs, opaque nodes and further arguments are
/// unknown: NaN on a point, and anything on an interval.
/// </summary>
public sealed partial class Tape
{
    private readonly Dictionary<Expr, int> places = [];
    private readonly Step[] steps;
    private readonly double[] values;
    private readonly Interval[] ranges;

    // Whether a node depends on nothing unknown.
    private readonly bool[] isKnown;
    private readonly int result;

    public Tape(params Expr[] roots)
    {
        if (roots.Length == 0)
        {
            throw new ArgumentException("A tape needs at least one root.", nameof(roots));
        }

        List<Expr> nodes = Expr.InOrder(roots);
        (steps, values, ranges) = (new Step[nodes.Count], new double[nodes.Count], new Interval[nodes.Count]);
        isKnown = new bool[nodes.Count];
        foreach (Expr node in nodes)
        {
            steps[places.Count] = node.Op switch
            {
                Op.Constant => new(Op.Constant, Value: node.Value),
                Op.True or Op.False => new(Op.Constant, Value: node.Op == Op.True ? 1 : 0),
                Op.Argument when node.Value == 0 => new(Op.Argument),
                Op.Argument or Op.Input or Op.Opaque => new(Op.Input, Value: double.NaN),
                _ => new(node.Op, Place(node, 0), Place(node, 1), Place(node, 2)),
            };
            isKnown[places.Count] = steps[places.Count].Op != Op.Input && node.Operands.All(operand => isKnown[places[operand]]);
            places.Add(node, places.Count);
        }

        result = places[roots[0]];

        int Place(Expr node, int operand) => places[node[operand < node.Operands.Count ? operand : 0]];
    }

    /// <summary>The number of distinct nodes.</summary>
    public int Length => steps.Length;

    /// <summary>A node's place in <see cref="Expr.InOrder"/> of the roots, or −1 if it is not under them.</summary>
    public int IndexOf(Expr node) => places.TryGetValue(node, out int place) ? place : -1;

    /// <summary>A node's value in the last <see cref="Evaluate"/>.</summary>
    public double ValueAt(int index) => values[index];

    /// <summary>A node's range in the last <see cref="Enclose"/> or <see cref="EncloseDoubles"/>.</summary>
    public Interval RangeAt(int index) => ranges[index];

    /// <summary>The first root's value, with the bits that generated code gives.</summary>
    public double Evaluate(double x)
    {
        Run(x, values);
        return values[result];
    }

    /// <summary>Encloses the first root's exact and double values, but for the sign of a zero at a pole: see <see cref="Interval"/>.</summary>
    public Interval Enclose(Interval x)
    {
        for (int i = 0; i < steps.Length; i++)
        {
            ranges[i] = Range(steps[i], x);
        }

        return ranges[result];
    }

    private void Run(double x, double[] into)
    {
        for (int i = 0; i < steps.Length; i++)
        {
            ref readonly Step step = ref steps[i];
            into[i] = step.Op switch
            {
                Op.Constant or Op.Input => step.Value,
                Op.Argument => x,
                Op.Select => into[into[step.A] != 0 ? step.B : step.C],
                _ => Arithmetic.Apply(step.Op, into[step.A], into[step.B]),
            };
        }
    }

    private Interval Range(in Step step, Interval x)
    {
        Interval a = ranges[step.A], b = ranges[step.B];
        return step.Op switch
        {
            Op.Constant => step.Value,
            Op.Argument => x,
            Op.Input => Interval.Entire.WithNaN(true),
            Op.Select => IntervalMath.Choose(a, b, ranges[step.C]),
            Op.Multiply when step.A == step.B => IntervalMath.Square(a),
            Op.Equal or Op.LessOrEqual when step.A == step.B => IntervalMath.Condition(!a.IsEmpty, !a.MayBeNaN),
            Op.Less when step.A == step.B => 0,
            _ => IntervalArithmetic.Apply(step.Op, a, b),
        };
    }

    // A, B and C are the places of the operands; the first stands in for those that a node lacks.
    private readonly record struct Step(Op Op, int A = 0, int B = 0, int C = 0, double Value = 0);
}
