namespace SamplerGen.CompilerServices.Quantiles;

/// <summary>Tells faults of a density from the harmless overflow and underflow far from its mass.</summary>
internal static class DensityChecks
{
    public static TableException NoMass(ScaledDensity density, Survey survey)
    {
        TableInput input = density.Input;
        int negative = survey.Values.FindIndex(value => value < density.Zero);
        if (negative >= 0)
        {
            return Negative(density, survey.Points[negative]);
        }

        if (survey.Values.TrueForAll(value => !(value < double.PositiveInfinity)))
        {
            return NotFinite(density, survey.Points[survey.Points.Count / 2]);
        }

        return input.HasRange && input.Over(new(input.Min, input.Max)).High <= density.Zero
            ? new(TableFault.BadDensity, double.NaN, $"the density is 0 everywhere on [{input.Min:R}, {input.Max:R}]. Check the formula and the support.")
            : new(TableFault.OutOfReach, double.NaN, $"no mass was found: the density is 0 at all {survey.Points.Count} points tried in [{input.Min:R}, {input.Max:R}]. Set Center to a point where it is high; if it underflows, give its logarithm and set IsLog.");
    }

    /// <summary>Checks the mass that lies beyond the reach of doubles. With an infinite total, checks only that it is finite.</summary>
    public static void Tails(ScaledDensity density, Survey survey, double total)
    {
        bool IsPositive(double raw) => raw > (density.Input.IsLog ? density.Zero : 1e-310) && raw < double.PositiveInfinity;
        if (density.Input.Min < -Axis.Farthest)
        {
            Tail(density, survey, survey.Values.FindIndex(IsPositive), -1, total);
        }

        if (density.Input.Max > Axis.Farthest)
        {
            Tail(density, survey, survey.Values.FindLastIndex(IsPositive), 1, total);
        }
    }

    /// <summary>Checks for negative values that matter, and for stretches of NaN or infinity that border on mass.</summary>
    public static void Values(ScaledDensity density, List<Cell> cells, DensityCurve curve)
    {
        double tolerance = density.Input.Tolerance;
        for (int i = 0; i < cells.Count; i++)
        {
            Cell cell = cells[i];
            double lowest = Math.Min(cell.Fa, cell.Fb);
            if (lowest < 0 && -lowest * cell.Width > Math.Max(tolerance, 1e-12) * curve.Total)
            {
                double x = cell.Fa < cell.Fb ? cell.A : cell.B;
                if (-lowest > 1e-14 * cells.Max(other => other.Mass > tolerance * curve.Total ? other.Lowest : 0) || cell.Width < 1e3 * curve.Spread(x))
                {
                    throw Negative(density, x);
                }
            }

            if ((double.IsNaN(cell.Fb) && !cell.IsAtPole) || (i == 0 && double.IsNaN(cell.Fa)))
            {
                double start = double.IsNaN(cell.Fa) ? cell.A : cell.B;
                while (i + 1 < cells.Count && double.IsNaN(cells[i].Fb) && double.IsNaN(cells[i + 1].Fb) && cells[i + 1].Highest == 0)
                {
                    i++;
                }

                Stretch(density, curve, start, double.IsNaN(cells[i].Fb) ? cells[i].B : start);
            }
        }
    }

    public static void Underflow(ScaledDensity density, Survey survey)
    {
        if (!density.Input.IsLog && survey.Top * density.Input.Tolerance < 1e-321)
        {
            throw new TableException(TableFault.OutOfReach, double.NaN, $"the density underflows: its highest value is about {survey.Top:G3}. Give its logarithm and set IsLog.");
        }
    }

    public static void Resolution(ScaledDensity density, Survey survey, List<Cell> cells, List<Pole> poles, double total)
    {
        Underflow(density, survey);
        if (poles.Find(pole => !(pole.Error <= 0.2 * density.Input.Tolerance * total)) is { } unsure)
        {
            throw new TableException(TableFault.OutOfReach, unsure.X, $"the mass beside the pole at x = {unsure.X:R} is known only to {Math.Min(unsure.Error / total, 1):G2} of the whole, too little for Tolerance = {density.Input.Tolerance:R}. Raise Tolerance, shift the variable so that the pole is at 0, or give the CDF.");
        }

        Cell? coarse = cells.Find(cell => cell.Highest * Math.Min(cell.Step, cell.Width) > Math.Max(0.01, density.Input.Tolerance) * total && !poles.Exists(pole => pole.Covers(cell.A)));
        if (coarse is not null || !(total > 0 && total < 1e300))
        {
            double x = coarse?.A ?? double.NaN;
            throw new TableException(TableFault.OutOfReach, x, $"the density is too narrow for doubles: near x = {x:R} one step between them holds over 1% of the mass. Shift or scale the variable.");
        }
    }

    private static void Tail(ScaledDensity density, Survey survey, int last, int sign, double total)
    {
        double x = last < 0 ? 0 : survey.Points[last], inner = x / 4294967296;
        if (x * sign < 1e30 || inner < density.Input.Min || inner > density.Input.Max)
        {
            return;
        }

        // The formula may cut itself off, which is no fault, or be cut off by overflow or underflow.
        bool isCutShort = Math.Abs(x) > 1e150 || (!density.Input.IsLog && survey.Values[last] < 1e-290);
        if (!isCutShort && !(density.Input.HasRange && density.Input.Over(x * 1024).High > (density.Input.IsLog ? density.Zero : 1e-290)))
        {
            return;
        }

        // A power law has this mass for each factor of e, and it decays at this rate.
        double mass = density.At(x) * Math.Abs(x), decay = ScalarMath.Log(density.At(inner) * Math.Abs(inner) / mass) / 22.18;
        if (decay <= 1e-9 && mass > 1e-6 && (isCutShort || decay > -4))
        {
            throw new TableException(TableFault.BadDensity, x, $"the density has no finite integral: out to x = {x:G3} it falls no faster than 1/|x|. Give it a bounded support, or check the formula.");
        }

        if (decay > 0 && mass / decay > 0.05 * density.Input.Tolerance * total)
        {
            throw new TableException(TableFault.OutOfReach, x, $"the tail is too heavy: about {mass / decay / total:G2} of the mass lies beyond x = {x:G3}, where doubles give out. Raise Tolerance, bound the support, or sample the logarithm of the variable.");
        }
    }

    private static void Stretch(ScaledDensity density, DensityCurve curve, double a, double b)
    {
        if (b - a <= 16 * Axis.Step(a))
        {
            return;
        }

        double before = Math.Min(b - a, curve.Spread(a) / 8), after = Math.Min(b - a, curve.Spread(b) / 8);
        double limit = Math.Max(density.Input.Tolerance, 1e-14);
        if (curve.At(a) - curve.At(a - before) > limit)
        {
            throw NotFinite(density, double.IsNaN(density.At(a + (before / 2))) ? a + (before / 2) : a);
        }

        if (curve.At(b + after) - curve.At(b) > limit)
        {
            throw NotFinite(density, double.IsNaN(density.At(b - (after / 2))) ? b - (after / 2) : b);
        }
    }

    private static TableException Negative(ScaledDensity density, double x) =>
        new(TableFault.BadDensity, x, $"the density is negative: {density.Raw(x):G6} at x = {x:R}. Narrow the support, or set IsLog if it is a logarithm.");

    private static TableException NotFinite(ScaledDensity density, double x) => double.IsNaN(density.Raw(x))
        ? new(TableFault.BadDensity, x, $"the density is NaN at x = {x:R}, and not only far from its mass. Narrow the support; if the formula overflows, give its logarithm and set IsLog.")
        : new(TableFault.BadDensity, x, $"the density is infinite around x = {x:R}, so it has no finite integral. Narrow the support; if the formula overflows, give its logarithm and set IsLog.");
}
