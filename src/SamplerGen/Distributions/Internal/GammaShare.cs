using System.Runtime.CompilerServices;
using SamplerGen.CompilerServices;

namespace SamplerGen.Distributions;

/// <summary>
/// Beta values, as X / (X + Y) for gamma values X and Y. A trial is a <see cref="GammaTrial"/> for each, and fails if
/// either does, so its words are fixed in number. The factors u^(1 / shape) of shapes below 1 can both underflow, so
/// only their ratio is formed, and it lowers the side with the smaller factor.
/// </summary>
internal readonly struct GammaShare : IBlockFill<double>
{
    private readonly GammaTrial first;
    private readonly GammaTrial second;

    // The logarithm of the ratio is (firstWeight · log u − secondWeight · log v) · steepness. The weights are at most 1,
    // so the difference is finite. A steepness that is cut off at the largest double still makes the ratio 0 or ∞.
    private readonly double firstWeight;
    private readonly double secondWeight;
    private readonly double steepness;

    public GammaShare(double a, double b)
    {
        first = new GammaTrial(a);
        second = new GammaTrial(b);
        double least = Math.Min(a, b);
        firstWeight = least / a;
        secondWeight = least / b;
        steepness = Math.Min(1 / least, double.MaxValue);
    }

    public static int Columns => 4;

    private bool IsRaised => first.IsRaised || second.IsRaised;

    public double Sample(Rng rng)
    {
        for (int i = 0; i < BlockFill.TrialLimit; i++)
        {
            double x = first.Run(rng), firstLog = first.IsRaised ? ScalarMath.Log(rng.NextUniform()) * firstWeight : 0;
            double y = second.Run(rng), secondLog = second.IsRaised ? ScalarMath.Log(rng.NextUniform()) * secondWeight : 0;
            if (x > GammaTrial.Rejected && y > GammaTrial.Rejected)
            {
                if (IsRaised)
                {
                    double factor = ScalarMath.Exp(Math.Abs(firstLog - secondLog) * -steepness);
                    (x, y) = firstLog < secondLog ? (x * factor, y) : (x, y * factor);
                }

                return x / (x + y);
            }
        }

        throw NothingAccepted();
    }

    public int FillSome<TLanes>(Rng rng, Block space, Span<double> destination, out int trials)
        where TLanes : struct, ILanes<TLanes>
    {
        Column xs = space[0], ys = space[1], gaps = space[2], factors = space[3];
        int stride = first.Words + second.Words;
        ReadOnlySpan<ulong> words = GammaTrial.Peek(rng, stride, destination.Length, out trials);
        first.Run(words, stride, xs, trials);
        second.Run(words[first.Words..], stride, ys, trials);
        if (IsRaised)
        {
            FindFactors<TLanes>(words, stride, gaps, factors, trials);
        }

        rng.Advance(words.Length);
        int kept = DivideAccepted<TLanes>(xs, ys, gaps, factors, trials);
        Passes<TLanes>.CopyOut(xs, destination[..kept]);
        return kept;
    }

    public SamplingException NothingAccepted() => Faults.NothingAccepted("Beta", $"the engine is stuck");

    [MethodImpl(MethodImplOptions.NoInlining)]
    private void FindFactors<TLanes>(ReadOnlySpan<ulong> words, int stride, Column gaps, Column factors, int count)
        where TLanes : struct, ILanes<TLanes>
    {
        if (first.IsRaised)
        {
            GammaTrial.LogUniforms<TLanes>(words[2..], stride, gaps, count);
        }

        if (second.IsRaised)
        {
            GammaTrial.LogUniforms<TLanes>(words[(stride - 1)..], stride, factors, count);
        }

        for (int i = 0; i < count; i += TLanes.Count)
        {
            TLanes firstLog = first.IsRaised ? TLanes.Load(gaps, i) * TLanes.Splat(firstWeight) : default;
            TLanes secondLog = second.IsRaised ? TLanes.Load(factors, i) * TLanes.Splat(secondWeight) : default;
            TLanes.Store(gaps, i, firstLog - secondLog);
            TLanes.Store(factors, i, TLanes.Abs(firstLog - secondLog) * TLanes.Splat(-steepness));
        }

        BlockMath.Exp<TLanes>(factors, factors, count);
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private unsafe int DivideAccepted<TLanes>(Column xs, Column ys, Column gaps, Column factors, int count)
        where TLanes : struct, ILanes<TLanes>
    {
        TLanes rejected = TLanes.Splat(GammaTrial.Rejected);
        bool isRaised = IsRaised;
        double* next = xs.Start;
        for (int i = 0; i < count; i += TLanes.Count)
        {
            TLanes x = TLanes.Load(xs, i), y = TLanes.Load(ys, i);
            uint accepted = TLanes.MaskBits((x > rejected) & (y > rejected)) & Passes<TLanes>.Used(count - i);
            if (isRaised)
            {
                TLanes factor = TLanes.Load(factors, i), lowersFirst = TLanes.Load(gaps, i) < TLanes.Splat(0);
                x = TLanes.Choose(lowersFirst, x * factor, x);
                y = TLanes.Choose(lowersFirst, y, y * factor);
            }

            next = Passes<TLanes>.Append(next, x / (x + y), accepted);
        }

        return (int)(next - xs.Start);
    }
}
