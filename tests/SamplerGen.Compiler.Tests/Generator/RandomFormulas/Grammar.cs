using System.Text.RegularExpressions;
using CsCheck;

namespace SamplerGen.Compiler.Tests.Generator.RandomFormulas;

/// <summary>
/// Makes C# from templates. A hole is # and a letter: d for a double, f float, i int, l long, b bool.
/// Nothing made here throws when it runs as written, but it may give NaN, an infinity or a negative zero.
/// </summary>
internal sealed partial class Grammar
{
    private static readonly Dictionary<char, string[]> Constants = new()
    {
        ['d'] = ["0.5", "2.0", "3.0", "(-1.5)", "0.1", "1.0", "0.0", "Math.PI", "Half", "scale", "offset", "Shared", "Twice", "Settable"],
        ['f'] = ["0.1f", "3f", "single"],
        ['i'] = ["1", "2", "7", "(-3)", "count"],
        ['l'] = ["5L", "3_000_000_000L", "big"],
        ['b'] = ["flag", "(count > 4)"],
    };

    private static readonly Dictionary<char, string[]> Operations = new()
    {
        ['d'] =
        [
            "(#d + #d)", "(#d - #d)", "(#d * #d)", "(#d / #d)", "(#d % #d)", "(-#d)", "(+#d)", "(#d * #d + #d)", "(#d / 3)", "(1 - #d)",
            "(#b ? #d : #d)", "(#b ? #d : #i)", "((double)#i)", "((double)#l)", "((double)#f)", "(#i * #d)", "(#d + #f)",
            "(#d switch { < 0.25 => #d, <= 1 => #d, _ => #d })",
            "(#d switch { > 0 and < 0.5 => #d, < -1 or >= 2 => #d, 1 => #d, _ => #d })",
            "(#i switch { 0 => #d, 1 or 2 => #d, < 0 => #d, _ => #d })",
        ],
        ['f'] = ["((float)#d)", "(#f + #f)", "(#f * #f)", "(#f / #f)", "(#f - #i)", "(#b ? #f : #f)", "MathF.Sqrt(MathF.Abs(#f))"],
        ['i'] =
        [
            "((int)Math.Clamp(#d * 10, -1e4, 1e4))", "(#i + #i)", "(#i - #i)", "(#i * #i)", "(-#i)", "(#i / 2)", "(#i % 3)",
            "(#i / ((#i & 7) + 1))", "(#i >> 1)", "(#b ? #i : #i)", "Math.Min(#i, #i)", "Math.Max(#i, #i)", "Math.Abs(#i % 1000)",
            "Math.Clamp(#i, -2, 5)", "((int)#l)", "Share(#i, #i)",
        ],
        ['l'] =
        [
            "((long)Math.Clamp(#d * 1e6, -1e15, 1e15))", "((long)#i)", "(#l + #l)", "(#l - #i)", "(#l * #l)", "(#l / 7)", "(#l % 1000)",
            "(#b ? #l : #l)", "Math.Max(#l, #l)",
        ],
        ['b'] =
        [
            "(#d < #d)", "(#d <= #d)", "(#d > #d)", "(#d >= #d)", "(#d == #d)", "(#d != #d)", "(#i < #i)", "(#i == #i)", "(#l >= #l)",
            "(#f < #f)", "(#b && #b)", "(#b || #b)", "(!#b)", "(#b & #b)", "(#b ^ #b)", "(#b == #b)", "(#d is > 0.2 and <= 0.7)",
            "(#d is not < 0.5)", "double.IsNaN(#d)", "double.IsFinite(#d)", "double.IsInfinity(#d)", "double.IsNegative(#d)",
        ],
    };

    // IEEE 754 defines each of these results to the bit.
    private static readonly string[] ExactFunctions =
    [
        .. new[]
        {
            "Abs(#d)", "Sqrt(#d)", "Floor(#d)", "Ceiling(#d)", "Round(#d)", "Truncate(#d)", "Min(#d, #d)", "Max(#d, #d)",
            "Clamp(#d, -1.0, 2.0)", "CopySign(#d, #d)", "Round(#d, MidpointRounding.AwayFromZero)", "MaxMagnitude(#d, #d)",
            "MinMagnitude(#d, #d)", "BitIncrement(#d)", "BitDecrement(#d)", "ScaleB(#d, 3)", "FusedMultiplyAdd(#d, #d, #d)",
        }.SelectMany(call => new[] { "Math." + call, "double." + call }),
        "double.MaxNumber(#d, #d)", "double.MinNumber(#d, #d)", "Math.IEEERemainder(#d, #d)",
    ];

    private readonly Dictionary<(char Kind, int Depth), Gen<string>> made = [];
    private readonly string[] variables;
    private readonly string[] calls;

    /// <param name="variables">The double variables in scope.</param>
    /// <param name="calls">More templates of type double.</param>
    public Grammar(string[] variables, string[] calls)
    {
        this.variables = variables;
        this.calls = calls;
    }

    /// <summary>Fills each hole of the template with an expression at most <paramref name="depth"/> operations deep.</summary>
    public Gen<string> Fill(string template, int depth) => Hole().Split(template)
        .Select((part, index) => index % 2 == 0 ? Gen.Const(part) : Expression(part[0], depth))
        .Aggregate((left, right) => Gen.Select(left, right, string.Concat));

    [GeneratedRegex("#([dfilb])")]
    private static partial Regex Hole();

    // Whole numbers and quarters are there so that comparisons and rounding meet ties.
    private static string[] Views(char kind, string x) => kind switch
    {
        'd' => [x, x, $"(4 * {x} - 2)", $"(Math.Floor(8 * {x}) / 4)"],
        'f' => [$"((float){x})"],
        'i' => [$"((int)Math.Clamp(9 * {x} - 3, -99, 99))"],
        'l' => [$"((long)Math.Clamp(1e11 * {x}, -1e15, 1e15))"],
        _ => [$"({x} < 0.3)", $"({x} >= 0.6)"],
    };

    private Gen<string> Expression(char kind, int depth)
    {
        if (!made.TryGetValue((kind, depth), out var expression))
        {
            made[(kind, depth)] = expression = depth == 0 ? Leaf(kind) : Branch(kind, depth - 1);
        }

        return expression;
    }

    private Gen<string> Leaf(char kind) => Gen.Frequency(
        (1, Gen.OneOf(Constants[kind])),
        (2, Gen.OneOf([.. variables.SelectMany(variable => Views(kind, variable))])));

    private Gen<string> Branch(char kind, int below)
    {
        Gen<string> AnyOf(string[] templates) => Gen.OneOf<string>([.. templates.Select(template => Fill(template, below))]);

        return kind == 'd'
            ? Gen.Frequency((1, Expression(kind, 0)), (5, AnyOf(Operations[kind])), (2, AnyOf(ExactFunctions)), (2, AnyOf(calls)))
            : Gen.Frequency((1, Expression(kind, 0)), (5, AnyOf(Operations[kind])));
    }
}
