namespace SamplerGen.CompilerServices;

/// <summary>Finds the largest density / envelope over the values that the proposal gives: a scan, then a zoom on each high peak.</summary>
internal sealed class BoundSearch<TFormula, T>(TFormula formula)
    where TFormula : struct, IRejectionFormula<T>
    where T : unmanaged
{
    private const int ScanPoints = 8192, PeaksZoomed = 16, ZoomRounds = 20, ZoomPoints = 8;
    private const double Margin = 1.02;

    /// <summary>The bound, as a logarithm if the formula's densities are.</summary>
    public double Run()
    {
        if (!(formula.Min <= formula.Max))
        {
            throw Faults.EmptySupport(TFormula.Name, formula.Min, formula.Max);
        }

        double[] xs = [.. Scan().Where(x => x >= formula.Min && x <= formula.Max && double.IsFinite(x)).Distinct().Order()];
        double[] ratios = Array.ConvertAll(xs, RatioAt);
        double best = double.NegativeInfinity;
        IEnumerable<int> peaks = Enumerable.Range(0, xs.Length)
            .Where(i => ratios[i] >= ratios[Math.Max(i - 1, 0)] && ratios[i] >= ratios[Math.Min(i + 1, xs.Length - 1)]);
        foreach (int i in peaks.OrderByDescending(i => ratios[i]).Take(PeaksZoomed))
        {
            best = Math.Max(best, Math.Max(ratios[i], Zoom(xs[Math.Max(i - 1, 0)], xs[Math.Min(i + 1, xs.Length - 1)])));
        }

        if (!(best > (TFormula.IsLog ? double.NegativeInfinity : 0)))
        {
            throw Faults.Create(TFormula.Name, $"no C can be found: the density is zero, negative or NaN at each of the {xs.Length} proposed values in [{formula.Min}, {formula.Max}] that were tried.");
        }

        return TFormula.IsLog ? best + ScalarMath.Log(Margin) : best * Margin;
    }

    private List<double> Scan()
    {
        List<double> xs = [];
        var rng = new Rng(0);
        for (int i = 0; i < ScanPoints; i++)
        {
            xs.Add(Variate<T>.ToDouble(TFormula.HasProposal ? formula.Propose(rng) : formula.InverseCdf((i + 0.5) / ScanPoints)));
        }

        if (TFormula.HasProposal)
        {
            double low = xs.Min(), high = xs.Max(), step = Math.Max((high - low) / 1024, Variate<T>.IsInteger ? 1 : 0);
            FollowTail(xs, low, -step);
            FollowTail(xs, high, step);
            return xs;
        }

        for (double u = Uniforms.FromWord(0); u < 1.0 / ScanPoints; u *= 1.25)
        {
            xs.Add(Variate<T>.ToDouble(formula.InverseCdf(u)));
            xs.Add(Variate<T>.ToDouble(formula.InverseCdf(1 - u)));
        }

        return xs;
    }

    // Draws do not reach a proposal's far tail, so walk on for as long as the envelope falls and is not negligible.
    private void FollowTail(List<double> xs, double x, double step)
    {
        double first = double.NaN, previous = double.PositiveInfinity;
        for (int i = 0; i < 400 && x >= formula.Min && x <= formula.Max && Math.Abs(x) <= Variate<T>.LaneLimit; i++, x += step, step *= 1.1)
        {
            double envelope = formula.Envelope(Variate<T>.FromDouble(x));
            envelope = TFormula.IsLog ? envelope : ScalarMath.Log(envelope);
            first = i == 0 ? envelope : first;
            if (!(envelope <= previous && envelope > first - 30) || (envelope == previous && !Variate<T>.IsInteger))
            {
                return;
            }

            xs.Add(Variate<T>.IsInteger ? Math.Truncate(x) : x);
            previous = envelope;
        }
    }

    private double Zoom(double low, double high)
    {
        double best = double.NegativeInfinity;
        for (int round = 0; round < ZoomRounds && low < high; round++)
        {
            double step = (high / ZoomPoints) - (low / ZoomPoints), peak = low, top = double.NegativeInfinity;
            for (int i = 0; i <= ZoomPoints; i++)
            {
                double x = Math.Min(low + (i * step), high), ratio = RatioAt(x);
                (peak, top) = ratio > top ? (x, ratio) : (peak, top);
            }

            best = Math.Max(best, top);
            (low, high) = (Math.Max(low, peak - step), Math.Min(high, peak + step));
        }

        return best;
    }

    // A NaN or an infinite ratio counts for nothing here: the guard reports it if a draw ever lands there.
    private double RatioAt(double x)
    {
        T value = Variate<T>.FromDouble(Variate<T>.IsInteger ? Math.Round(x) : x);
        double density = formula.Density(value), envelope = formula.Envelope(value);
        double ratio = TFormula.IsLog ? density - envelope : density / envelope;
        return double.IsFinite(ratio) ? ratio : double.NegativeInfinity;
    }
}
