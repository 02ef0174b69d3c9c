using SamplerGen.Formulas;

namespace SamplerGen.Generator;

/// <summary>
/// Cuts a formula into passes over a block and gives each result a column. Every kernel and opaque call gets a
/// pass of its own, and the arithmetic between them is fused: one loop for a whole formula runs out of registers.
/// </summary>
internal sealed class BlockSchedule
{
    // Keeps a fused loop inside the JIT's inlining budget.
    private const int LargestPass = 24;

    private readonly Dictionary<Expr, int> columns = [];

    public BlockSchedule(Expr root, int arity)
    {
        List<Expr> order = Expr.InOrder([root], node => node.Varies);
        HashSet<Expr> stored = ChooseStored(order, root);
        Steps = [.. order.Where(stored.Contains)];
        Width = arity + 1;

        Dictionary<Expr, Expr> lastReader = [];
        Dictionary<Expr, List<Expr>> reads = [];
        foreach (Expr step in Steps)
        {
            reads[step] = [.. Expr.InOrder([step], node => node.Varies && (node.Equals(step) || !stored.Contains(node))).Where(node => stored.Contains(node) && !node.Equals(step))];
            reads[step].ForEach(read => lastReader[read] = step);
        }

        // A pass works lane by lane, so it may write over a column that it is the last to read.
        SortedSet<int> free = [];
        foreach (Expr step in Steps)
        {
            free.UnionWith(reads[step].Where(read => lastReader[read].Equals(step)).Select(read => columns[read]));
            free.Remove(columns[step] = step.Equals(root) ? arity : free.Count > 0 ? free.Min : Width++);
        }
    }

    /// <summary>The nodes that are written to a column, in the order of their passes. The root is last.</summary>
    public IReadOnlyList<Expr> Steps { get; }

    /// <summary>The number of columns used.</summary>
    public int Width { get; }

    public static bool HasOwnPass(Expr node) => node.Varies && (node.Op.IsFunction() || node.Op is Op.Opaque or Op.Remainder);

    /// <summary>Whether an operand is handed to its pass as one number instead of a column.</summary>
    public static bool IsPassedAsScalar(Expr node, int operand) => !node[operand].Varies && (!node.Op.IsFunction() || (node.Op == Op.Pow && operand == 1));

    /// <summary>The column that a step writes.</summary>
    public int Target(Expr step) => columns[step];

    /// <summary>The column from which a later pass reads a node, if it has one.</summary>
    public int? ColumnOf(Expr node) => node.Op == Op.Argument ? (int)node.Value : columns.TryGetValue(node, out int column) ? column : null;

    private static HashSet<Expr> ChooseStored(List<Expr> order, Expr root)
    {
        HashSet<Expr> stored = [root];
        foreach (Expr node in order.Where(HasOwnPass))
        {
            stored.Add(node);
            stored.UnionWith(node.Operands.Where((operand, place) => operand.Op != Op.Argument && !IsPassedAsScalar(node, place)));
        }

        List<Expr> fused = [.. order.Where(node => node.Varies && node.Op != Op.Argument && !HasOwnPass(node))];
        Dictionary<Expr, int> size = [];
        foreach (Expr node in fused)
        {
            size[node] = 1 + node.Operands.Distinct().Sum(operand => size.TryGetValue(operand, out int part) && !stored.Contains(operand) ? part : 0);
            if (size[node] >= LargestPass)
            {
                stored.Add(node);
            }
        }

        // What two passes need is stored, not computed twice.
        Dictionary<Expr, Expr> home = [];
        foreach (Expr node in Enumerable.Reverse(fused))
        {
            Expr pass = stored.Contains(node) ? node : home[node];
            foreach (Expr operand in node.Operands.Where(size.ContainsKey))
            {
                if (home.TryGetValue(operand, out Expr? other) && !other.Equals(pass))
                {
                    stored.Add(operand);
                }

                home[operand] = pass;
            }
        }

        return stored;
    }
}
