namespace SamplerGen.CompilerServices.Quantiles;

/// <summary>Divides the support into cells until their masses are known well within the tolerance.</summary>
internal sealed class Quadrature(TableInput input)
{
    private const int MaxEvaluations = 4_000_000;

    // Shares of the tolerance. Errors of noisy cells are about four standard deviations.
    private const double SmoothShare = 0.1;
    private const double NoiseShare = 0.3;

    private readonly ScaledDensity density = new(input);
    private readonly List<double> seeds = [];
    private readonly List<Pole> poles = [];
    private List<Cell> cells = [];
    private int perOctave = input.HasRange ? 4 : 16;
    private double total;
    private bool hasNewPole;

    private double Negligible => 0.002 * input.Tolerance * total;

    private bool IsInterrupted => hasNewPole || !double.IsNaN(density.Surprise);

    public DensityCurve Run()
    {
        Survey survey = FindMass();
        while (true)
        {
            density.Rescale(survey.LogMass);
            DensityChecks.Tails(density, survey, double.PositiveInfinity);
            total = 1;
            poles.Clear();
            foreach (double anchor in new[] { 0, input.Min, input.Max }.Where(x => x >= input.Min && x <= input.Max && Axis.IsFinite(x)).Distinct())
            {
                poles.AddRange(Pole.At(density, anchor, Negligible / 100));
            }

            do
            {
                hasNewPole = false;
                Lay(Axis.Merge(survey.Breaks, [.. poles.SelectMany(pole => pole.Breaks()).OrderBy(x => x)]));
                Converge(survey);
            }
            while (hasNewPole && double.IsNaN(density.Surprise));

            if (double.IsNaN(density.Surprise))
            {
                break;
            }

            CheckBudget(density.Surprise);
            seeds.Add(density.Surprise);
            survey = new(density, perOctave, seeds);
        }

        poles.ForEach(Settle);
        DensityCurve curve = new(cells);
        DensityChecks.Values(density, cells, curve);
        DensityChecks.Tails(density, survey, curve.Total);
        DensityChecks.Resolution(density, survey, cells, poles, curve.Total);
        return curve;
    }

    private Survey FindMass()
    {
        Survey survey = new(density, perOctave, seeds);
        if (input.HasRange && double.IsNegativeInfinity(survey.LogMass))
        {
            // With nothing to compare with, try ever smaller masses.
            foreach (double logMass in new[] { 0, -300, -650, -1e300 })
            {
                density.Rescale(logMass);
                Lay(survey.Breaks);
                RangeProbe probe = new(density, 1e-12, 4000);
                seeds.AddRange(cells.Select(probe.Search).Where(x => !double.IsNaN(x)).Take(1));
                if (seeds.Count > 0)
                {
                    survey = new(density, perOctave, seeds);
                    break;
                }
            }
        }

        // Where there are many features, there may be more between the points.
        if (double.IsNegativeInfinity(survey.LogMass) || survey.Features > 12)
        {
            perOctave = survey.Features > 12 ? 256 : 1024;
            survey = new(density, perOctave, seeds);
        }

        return double.IsNegativeInfinity(survey.LogMass) ? throw DensityChecks.NoMass(density, survey) : survey;
    }

    private void Lay(List<double> breaks)
    {
        cells = [];
        List<double> values = breaks.ConvertAll(density.At);
        for (int i = 1; i < breaks.Count; i++)
        {
            Cell cell = new(breaks[i - 1], values[i - 1], breaks[i], values[i]);
            if (poles.Exists(pole => pole.Adjoins(cell)))
            {
                (cell.IsAtPole, cell.IsProbed, cell.Error) = (true, true, 0);
            }

            cells.Add(cell);
        }
    }

    private void Converge(Survey survey)
    {
        while (!IsInterrupted)
        {
            double mass = 0, smooth = 0, squares = 0, worstSmooth = 0, worstNoise = 0;
            foreach (Cell cell in cells)
            {
                mass += cell.Mass;
                (smooth, worstSmooth) = cell.IsNoisy ? (smooth, worstSmooth) : (smooth + cell.Error, Math.Max(worstSmooth, cell.Error));
                (squares, worstNoise) = cell.IsNoisy ? (squares + (cell.Error * cell.Error), Math.Max(worstNoise, cell.Error)) : (squares, worstNoise);
            }

            total = smooth < mass / 10 ? mass : Math.Max(mass, 1);
            double allowed = input.Tolerance * total;
            bool isSmoothDone = smooth <= SmoothShare * allowed, isNoiseDone = Math.Sqrt(squares) <= NoiseShare * allowed;
            if (isSmoothDone && isNoiseDone && !Probe())
            {
                return;
            }

            if (density.Evaluations > MaxEvaluations / 8)
            {
                // A plain fault is a better explanation than an exhausted budget.
                DensityChecks.Tails(density, survey, total);
                DensityChecks.Underflow(density, survey);
                DensityChecks.Values(density, cells, new(cells));
            }

            double smoothLimit = isSmoothDone ? double.MaxValue : Math.Min(total / 1000, Math.Max(worstSmooth / 1e4, Math.Min(worstSmooth / 4, allowed / 400)));
            double noiseLimit = isNoiseDone ? double.MaxValue : worstNoise / 2;
            List<Cell> coarse = cells;
            cells = new(coarse.Count * 2);
            foreach (Cell cell in coarse)
            {
                Refine(cell, smoothLimit, noiseLimit);
            }
        }
    }

    private bool Probe()
    {
        bool isFound = false;
        RangeProbe probe = new(density, Negligible * 10, 300);
        foreach (Cell cell in cells)
        {
            if (input.HasRange && !cell.IsProbed)
            {
                cell.IsProbed = true;
                cell.Missed = probe.Search(cell);
                isFound |= !double.IsNaN(cell.Missed);
                CheckBudget(cell.A);
            }
        }

        return isFound;
    }

    private void Refine(Cell cell, double smoothLimit, double noiseLimit)
    {
        bool isMissed = !double.IsNaN(cell.Missed);
        if (IsInterrupted || (!isMissed && cell.Error <= (cell.IsNoisy ? noiseLimit : smoothLimit)))
        {
            cells.Add(cell);
            return;
        }

        CheckBudget(cell.A);
        double x = isMissed ? cell.Missed : Axis.Middle(cell.A, cell.B);
        if (!isMissed && !cell.IsFitted && (!Axis.IsWide(cell.A, cell.B) || x == cell.A))
        {
            cell.Fit(density);
            cell.IsProbed = false;
            Refine(cell, smoothLimit, noiseLimit);
            return;
        }

        if (cell.IsFitted && !cell.IsSearchedForPole && cell.Width < 1e8 * cell.Step && cell.Highest > 1.5 * cell.Lowest)
        {
            SearchForPole(cell);
        }

        double value = density.At(x);
        Cell left = Part(cell, new(cell.A, cell.Fa, x, value)), right = Part(cell, new(x, value, cell.B, cell.Fb));

        // A kink or a jump troubles one half, and a smooth error falls a thousandfold. Noise stays in both.
        left.IsNoisy = right.IsNoisy = cell.Error < 1e-5 * cell.Mass && IsAsRough(left, cell) && IsAsRough(right, cell);
        Refine(left, smoothLimit, noiseLimit);
        Refine(right, smoothLimit, noiseLimit);
    }

    private static bool IsAsRough(Cell part, Cell whole) =>
        part.IsFitted && part.Error < 1e-5 * part.Mass && part.Error / part.Mass > whole.Error / whole.Mass / (whole.IsNoisy ? 64 : 8);

    private Cell Part(Cell whole, Cell part)
    {
        part.IsSearchedForPole = whole.IsSearchedForPole;
        if (whole.IsFitted)
        {
            part.Fit(density);
            (double x, double value) = whole.Outlier;
            double miss = x > part.A && x < part.B ? (part.Mass > 0 ? Math.Abs(value - part.DensityAt(x)) : value - part.Highest) * part.Width : 0;
            if (miss > 100 * (part.Error + ((part.Highest - part.Lowest) * part.Step)) + (1e-13 * part.Mass) && miss > Negligible && part.Width > Cell.NarrowSteps * part.Step)
            {
                part.Missed = x;
            }
        }

        return part;
    }

    private void SearchForPole(Cell cell)
    {
        cell.IsSearchedForPole = true;
        double x = Pole.Locate(density, cell);
        if (!poles.Exists(pole => pole.Covers(x) || Math.Abs(pole.X - x) < Cell.NarrowSteps * cell.Step))
        {
            List<Pole> found = Pole.At(density, x, Negligible / 100);
            poles.AddRange(found);
            hasNewPole = found.Count > 0;
        }
    }

    // The step next to the pole gets what the cells around it leave of the extrapolated mass.
    private void Settle(Pole pole)
    {
        double resolved = cells.Where(cell => !cell.IsAtPole && pole.Covers(cell.A) && pole.Covers(cell.B)).Sum(cell => cell.Mass);
        cells.Find(pole.Adjoins)!.Mass = Math.Max(pole.Mass - resolved, 0);
    }

    private void CheckBudget(double x)
    {
        if (density.Evaluations > MaxEvaluations)
        {
            throw new TableException(TableFault.OutOfReach, x, $"{MaxEvaluations} evaluations did not integrate the density to within Tolerance = {input.Tolerance:R}: it is too noisy, or has too many features (the last was near x = {x:G6}). Raise Tolerance, narrow the support, or write the formula with less cancellation.");
        }
    }
}
