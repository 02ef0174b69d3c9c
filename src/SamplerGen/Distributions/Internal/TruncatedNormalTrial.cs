using System.Runtime.CompilerServices;
using SamplerGen.CompilerServices;

namespace SamplerGen.Distributions;

/// <summary>
/// The trial for a truncated normal value, origin + factor · v, with the three proposals for v of Robert (1995). At
/// least 47% are accepted. Distances are measured from the peak, the point of the range nearest the mean, so that a
/// far tail or a narrow range loses no digits.
/// </summary>
internal readonly struct TruncatedNormalTrial : ITrial
{
    // The density is below e^−45 of its peak after this many standard deviations, or mean lives of the exponential.
    private const double BellEnd = 9.5, DecayEnd = 45;

    private readonly Proposal proposal;
    private readonly double lower, upper, stddev, peak, origin, factor;

    // The range of v.
    private readonly double least, most;

    // At y = start + slope · v standard deviations from the peak, the density falls by exp(−y (tilt + y / 2)).
    private readonly double start, slope, tilt;

    public TruncatedNormalTrial(double mean, double stddev, double lower, double upper)
    {
        (this.lower, this.upper, this.stddev) = (lower, upper, stddev);
        origin = peak = Math.Clamp(mean, lower, upper);
        most = 1;
        double distance = NormalCurve.Distance(mean, peak, stddev), width = NormalCurve.Distance(lower, upper, stddev);
        if (!double.IsFinite(distance))
        {
            return;
        }

        tilt = distance;
        if (distance == 0 && width >= 2)
        {
            (proposal, factor, slope) = (Proposal.Normal, stddev, 1);
            (least, most) = (NormalCurve.Distance(mean, lower, stddev), NormalCurve.Distance(mean, upper, stddev));
        }
        else if (distance == 0 || width * (Math.Abs(distance) + (width / 2)) < 1)
        {
            (origin, factor, start, slope) = (lower, upper - lower, NormalCurve.Distance(peak, lower, stddev), width);
        }
        else
        {
            double rate = Math.Abs(distance / 2) + ScalarMath.Hypot(distance / 2, 1), signed = Math.CopySign(rate, distance);
            (proposal, factor, slope, most) = (Proposal.Exponential, stddev / signed, 1 / signed, rate * width);
        }
    }

    private enum Proposal
    {
        Uniform,
        Normal,
        Exponential,
    }

    public static string Name => nameof(TruncatedNormal);

    public static int Columns => 3;

    public int Words => 2;

    /// <summary>Whether every value is the same.</summary>
    public bool IsPoint => factor == 0;

    /// <summary>No value is greater in magnitude. It is not finite if a value could overflow.</summary>
    public double Reach => Math.Max(Math.Abs(origin + (factor * From)), Math.Abs(origin + (factor * To)));

    public double Mean => IsPoint ? origin : Math.Clamp(origin + (factor * Integrate().Mean), lower, upper);

    public double Variance => IsPoint ? 0 : factor * Integrate().Variance * factor;

    /// <summary>The logarithm of the integral of exp(<see cref="LogShape"/>).</summary>
    public double LogMass => ScalarMath.Log(Math.Abs(factor)) + ScalarMath.Log(Integrate().Mass);

    private double From => Math.Max(least, -BellEnd);

    private double To => proposal == Proposal.Uniform ? most : Math.Min(most, Math.Min(DecayEnd, BellEnd / Math.Abs(slope)));

    /// <summary>The log density within the range, less that at the peak.</summary>
    public double LogShape(double x) => Fall(NormalCurve.Distance(peak, x, stddev), tilt);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double Run(Rng rng)
    {
        double v;
        if (proposal == Proposal.Normal)
        {
            v = TrialWords.Normal(rng);
        }
        else
        {
            v = proposal == Proposal.Uniform ? rng.NextUniform() : -ScalarMath.Log(rng.NextUniform());
            (double first, double lean) = Acceptance();
            if (rng.NextUniform() >= ScalarMath.Exp(Fall(first + (slope * v), lean)))
            {
                return double.NaN;
            }
        }

        // The range is tested before rounding, and the bounds only undo rounding.
        double x = origin + (factor * v);
        return !(v >= least && v <= most) ? double.NaN : x < lower ? lower : x > upper ? upper : x;
    }

    [MethodImpl(Passes.Pass)]
    public void Run<V>(TrialWords words, Block space)
        where V : struct, ILanes<V>
    {
        Column values = space[0];
        int count = words.Count;
        if (proposal == Proposal.Normal)
        {
            words.Normals(0, values);
        }
        else
        {
            ProposeAndTest<V>(words, values, space[1], space[2]);
        }

        V low = V.Splat(lower), high = V.Splat(upper);
        for (int i = 0; i < count; i += V.Count)
        {
            V v = V.Load(values, i), x = V.Splat(origin) + (V.Splat(factor) * v);
            V.Store(values, i, V.Choose(x < low, low, V.Choose(x > high, high, x)) | (v < V.Splat(least)) | (v > V.Splat(most)));
        }
    }

    private static double Fall(double y, double lean) => -y * (lean + (0.5 * y));

    // The start and tilt of the density over the proposal. The best exponential takes up the tilt, and touches at v = 1.
    private (double First, double Lean) Acceptance() => proposal == Proposal.Uniform ? (start, tilt) : (-slope, 0);

    private Moments Integrate() => Moments.Of(static (line, v) => Fall(line.start + (line.slope * v), line.tilt), (start, slope, tilt), From, To);

    [MethodImpl(Passes.Pass)]
    private void ProposeAndTest<V>(TrialWords words, Column values, Column heights, Column levels)
        where V : struct, ILanes<V>
    {
        int count = words.Count;
        words.Uniform(0, values);
        words.Uniform(1, heights);
        if (proposal == Proposal.Exponential)
        {
            BlockMath.Log<V>(values, values, count);
            Passes<V>.Affine(values, -1, 0, values, count);
        }

        (double first, double lean) = Acceptance();
        for (int i = 0; i < count; i += V.Count)
        {
            V y = V.Splat(first) + (V.Splat(slope) * V.Load(values, i));
            V.Store(levels, i, -y * (V.Splat(lean) + (V.Splat(0.5) * y)));
        }

        BlockMath.Exp<V>(levels, levels, count);
        for (int i = 0; i < count; i += V.Count)
        {
            V.Store(values, i, V.Load(values, i) | (V.Load(heights, i) >= V.Load(levels, i)));
        }
    }
}
