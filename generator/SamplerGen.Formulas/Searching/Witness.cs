namespace SamplerGen.Formulas;

/// <summary>The result of a search for an argument at which a condition holds. With neither part set, the search gave up.</summary>
/// <param name="At">The argument, if one was found.</param>
/// <param name="IsImpossible">Whether it is proved that the condition holds at no double in the domain.</param>
public readonly record struct Witness(double? At, bool IsImpossible)
{
    /// <summary>Searches breadth first, and drops each box on which interval arithmetic shows the condition to be false.</summary>
    /// <param name="condition">A closed condition, taken as doubles compute it.</param>
    /// <param name="domain">Where to search.</param>
    /// <param name="cancellation">Stops the search.</param>
    /// <param name="confirm">A further test of each argument at which the condition holds. If it fails, the search goes on.</param>
    /// <param name="boxes">The budget for a short condition. A long one gets less.</param>
    public static Witness Search(Expr condition, Domain domain, CancellationToken cancellation, Func<double, bool>? confirm = null, int boxes = 256)
    {
        if (domain.IsEmpty)
        {
            return new(null, IsImpossible: true);
        }

        var probe = new Probe(condition);
        bool held = false;
        Queue<(double Low, double High)> open = new([(domain.First, domain.Last)]);
        for (int left = probe.Budget(boxes, least: 8); left > 0 && open.Count > 0; left--)
        {
            cancellation.ThrowIfCancellationRequested();
            (double low, double high) = open.Dequeue();
            if (probe.DoublesOver(low, high).High == 0 || Boxes.Split(low, high, domain.IsInteger) is not { } cut)
            {
                continue;
            }

            if (Accepts(cut))
            {
                return new(cut, IsImpossible: false);
            }

            open.Enqueue((low, cut));
            open.Enqueue((cut, high));
        }

        // The ends come last because a point inside makes the better example.
        double? end = Accepts(domain.First) ? domain.First : Accepts(domain.Last) ? domain.Last : null;
        return new(end, IsImpossible: !held && open.Count == 0);

        bool Accepts(double x)
        {
            bool holds = probe.At(x) == 1;
            held |= holds;
            return holds && confirm?.Invoke(x) != false;
        }
    }
}
