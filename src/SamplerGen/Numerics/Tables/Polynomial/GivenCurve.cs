namespace SamplerGen.CompilerServices.Quantiles;

/// <summary>The user's CDF, rescaled to run from 0 to 1 over the support.</summary>
internal sealed class GivenCurve : Curve
{
    private readonly TableInput input;
    private readonly double logTop;
    private readonly double bottom;
    private readonly double span;

    public GivenCurve(TableInput input)
    {
        this.input = input;
        List<double> points = Axis.Scan(input, 4), values = points.ConvertAll(input.At);

        // Far out a formula may overflow. It is followed only until it first reaches its top, and from its last bottom.
        bool IsUsable(int i) => values[i] < double.PositiveInfinity && (input.IsLog || values[i] > double.NegativeInfinity);
        int last = -1, first = -1;
        for (int i = 0; i < points.Count; i++)
        {
            last = IsUsable(i) && (last < 0 || values[i] > values[last]) && !(last >= 0 && points[i] > 1e30 && IsOne(values[last])) ? i : last;
        }

        for (int i = last; i >= 0; i--)
        {
            first = IsUsable(i) && (first < 0 || values[i] < values[first]) ? i : first;
        }

        if (last < 0)
        {
            throw NotFinite(points[0]);
        }

        logTop = Axis.IsFinite(values[last]) ? values[last] : 0;
        bottom = Plain(values[first]);
        double start = points[first], top = Plain(values[last]);
        if (points[0] == input.Min && values[0] == values[first] && input.HasRange && input.Over(Axis.Move(input.Min, -1)) is { MayBeNaN: false } below
            && Plain(below.Low) >= Plain(input.IsLog ? double.NegativeInfinity : -1e-300) && bottom - Plain(below.High) > 1e-6 * (top - Plain(below.High)))
        {
            // The formula jumps at the lower end, so the atom there belongs to the support.
            (bottom, start) = (Plain(below.High), Axis.Move(input.Min, -1));
        }

        span = top - bottom;
        Follow(points, values, first, last);
        double noise = 1.2e-16 * Math.Max(Math.Abs(values[last]), input.IsLog ? 0 : Math.Abs(bottom));
        if (!(span > 0 && Math.Max(noise, 1e-323) <= 0.3 * input.Tolerance * span))
        {
            throw new TableException(TableFault.OutOfReach, double.NaN, $"the CDF goes only from {values[first]:R} to {values[last]:R} over the support, too little to resolve Tolerance = {input.Tolerance:R} in doubles. Give the density, or raise Tolerance.");
        }

        CheckLevel(points[first], input.Min, values[first]);
        CheckLevel(points[last], input.Max, values[last]);
        Pieces.Add((start, points[last]));
    }

    public override bool IsRaw => true;

    public override double At(double x)
    {
        double u = x < input.Min ? 0 : (Plain(input.At(x)) - bottom) / span;
        if (!Axis.IsFinite(u) && x > input.Min)
        {
            // An isolated 0/0 takes the value beside it.
            u = (Plain(input.At(Axis.Move(x, -1))) - bottom) / span;
        }

        return Axis.IsFinite(u) ? u : throw NotFinite(x);
    }

    /// <summary>Throws if the CDF falls between two points by more than the tolerance can absorb.</summary>
    public static void CheckRise(double a, double b, double rise, double tolerance)
    {
        if (rise < -1e-6)
        {
            throw new TableException(TableFault.BadDensity, b, $"the CDF falls between x = {a:R} and x = {b:R}. Check the formula and the support; a density does not go in Cdf.");
        }

        if (rise < -Math.Max(0.3 * tolerance, 5e-16))
        {
            throw new TableException(TableFault.OutOfReach, b, $"the CDF is too noisy for Tolerance = {tolerance:R}: it falls by {-rise:G2} between x = {a:R} and x = {b:R}. Raise Tolerance, or give the density.");
        }
    }

    private static TableException NotFinite(double x) =>
        new(TableFault.BadDensity, x, $"the CDF is NaN or infinite at x = {x:R}. Check the formula, or narrow the support.");

    // Less 1 for a logarithm, which keeps the digits of a far upper tail.
    private double Plain(double raw) => input.IsLog ? ScalarMath.ExpM1(raw - logTop) : raw;

    private bool IsOne(double raw) => Math.Abs(raw - (input.IsLog ? 0 : 1)) < 1e-15;

    private bool IsZero(double raw) => input.IsLog ? raw < logTop - 35 : Math.Abs(raw) < 1e-15;

    private void Follow(List<double> points, List<double> values, int first, int last)
    {
        double highest = double.NegativeInfinity, where = double.NaN;
        (double From, double To, double Rise) worst = default;
        for (int i = 0; i < points.Count; i++)
        {
            double x = points[i], value = Plain(values[i]);
            bool isSpent = i < first ? IsZero(values[first]) : i > last && IsOne(values[last]);
            if (!Axis.IsFinite(value))
            {
                bool isIsolated = (i == 0 || Axis.IsFinite(Plain(values[i - 1]))) && (i + 1 == points.Count || Axis.IsFinite(Plain(values[i + 1])));
                if (!isSpent && !isIsolated && Math.Abs(x) is > 1e-30 and < 1e30 && !(i > last && last > 0 && IsLevel(points[last], values[last])))
                {
                    throw NotFinite(x);
                }
            }
            else if ((i >= first && i <= last) || Math.Abs(x) < (isSpent && span > 0 ? 100 : 1e30))
            {
                double rise = (value - highest + (4e-16 * Math.Abs(value))) / (span > 0 ? span : Math.Abs(highest) + 1e-300);
                worst = rise < worst.Rise ? (where, x, rise) : worst;
                (highest, where) = value > highest ? (value, x) : (highest, where);
            }
        }

        CheckRise(worst.From, worst.To, worst.Rise, input.Tolerance);
    }

    private bool IsLevel(double x, double raw) =>
        Math.Abs(Plain(raw) - Plain(input.At(Axis.Clamp(x * (Math.Abs(x) > 1e30 ? 1e-6 : 0.8), input.Min, input.Max)))) <= 0.02 * input.Tolerance * span;

    private void CheckLevel(double x, double end, double raw)
    {
        if (Math.Abs(end) <= Axis.Farthest || IsZero(raw) || IsOne(raw) || IsLevel(x, raw) || input.At(Axis.Clamp(x + (Math.Sign(end) * Math.Abs(x) / 2), input.Min, input.Max)) == raw)
        {
            return;
        }

        throw (input.IsLog ? raw <= 0 : raw is >= 0 and <= 1)
            ? new TableException(TableFault.OutOfReach, x, $"the tail is too heavy: the CDF is still {raw:R} at x = {x:G3}, where doubles give out. Raise Tolerance, or bound the support.")
            : new TableException(TableFault.BadDensity, x, $"the CDF does not level off: it is {raw:G6} at x = {x:G3}. Give it a bounded support, or check the formula.");
    }
}
