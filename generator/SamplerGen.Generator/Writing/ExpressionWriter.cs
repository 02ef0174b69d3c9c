using SamplerGen.Formulas;

namespace SamplerGen.Generator;

/// <summary>Prints trees as C# expressions. What is used twice, or nests deeply, becomes a local first.</summary>
internal abstract class ExpressionWriter(CodeWriter code)
{
    private const int DeepestExpression = 12;

    private readonly Dictionary<Expr, Text> texts = [];
    private int locals;

    /// <summary>C#'s operator precedence, loosest first.</summary>
    protected enum Level
    {
        Conditional,
        Or,
        And,
        Comparison,
        Sum,
        Product,
        Unary,
        Primary,
    }

    /// <summary>Writes the locals that the roots need; <see cref="this[Expr]"/> then gives each root's text.</summary>
    public void Prepare(IEnumerable<Expr> roots)
    {
        List<Expr> rootList = [.. roots];
        List<Expr> order = Expr.InOrder(rootList, node => Leaf(node) is null);
        Dictionary<Expr, int> uses = order.Where(node => Leaf(node) is null).SelectMany(node => node.Operands).Concat(rootList)
            .GroupBy(node => node).ToDictionary(group => group.Key, group => group.Count());
        foreach (Expr node in order)
        {
            if (Leaf(node) is { } leaf)
            {
                texts[node] = new Text(leaf, leaf[0] == '-' ? Level.Unary : Level.Primary);
                continue;
            }

            Text text = Compose(node) with
            {
                Depth = 1 + node.Operands.Max(operand => texts[operand].Depth),
                HasCall = node.Op.IsFunction() || node.Op is Op.Opaque or Op.Remainder || node.Operands.Any(HasCall),
            };
            if (uses[node] > 1 || text.Depth >= DeepestExpression)
            {
                string local = "t" + locals++;
                code.Line($"{TypeOf(node)} {local} = {text.Code};");
                text = new Text(local, Level.Primary);
            }

            texts[node] = text;
        }
    }

    public string this[Expr node] => texts[node].Code;

    /// <summary>The text of a node that is not taken apart, or null.</summary>
    protected abstract string? Leaf(Expr node);

    protected abstract string TypeOf(Expr node);

    /// <summary>The text of an operation for which the dialects differ.</summary>
    protected abstract Text Special(Expr node);

    /// <summary>Whether a node's text holds a costly call, which is worth a jump around it.</summary>
    protected bool HasCall(Expr node) => texts[node].HasCall;

    protected string At(Expr node, Level level) => texts[node].Level >= level ? this[node] : $"({this[node]})";

    protected Text Infix(Expr node, string symbol, Level level) => new($"{At(node[0], level)} {symbol} {At(node[1], level + 1)}", level);

    protected Text Prefix(string symbol, Expr operand) => new(symbol + At(operand, Level.Primary), Level.Unary);

    protected Text Call(string method, Expr node) => new($"{method}({string.Join(", ", node.Operands.Select(operand => this[operand]))})", Level.Primary);

    protected virtual Text Compose(Expr node) => node.Op switch
    {
        Op.Add => Infix(node, "+", Level.Sum),
        Op.Subtract => Infix(node, "-", Level.Sum),
        Op.Multiply => Infix(node, "*", Level.Product),
        Op.Divide => Infix(node, "/", Level.Product),
        Op.Less => Infix(node, "<", Level.Comparison),
        Op.LessOrEqual => Infix(node, "<=", Level.Comparison),
        Op.Negate => Prefix("-", node[0]),
        _ => Special(node),
    };

    protected readonly record struct Text(string Code, Level Level, int Depth = 0, bool HasCall = false);
}
