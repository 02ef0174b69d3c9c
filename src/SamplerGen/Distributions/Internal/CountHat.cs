using System.Runtime.CompilerServices;
using SamplerGen.CompilerServices;

namespace SamplerGen.Distributions;

/// <summary>
/// The hat of Hörmann's transformed rejection (1993): a uniform u about 0 gives the point (2a / (½ − |u|) + b) u from the
/// mean. The shape is that of his BTRS as p → 0. The area is set so that one hat, set by mean and variance,
/// serves the Poisson, binomial and hypergeometric laws, of which the first is the most skewed. CountHatTests checks both.
/// </summary>
internal readonly struct CountHat
{
    /// <summary>The hat holds from this variance on.</summary>
    public const double LeastVariance = 20;

    // The squeeze holds where ½ − |u| is at least this.
    private const double SqueezeEdge = 0.07;

    // No mass is left this far from the mean, and a point within it converts to an integer in the same way everywhere.
    private const double Reach = 1L << 50;

    private readonly double a;
    private readonly double b;
    private readonly double shift;
    private readonly double area;
    private readonly double squeeze;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public CountHat(CountMean mean, double variance)
    {
        Center = mean.Whole;
        shift = mean.Fraction + 0.5;
        b = 1.15 + (2.53 * Math.Sqrt(variance));
        a = (0.0248 * b) - 0.0873;
        double inverse = 1 / b;
        area = 1.13 + (1.6 * inverse);
        squeeze = 0.92 - (4.2 * inverse);
    }

    /// <summary>The integer that offsets are counted from.</summary>
    public long Center { get; }

    /// <summary>About 2.5 standard deviations.</summary>
    public double Width => b;

    /// <summary>Turns two uniforms into an offset, which is accepted if its mass reaches the height. Under the squeeze the height is 0.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public long Propose(double first, double second, out double height)
    {
        double u = first - 0.5, edge = 0.5 - Math.Abs(u), x = (((2 * a / edge) + b) * u) + shift;
        height = edge >= SqueezeEdge && second <= squeeze ? 0 : second * area * (edge * edge) / (a + (b * (edge * edge)));
        return (long)Math.Floor(Math.Abs(x) < Reach ? x : -Reach);
    }

    /// <summary>The same for columns of uniforms, which become the offsets, as 64-bit integers, and the heights.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public void Propose<TLanes>(Column first, Column second, int count)
        where TLanes : struct, ILanes<TLanes>
    {
        TLanes half = TLanes.Splat(0.5), tails = TLanes.Splat(a), body = TLanes.Splat(b), reach = TLanes.Splat(Reach), lowBits = TLanes.Splat(3L << 51);
        TLanes shifts = TLanes.Splat(shift), areas = TLanes.Splat(area), squeezes = TLanes.Splat(squeeze);
        for (int i = 0; i < count; i += TLanes.Count)
        {
            TLanes u = TLanes.Load(first, i) - half, v = TLanes.Load(second, i), edge = half - TLanes.Abs(u), square = edge * edge;
            TLanes x = ((((tails + tails) / edge) + body) * u) + shifts;
            TLanes isOpen = (edge < TLanes.Splat(SqueezeEdge)) | (v > squeezes);
            TLanes.Store(first, i, TLanes.SubtractBits(TLanes.Floor(TLanes.Choose(TLanes.Abs(x) < reach, x, -reach)) + lowBits, lowBits));
            TLanes.Store(second, i, isOpen & (v * areas * square / (tails + (body * square))));
        }
    }
}
