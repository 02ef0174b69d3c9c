namespace SamplerGen.CompilerServices;

/// <summary>Finds the top of a concave curve, at any place and scale.</summary>
internal static class ModeSearch
{
    // Enough to halve both sides of a bracket across the whole range of doubles.
    private const int MostSteps = 5000;
    private const int MostBoxes = 4000;

    public static CurvePoint Find(ConcaveCurve curve)
    {
        CurvePoint best = Start(curve);
        CurvePoint low = Climb(curve, ref best, -1), high = Climb(curve, ref best, 1);
        for (int step = 0, level = 0; step < MostSteps && level < 12; step++)
        {
            bool canGoDown = curve.CanSplit(low.X, best.X, out double below), canGoUp = curve.CanSplit(best.X, high.X, out double above);
            if (!canGoDown && !canGoUp)
            {
                break;
            }

            bool up = canGoUp && (!canGoDown || high.X - best.X > best.X - low.X);
            CurvePoint probe = curve.At(up ? above : below);
            if (probe.IsFinite && probe.Y > best.Y)
            {
                (low, best, high) = up ? (best, probe, high) : (low, probe, best);
            }
            else
            {
                (low, high) = up ? (low, probe) : (probe, high);
            }

            level = best.Y - low.Y < 0.01 && best.Y - high.Y < 0.01 ? level + 1 : 0;
        }

        return best;
    }

    // Goes on until the curve has clearly fallen, since far from the mode rounding makes it look flat.
    private static CurvePoint Climb(ConcaveCurve curve, ref CurvePoint best, int direction)
    {
        double from = best.X;
        for (double step = curve.Grain(from); ; step *= 16)
        {
            CurvePoint probe = curve.At(from + (direction * step));
            if (!probe.IsFinite || probe.Y < best.Y - 1 - (1e-9 * Math.Abs(best.Y)))
            {
                return probe;
            }

            best = probe.Y > best.Y ? probe : best;
            if (probe.X == (direction < 0 ? curve.Min : curve.Max))
            {
                return probe;
            }
        }
    }

    private static CurvePoint Start(ConcaveCurve curve)
    {
        CurvePoint first = curve.At(double.IsNaN(curve.Input.Center) ? 0 : curve.Input.Center);
        bool hasNumber = false;
        foreach (double x in Guesses(curve, first.X))
        {
            CurvePoint point = curve.At(x);
            if (point.IsFinite)
            {
                return point;
            }

            hasNumber |= point.Y < 0;
        }

        throw !hasNumber
            ? new TableException(TableFault.BadDensity, first.X, $"the log density is {first.Y} at x = {first.X}, and is not finite at any other x that was tried. Check the formula and its parameters, or give [Support] or Center.")
            : curve.Input.Over(new(curve.Min, curve.Max)).High < -double.MaxValue
            ? new TableException(TableFault.BadDensity, double.NaN, $"the density is zero everywhere. Check the formula and its parameters.")
            : new TableException(TableFault.OutOfReach, double.NaN, $"the density is zero at every x that was tried. Set Center to a point where it is high.");
    }

    private static IEnumerable<double> Guesses(ConcaveCurve curve, double center)
    {
        yield return center;
        for (double step = 1; step < ConcaveCurve.Far; step *= 1.25)
        {
            yield return center + step;
            yield return center - step;
            yield return center + (1 / step);
            yield return center - (1 / step);
        }

        // Halve the support, leaving out the parts where intervals show that there is nothing.
        var boxes = new Queue<(double Low, double High)>();
        boxes.Enqueue((curve.Min, curve.Max));
        for (int count = 0; count < MostBoxes && boxes.Count > 0; count++)
        {
            (double low, double high) = boxes.Dequeue();

            // An enclosure rounds an underflow up to the least double, whose logarithm is above this.
            if (curve.Input.Over(new(low, high)).High > -740 && curve.CanSplit(low, high, out double middle))
            {
                yield return middle;
                boxes.Enqueue((low, middle));
                boxes.Enqueue((middle, high));
            }
        }
    }
}
