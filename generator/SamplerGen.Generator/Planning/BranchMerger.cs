using SamplerGen.Formulas;

namespace SamplerGen.Generator;

/// <summary>
/// A vector evaluates both arms of a choice. Where each arm calls the same function, as in
/// <c>c ? f(a) : −f(b)</c>, one call on <c>c ? a : b</c> serves both, with the same bits.
/// </summary>
internal static class BranchMerger
{
    // Keeps the work on a long chain of choices linear.
    private const int MostVisits = 600;

    public static Expr Merge(Expr choice)
    {
        Expr condition = choice[0];
        if (!condition.Varies || Calls(choice[1]) is not { Count: > 0 } left || Calls(choice[2]) is not { Count: > 0 } right)
        {
            return choice;
        }

        // What both arms or the condition need is computed anyway.
        HashSet<Expr> shared = [.. left.Intersect(right), .. Expr.InOrder([condition], node => node.Varies)];
        foreach (Expr first in left.Where(call => !shared.Contains(call)))
        {
            if (right.Find(call => !shared.Contains(call) && IsAlike(first, call)) is { } second)
            {
                Expr both = Expr.Make(first.Op, [.. first.Operands.Zip(second.Operands, (a, b) => Expr.Select(condition, a, b))]);
                Expr merged = Expr.Select(condition, choice[1].Rewrite(node => node.Equals(first) ? both : node), choice[2].Rewrite(node => node.Equals(second) ? both : node));
                return merged.Op == Op.Select && merged[0].Equals(condition) ? Merge(merged) : merged;
            }
        }

        return choice;
    }

    // A power with one exponent for all lanes has a quicker pass, so different exponents stay apart.
    private static bool IsAlike(Expr first, Expr second) => first.Op == second.Op && (first.Op != Op.Pow || first[1].Equals(second[1]));

    /// <summary>The calls in an arm, inner ones first. None if the arm calls the user's code, which must keep its arguments.</summary>
    private static List<Expr>? Calls(Expr arm)
    {
        int visits = 0;
        List<Expr> nodes = Expr.InOrder([arm], node => node.Varies && visits++ < MostVisits);
        return visits >= MostVisits || nodes.Exists(node => node is { Op: Op.Opaque, Varies: true }) ? null : nodes.FindAll(node => node.Varies && node.Op.IsFunction());
    }
}
