using SamplerGen.CompilerServices;

namespace SamplerGen.Formulas;

/// <summary>One closed expression, ready to be evaluated many times. Not safe to share between threads.</summary>
internal sealed class Probe
{
    private readonly Tape tape;
    private readonly int root;

    public Probe(Expr expression)
    {
        Expression = expression;
        tape = new Tape(expression);
        root = tape.IndexOf(expression);
    }

    public Expr Expression { get; }

    /// <summary>How many steps to take: fewer than <paramref name="most"/> in proportion, once the expression is long.</summary>
    public int Budget(int most, int least) => Math.Max(least, Math.Min(most, most * 64 / tape.Length));

    public double At(double x)
    {
        tape.Evaluate(x);
        return tape.ValueAt(root);
    }

    /// <summary>Encloses the values in real arithmetic.</summary>
    public Interval Over(double low, double high)
    {
        tape.Enclose(new Interval(low, high));
        return tape.RangeAt(root);
    }

    /// <summary>Encloses what the computation in doubles can give.</summary>
    public Interval DoublesOver(double low, double high)
    {
        tape.EncloseDoubles(new Interval(low, high));
        return tape.RangeAt(root);
    }

    /// <summary>Whether some step at x turns ordinary operands into an infinity or a zero, as overflow and underflow do.</summary>
    public bool LeavesRangeAt(double x)
    {
        tape.Evaluate(x);
        return Expr.InOrder([Expression]).Any(node => node.Operands.Count > 0 && node.Operands.All(operand => IsOrdinary(Value(operand)))
            && (double.IsInfinity(Value(node)) || (Value(node) == 0 && CanUnderflow(node.Op))));

        double Value(Expr node) => tape.ValueAt(tape.IndexOf(node));
        static bool IsOrdinary(double value) => value != 0 && Boxes.IsFinite(value);
        static bool CanUnderflow(Op op) => op is Op.Multiply or Op.Divide or Op.Exp or Op.Pow or Op.Gamma or Op.Beta or Op.Erfc or Op.NormalCdf or Op.RoundToSingle;
    }
}
