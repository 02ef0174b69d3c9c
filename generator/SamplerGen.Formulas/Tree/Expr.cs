namespace SamplerGen.Formulas;

/// <summary>
/// A node of the formula tree: immutable, free of symbols, and safe to evaluate whether or not the user's code
/// would reach it. Nodes are equal by a 128-bit digest of their content, so comparing two takes constant time
/// however deep they are, and a dictionary finds shared subexpressions.
/// </summary>
public sealed partial class Expr : IEquatable<Expr>
{
    private readonly ulong digestLow, digestHigh;
    private readonly Expr[] operands;

    private Expr(Op op, Expr[] operands, double value = 0, UserCode? code = null)
    {
        (Op, this.operands, Value, Code) = (op, operands, value, code);
        Varies = op == Op.Argument;
        IsClosed = code is null;
        Mix(ref digestLow, ref digestHigh, (ulong)op + 1);
        Mix(ref digestLow, ref digestHigh, (ulong)BitConverter.DoubleToInt64Bits(value));
        foreach (Expr operand in operands)
        {
            Mix(ref digestLow, ref digestHigh, operand.digestLow);
            Mix(ref digestLow, ref digestHigh, operand.digestHigh);
            Varies |= operand.Varies;
            IsClosed &= operand.IsClosed;
        }

        foreach (char letter in code is null ? "" : $"{code.Text}:{code.Result}:{code.UsesInstance}:{string.Join(",", code.Parameters)}")
        {
            Mix(ref digestLow, ref digestHigh, letter);
        }
    }

    public Op Op { get; }

    public IReadOnlyList<Expr> Operands => operands;

    /// <summary>A constant's value, or an argument's place.</summary>
    public double Value { get; }

    /// <summary>The user's code, for an input or an opaque node.</summary>
    public UserCode? Code { get; }

    /// <summary>Whether the node depends on an argument.</summary>
    public bool Varies { get; }

    /// <summary>Whether the node depends on no input and no opaque node, so that the compiler can evaluate it.</summary>
    public bool IsClosed { get; }

    public bool IsConstant => Op == Op.Constant;

    public Expr this[int operand] => operands[operand];

    /// <summary>The distinct nodes under the roots, each after its operands. Uses no recursion.</summary>
    public static List<Expr> InOrder(IEnumerable<Expr> roots, Func<Expr, bool>? descend = null)
    {
        List<Expr> order = [];
        HashSet<Expr> seen = [];
        Stack<(Expr Node, int Next)> path = new();
        foreach (Expr root in roots.Where(seen.Add))
        {
            path.Push((root, 0));
            while (path.Count > 0)
            {
                (Expr node, int next) = path.Pop();
                if (next == node.operands.Length || descend?.Invoke(node) == false)
                {
                    order.Add(node);
                    continue;
                }

                path.Push((node, next + 1));
                if (seen.Add(node[next]))
                {
                    path.Push((node[next], 0));
                }
            }
        }

        return order;
    }

    /// <summary>Rebuilds the tree from the leaves up, passing each node, with its new operands, through a rule.</summary>
    public Expr Rewrite(Func<Expr, Expr> rule)
    {
        Dictionary<Expr, Expr> done = [];
        foreach (Expr node in InOrder([this]))
        {
            Expr[] parts = Array.ConvertAll(node.operands, operand => done[operand]);
            done[node] = rule(parts.SequenceEqual(node.operands) ? node : node.Code is null ? Make(node.Op, parts) : new(node.Op, parts, code: node.Code));
        }

        return done[this];
    }

    /// <summary>The tree with another expression in place of its first argument.</summary>
    public Expr At(Expr argument) => Rewrite(node => node is { Op: Op.Argument, Value: 0 } ? argument : node);

    public bool Is(double constant) => IsConstant && Value == constant;

    public bool Equals(Expr? other) => other is not null && digestLow == other.digestLow && digestHigh == other.digestHigh;

    public override bool Equals(object? obj) => Equals(obj as Expr);

    public override int GetHashCode() => unchecked((int)digestLow);

    // Two chained rounds of the SplitMix64 finaliser (Steele, Lea and Flood, 2014).
    private static void Mix(ref ulong low, ref ulong high, ulong word)
    {
        low = Scramble(low ^ word) + high;
        high = Scramble(high + low + 0x9E3779B97F4A7C15);
    }

    private static ulong Scramble(ulong z)
    {
        z = (z ^ (z >> 30)) * 0xBF58476D1CE4E5B9;
        z = (z ^ (z >> 27)) * 0x94D049BB133111EB;
        return z ^ (z >> 31);
    }
}
