using Microsoft.CodeAnalysis.CSharp;
using SamplerGen.Formulas;

namespace SamplerGen.Generator;

/// <summary>The state of the formula struct: what it is given, what it computes once, and the user's code that it calls.</summary>
internal sealed class FormulaLayout
{
    private readonly Dictionary<Expr, string> names = [];
    private readonly Dictionary<UserCode, string> bridges = [];

    public FormulaLayout(SamplerPlan plan)
    {
        List<Function> functions = plan.Functions;
        List<Expr> roots = [.. functions.SelectMany(function => function.HasBlockForm ? [.. function.ScalarRoots, function.BlockValue] : function.ScalarRoots)];
        roots.AddRange(plan.Range is { } range ? [range] : []);
        List<Expr> all = Expr.InOrder(roots);
        Inputs = [.. all.Where(node => node.Op == Op.Input)];
        Fields = [.. Expr.InOrder(roots, node => node.Varies).Where(node => !node.Varies && node.Op is not (Op.Constant or Op.True or Op.False))];
        HasCostlyFields = all.Any(node => !node.Varies && node.Op.IsFunction());
        HasOpaqueFields = all.Any(node => !node.Varies && node.Op == Op.Opaque);
        HasOpaqueSteps = all.Any(node => node.Varies && node.Op == Op.Opaque);

        HashSet<string> taken = ["owner", "block", "rng", "i", "n", "u", "x", "key", "formula", "cache"];
        foreach (Expr input in Inputs)
        {
            // Names that end in a digit belong to the generated code.
            string name = char.ToLowerInvariant(input.Code!.Name[0]) + input.Code.Name.Substring(1);
            while (char.IsDigit(name[^1]) || SyntaxFacts.GetKeywordKind(name) != SyntaxKind.None || SyntaxFacts.GetContextualKeywordKind(name) != SyntaxKind.None || !taken.Add(name))
            {
                name += "_";
            }

            names[input] = name;
        }

        foreach (Expr field in Fields.Where(field => field.Op != Op.Input))
        {
            names[field] = "k" + (names.Count - Inputs.Count);
        }

        IEnumerable<UserCode> fallbacks = functions.Where(function => function.Formula.Hazards.Any(hazard => hazard.Kind != HazardKind.Overflow)).Select(function => function.Formula.Call!);
        Bridges = [.. all.Where(node => node.Op == Op.Opaque).Select(node => node.Code!).Concat(fallbacks).Where(code => !code.IsInFormula).Distinct()];
        NeedsOwner = plan.NeedsOwner || Bridges.Any(code => code.UsesInstance);
        foreach (UserCode code in Bridges)
        {
            bridges[code] = $"__Call{bridges.Count}_{code.Name}";
        }
    }

    /// <summary>The parameters, which the tagged type reads for each call.</summary>
    public IReadOnlyList<Expr> Inputs { get; }

    /// <summary>The largest parts of the formulas that do not depend on the argument.</summary>
    public IReadOnlyList<Expr> Fields { get; }

    /// <summary>The user's code that the struct calls through a private method of the tagged type, where every name in it is in scope.</summary>
    public IReadOnlyList<UserCode> Bridges { get; }

    public bool HasCostlyFields { get; }

    public bool HasOpaqueFields { get; }

    /// <summary>Whether the user's code is called for each value.</summary>
    public bool HasOpaqueSteps { get; }

    public bool NeedsOwner { get; }

    public string? NameOf(Expr node) => names.TryGetValue(node, out string? name) ? name : null;

    public string BridgeName(UserCode code) => bridges[code];

    public string Call(UserCode code, IReadOnlyList<string> arguments) => code.IsInFormula
        ? code.Text.Replace(UserCode.Parameter(0), arguments[0])
        : $"{(code.UsesInstance ? "owner." : "")}{bridges[code]}({string.Join(", ", arguments)})";
}
