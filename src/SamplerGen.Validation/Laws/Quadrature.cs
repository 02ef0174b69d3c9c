namespace SamplerGen.Validation.Laws;

/// <summary>
/// Cuts a support into panels on which a density is resolved. It shares no code with the samplers' own set-up, because it is there to test them.
/// </summary>
internal sealed class Quadrature(Func<double, double> density, double min, double max, double[] landmarks, string name)
{
    private const int Octaves = 960;
    private const int MostSplits = 100_000;
    private const int MostPoles = 32;
    private const double Tolerance = 1e-12;

    private static readonly double Farthest = Math.ScaleB(1, Octaves);

    // The points that may be poles. The density is never read at them.
    private readonly SortedSet<double> anchors = [.. new[] { min, 0, max }.Where(x => double.IsFinite(x) && x >= min && x <= max)];

    /// <summary>Panels that cover the support, in order.</summary>
    public Panel[] Cover()
    {
        while (true)
        {
            var panels = Refine(FirstPanels());
            var negligible = 1e-9 * panels.Sum(panel => panel.Mass);
            var known = anchors.Count;
            anchors.UnionWith([.. panels.Where(panel => panel.Mass > negligible).SelectMany(Poles)]);
            if (anchors.Count == known)
            {
                return panels;
            }

            if (anchors.Count > MostPoles)
            {
                throw Require.Error(name, $"The {name} is infinite at many points, such as x = {anchors.ElementAt(anchors.Count / 2)}. Give min and max if it holds only between them, or scale it down if it overflows.");
            }
        }
    }

    // Splitting stops some doubles short of a pole, so those doubles are read one by one.
    private IEnumerable<double> Poles(Panel panel)
    {
        if (panel.To - panel.From > 256 * Panel.Spacing(panel.From) || double.IsInfinity(panel.From))
        {
            yield break;
        }

        for (var x = panel.From; x <= panel.To; x = Math.BitIncrement(x))
        {
            if (!anchors.Contains(x) && double.IsPositiveInfinity(density(x)))
            {
                yield return x;
            }
        }
    }

    private double Height(double x) => density(x) is var height && double.IsFinite(height) ? height : 0;

    private List<Panel> FirstPanels()
    {
        var panels = new List<Panel>();
        var cuts = Cuts();
        double[] ends = [.. anchors.Append(min).Append(max).Distinct().Order()];
        foreach (var (left, right) in ends.Zip(ends.Skip(1)))
        {
            var (from, to) = (Edge(left, right), Edge(right, left));
            panels.Add(Panel.PowerLaw(Height, from, left));
            panels.Add(Panel.PowerLaw(Height, to, right));
            foreach (var cut in cuts.Where(cut => cut > from && cut < to).Append(to))
            {
                panels.Add(Panel.Smooth(Height, from, cut));
                from = cut;
            }
        }

        return panels;
    }

    // Where the power law takes over on the way to an end: near enough for it to hold, and far enough for doubles to be dense.
    private double Edge(double end, double other)
    {
        if (double.IsInfinity(end))
        {
            return Math.CopySign(Farthest, end);
        }

        var spacing = Panel.Spacing(end);
        var width = Math.Clamp(1e-6 * Math.Min(Spread(), Math.Abs(other - end)), spacing, 65536 * spacing);
        return end + Math.CopySign(Math.Min(Math.Max(width, 1 / Farthest), Math.Abs(other - end) / 4), other - end);
    }

    private double Spread() => landmarks.Length > 1 ? landmarks[^1] - landmarks[0] : 1;

    // Every octave around each anchor, and finer steps outwards from the sample, to find the mass that it never reached.
    private double[] Cuts()
    {
        var cuts = new List<double>(landmarks);
        for (var octave = -Octaves; octave < Octaves; octave++)
        {
            var step = Math.ScaleB(1, octave);
            cuts.AddRange(anchors.Where(anchor => anchor == 0 || step < Math.Abs(anchor)).SelectMany(anchor => new[] { anchor - step, anchor + step }));
        }

        if (landmarks.Length > 0)
        {
            for (var i = -16 * 8; i < 16 * 24; i++)
            {
                var step = Spread() * Math.Pow(2, i / 16.0);
                cuts.AddRange([landmarks[0] - step, landmarks[^1] + step]);
            }

            cuts.AddRange(Enumerable.Range(1, 255).Select(i => landmarks[0] + Spread() / 256 * i));
        }

        if (double.IsFinite(max - min))
        {
            cuts.AddRange(Enumerable.Range(1, 255).Select(i => min + (max - min) / 256 * i));
        }

        return [.. cuts.Distinct().Order()];
    }

    private Panel[] Refine(List<Panel> first)
    {
        var queue = new PriorityQueue<Panel, double>(first.Select(panel => (panel, -panel.Error)));
        var total = Total();
        for (var splits = 1; splits <= MostSplits && queue.Peek().Error > Tolerance * total; splits++)
        {
            var worst = queue.Dequeue();
            var middle = worst.From + (worst.To - worst.From) / 2;
            Panel[] parts = middle > worst.From && middle < worst.To
                ? [Panel.Smooth(Height, worst.From, middle), Panel.Smooth(Height, middle, worst.To)]
                : [worst with { Error = 0 }];
            queue.EnqueueRange(parts.Select(part => (part, -part.Error)));

            // A node beside a pole inflates a panel's mass, and taking that away again would cancel every digit of the total.
            total = worst.Mass > total / 2 ? Total() : total - worst.Mass + parts.Sum(part => part.Mass);
        }

        Panel[] panels = [.. queue.UnorderedItems.Select(item => item.Element).OrderBy(panel => panel.From).ThenBy(panel => panel.To)];
        if (!double.IsFinite(total))
        {
            var culprit = panels.MaxBy(panel => double.IsNaN(panel.Mass) ? double.MaxValue : panel.Mass)!;
            throw Require.Error(name, $"The {name} has no finite total: it diverges between x = {culprit.From:G4} and {culprit.To:G4}. Give min and max if it holds only between them.");
        }

        return panels.Sum(panel => panel.Error) <= 1e-5 * total
            ? panels
            : throw Require.Error(name, $"The {name} varies too fast near x = {queue.Peek().From:G6} to be totalled. Check against a CDF instead.");

        double Total() => queue.UnorderedItems.Sum(item => item.Element.Mass);
    }
}
