using SamplerGen.CompilerServices;

namespace SamplerGen.Formulas;

/// <summary>Estimates, for a message, the share of trials that C = 1 would accept: the density's mass over the envelope's.</summary>
public static class Acceptance
{
    /// <summary>The proposal's values at evenly spaced probabilities.</summary>
    public static IEnumerable<double> Quantiles(Expr inverse, int count)
    {
        var tape = new Tape(inverse);
        return Enumerable.Range(0, count).Select(i => tape.Evaluate((i + 0.5) / count));
    }

    /// <summary>By the mean ratio at the proposal's quantiles; or, without them, by quadrature on points that thin out away from a centre.</summary>
    public static double MassRatio(Claim claim, Expr? inverse, double centre)
    {
        const int Count = 1000, PointsForEachE = 32, Reach = 40;
        var top = new Tape(claim.Top);
        var bottom = new Tape(claim.Bottom);
        double offset = claim.IsLog ? bottom.Evaluate(centre) : 0;
        double Plain(double value) => claim.IsLog ? ScalarMath.Exp(value - offset) : value;
        static double Total(IEnumerable<double> values) => values.Where(value => value is > 0 and < double.PositiveInfinity).Sum();
        if (inverse is not null)
        {
            return Total(Quantiles(inverse, Count).Where(claim.Domain.Contains)
                .Select(x => claim.IsLog ? ScalarMath.Exp(top.Evaluate(x) - bottom.Evaluate(x)) : top.Evaluate(x) / bottom.Evaluate(x))) / Count;
        }

        var nodes = (from step in Enumerable.Range(-Reach * PointsForEachE, 2 * Reach * PointsForEachE)
                     let distance = ScalarMath.Exp((double)step / PointsForEachE)
                     from x in new[] { centre - distance, centre + distance }
                     select (X: claim.Domain.IsInteger ? Math.Round(x) : x, Weight: distance)).Where(node => claim.Domain.Contains(node.X)).ToList();
        return Total(nodes.Select(node => node.Weight * Plain(top.Evaluate(node.X)))) / Total(nodes.Select(node => node.Weight * Plain(bottom.Evaluate(node.X))));
    }
}
