namespace SamplerGen.CompilerServices;

/// <summary>Refuses the densities that the ratio of uniforms cannot serve.</summary>
internal sealed class RatioChecks(TableInput input, RatioSurvey survey)
{
    // At this rate, ten million trials in a row fail with probability e^−100.
    private const double LeastAcceptance = 1e-5;

    // Where the log density is this far below its peak, there is no mass to speak of.
    private const double Negligible = 40;

    /// <summary>The error for a density that was positive nowhere.</summary>
    public TableException NoMass()
    {
        if (survey.Faults.Count > 0 && (survey.Faults.Count >= survey.Points.Count || survey.Faults.Any(fault => fault.Value < 0)))
        {
            (double x, double value) = survey.Faults.OrderBy(fault => fault.Value < 0 ? 0 : 1).First();
            return Fault(x, value);
        }

        return input.HasRange && input.Over(new Interval(input.Min, input.Max)).High <= (input.IsLog ? double.NegativeInfinity : 0)
            ? new(TableFault.BadDensity, double.NaN, $"the density is zero everywhere on [{input.Min}, {input.Max}].")
            : new(TableFault.OutOfReach, double.NaN, $"no mass was found on [{input.Min}, {input.Max}]. Narrow the support with [Support], or give the logarithm of the density with IsLog = true.");
    }

    /// <summary>The range that holds the mass, with some room on both sides. Throws if the density has a fault in it.</summary>
    public (double From, double To) MassRange(double logPeak)
    {
        double[] heavy = [.. survey.Points.Where(point => point.Log >= logPeak - Negligible).Select(point => point.X)];
        double first = heavy.Min(), last = heavy.Max(), width = last - first;
        double from = RatioSurvey.Step(first - (width / 8), -2), to = RatioSurvey.Step(last + (width / 8), 2);
        foreach ((double x, double value) in survey.Faults)
        {
            bool counts = value < 0
                ? ScalarMath.Log(-value) > logPeak + ScalarMath.Log(RatioLayout.Noise)
                : x >= from && x <= to && (value > 0 || IsNaNBeside(x, Math.Max(width, Math.Abs(x)) * 1e-15));
            if (counts)
            {
                throw Fault(x, value);
            }
        }

        return (from, to);
    }

    /// <summary>Throws at a pole that no double hits exactly, and at a peak so low that underflow would cut its tails.</summary>
    public void CheckPeak(double mode, double logPeak)
    {
        double beside = Math.Max(survey.LogAt(RatioSurvey.Step(mode, -16)), survey.LogAt(RatioSurvey.Step(mode, 16)));
        if (logPeak - beside > 1e-3 + (Math.Abs(logPeak) * 1e-14))
        {
            throw new TableException(TableFault.Unservable, mode, $"the density is unbounded near x = {mode}, or its peak is only a few doubles wide, so no box holds it. Use [NumericalInversion].");
        }

        if (!input.IsLog && logPeak < ScalarMath.Log(Binary64.SmallestNormal) + Negligible)
        {
            throw new TableException(TableFault.OutOfReach, mode, $"the density is at most {ScalarMath.Exp(logPeak)}, so its tails underflow. Give its logarithm, with IsLog = true.");
        }
    }

    /// <summary>Throws if a side still grows where the doubles, or the formula's values, give out.</summary>
    public void CheckTail(RatioSide side, double shift, (double X, double Reach) furthest, double logPeak)
    {
        if (double.IsInfinity(side.Sign < 0 ? input.Min : input.Max) && furthest.Reach > double.NegativeInfinity)
        {
            double x = furthest.X, nearer = shift + ((x - shift) / 1024);
            bool isFar = Math.Abs(x) > RatioSurvey.Horizon / 1024 || survey.LogAt(x) < logPeak - (4 * Negligible);
            if (isFar && furthest.Reach > side.Reach(nearer, survey.LogAt(nearer)) + RatioSurvey.Slack)
            {
                throw new TableException(TableFault.Unservable, x, $"the density's tail is heavier than 1/x²: |x| · √density(x) still grows at x = {x}, so no box holds it. Use [NumericalInversion].");
            }
        }
    }

    /// <summary>Throws if the region is too small a share of a box with this top and this width in v / UMax.</summary>
    public void CheckAcceptance(double logTop, double width)
    {
        // The higher end of each step is taken, so that a coarse scan errs towards accepting.
        double mass = 0;
        for (int i = 1; i < survey.Points.Count; i++)
        {
            (double X, double Log) left = survey.Points[i - 1], right = survey.Points[i];
            mass += (right.X - left.X) * ScalarMath.Exp(Math.Max(left.Log, right.Log) - (2 * logTop));
        }

        double rate = mass / (2 * width);
        if (!(rate >= LeastAcceptance))
        {
            throw new TableException(TableFault.Unservable, double.NaN, $"the box would accept about {(rate > 0 ? rate : 0):G2} of the trials, and {LeastAcceptance} is the least allowed. Leave out UMax, VMin and VMax if they are given, or use [NumericalInversion].");
        }
    }

    private static TableException Fault(double x, double value) =>
        value > 0 ? new(TableFault.Unservable, x, $"the density is infinite at x = {x}, so no box holds it. Use [NumericalInversion] for a pole, or IsLog = true if the formula overflows.")
        : value < 0 ? new(TableFault.BadDensity, x, $"the density is negative, {value}, at x = {x}. Check its parameters, or narrow the support with [Support].")
        : new(TableFault.BadDensity, x, $"the density is NaN at x = {x}. Check its parameters, or narrow the support with [Support].");

    // NaN at a single point, as from 0 · log 0, does no harm.
    private bool IsNaNBeside(double x, double distance) =>
        (x - distance >= input.Min && double.IsNaN(input.At(x - distance))) || (x + distance <= input.Max && double.IsNaN(input.At(x + distance)));
}
