using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace SamplerGen.CompilerServices;

public partial struct Rejection<TFormula, T>
{
    // The sampler's own columns come first; the formula's follow from Arguments on.
    private const int Heights = 0, Proposals = 1, Places = 2, Floors = 3, Arguments = 4;

    static int IBlockFill<T>.Columns => TFormula.Columns == 0 ? 0 : Arguments + TFormula.Columns + 1;

    unsafe int IBlockFill<T>.FillSome<TLanes>(Rng rng, Block space, Span<T> destination, out int trials)
    {
        // The inverse CDF writes x to the column after its argument, which is where the ratio reads it.
        Column heights = space[Heights], uniforms = space[Arguments], xs = space[Arguments + 1];
        var proposals = (T*)space[Proposals].Start;
        (double min, double max) = Variate<T>.LaneRange(ref formula);
        int count;
        bool isInside;
        if (TFormula.HasProposal)
        {
            count = Math.Min(destination.Length, Block.Capacity);
            for (int i = 0; i < count; i++)
            {
                xs[i] = Variate<T>.ToDouble(proposals[i] = formula.Propose(rng));
                heights[i] = rng.NextUniform() * Top;
            }

            isInside = Passes<TLanes>.AllWithin(xs, count, min, max);
        }
        else
        {
            count = Passes<TLanes>.DrawUniformPairs(rng, uniforms, heights, destination.Length, Top);
            isInside = Propose<TLanes>(space.From(Arguments, count), min, max);
        }

        trials = count;
        if (!isInside)
        {
            if (!Passes<TLanes>.AllWithin(xs, count, -Variate<T>.LaneLimit, Variate<T>.LaneLimit))
            {
                int written = 0;
                for (int i = 0; i < count; i++)
                {
                    T x = TFormula.HasProposal ? proposals[i] : formula.InverseCdf(uniforms[i]);
                    if (Accepts(x, heights[i]))
                    {
                        destination[written++] = x;
                    }
                }

                return written;
            }

            count = Passes<TLanes>.Truncate(xs, heights, count, min, max);
        }

        if (count == 0)
        {
            return 0;
        }

        int accepted;
        if (TFormula.HasSqueeze)
        {
            accepted = KeepWithSqueeze<TLanes>(space, count);
        }
        else
        {
            Block block = space.From(Arguments + 1, count);
            formula.BeginRatio<TLanes>(block);

            // The pass writes whole vectors, so it goes straight to the caller's span only where that has room to spare.
            bool isDirect = !Variate<T>.IsInteger && destination.Length - count >= TLanes.Count;
            ref double kept = ref isDirect ? ref Unsafe.As<T, double>(ref MemoryMarshal.GetReference(destination)) : ref space[Proposals][0];
            if (TFormula.IsLog || !TryKeep<TLanes>(block, heights, ref kept, out accepted))
            {
                accepted = Keep<TLanes>(space, count);
            }
            else if (isDirect)
            {
                return accepted;
            }
        }

        Passes<TLanes>.CopyOut(space[Proposals], destination[..accepted]);
        return accepted;
    }

    /// <summary>Applies the inverse CDF, and says whether every value lies in a closed range.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool Propose<TLanes>(Block block, double min, double max)
        where TLanes : struct, ILanes<TLanes>
    {
        formula.BeginInverseCdf<TLanes>(block);
        return InversePasses<TFormula, T, TLanes>.Finish(ref formula, block, min, max);
    }

    /// <summary>The ratio's last pass, fused with the test. False if a ratio may be unusual.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    private bool TryKeep<TLanes>(Block block, Column heights, ref double kept, out int count)
        where TLanes : struct, ILanes<TLanes>
    {
        TLanes limit = TLanes.Splat(Top * Slack);
        nuint next = 0;
        uint unusual = 0, used = Passes<TLanes>.Used(TLanes.Count);
        for (int i = 0; i < block.Count; i += TLanes.Count)
        {
            if (block.Count - i < TLanes.Count)
            {
                used = Passes<TLanes>.Used(block.Count - i);
            }

            TLanes x = TLanes.Load(block[0], i), level = formula.Ratio(x, block, i);
            uint accepted = TLanes.LessBits(TLanes.Load(heights, i), level) & used;
            unusual |= ~TLanes.WithinBits(level, TLanes.Splat(0), limit) & used;
            TLanes.Write(ref Unsafe.Add(ref kept, next), TLanes.Compress(x, accepted));
            next += uint.PopCount(accepted);
        }

        count = (int)next;
        return unusual == 0;
    }

    /// <summary>Finishes the ratios that were begun, and looks at each unusual one.</summary>
    private int Keep<TLanes>(Block space, int count)
        where TLanes : struct, ILanes<TLanes>
    {
        Block block = space.From(Arguments + 1, count);
        Column xs = block[0], levels = block[1];
        FinishLevels<TLanes>(block);
        if (!Passes<TLanes>.AllWithin(levels, count, 0, Top * Slack))
        {
            for (int i = 0; i < count; i++)
            {
                if (!(levels[i] >= 0 && levels[i] <= Top * Slack))
                {
                    levels[i] = Examine(this, Variate<T>.FromDouble(xs[i]));
                }
            }
        }

        return Passes<TLanes>.KeepWhereLess(xs, space[Heights], levels, space[Proposals], count);
    }

    /// <summary>Evaluates the density only for the trials that the squeeze leaves open.</summary>
    private unsafe int KeepWithSqueeze<TLanes>(Block space, int count)
        where TLanes : struct, ILanes<TLanes>
    {
        Block block = space.From(Arguments + 1, count);
        Column xs = block[0], results = block[1], heights = space[Heights], all = space[Proposals], levels = space[Floors];
        var places = (int*)space[Places].Start;
        SqueezeLevels<TLanes>(block);
        double limit = Top * Slack;
        int open = 0;
        for (int i = 0; i < count; i += TLanes.Count)
        {
            TLanes floor = TLanes.Load(results, i), height = TLanes.Load(heights, i);
            TLanes.Store(levels, i, floor);
            TLanes.Store(all, i, TLanes.Load(xs, i));
            uint settled = TLanes.MaskBits((height < floor) & (height >= TLanes.Splat(Top * Audited)) & (floor <= TLanes.Splat(limit)));
            uint mask = ~settled & Passes<TLanes>.Used(count - i);
            for (; mask != 0; mask &= mask - 1)
            {
                places[open] = i + (int)uint.TrailingZeroCount(mask);
                xs[open] = all[places[open]];
                open++;
            }
        }

        formula.BeginRatio<TLanes>(block.From(0, open));
        FinishLevels<TLanes>(block.From(0, open));
        for (int i = 0; i < open; i++)
        {
            double level = results[i];
            ref double floor = ref levels[places[i]];
            floor = level >= 0 && level <= limit && floor <= level * Slack ? level : Examine(this, Variate<T>.FromDouble(xs[i]));
        }

        return Passes<TLanes>.KeepWhereLess(all, heights, levels, all, count);
    }

    /// <summary>The ratio's last pass, which leaves the levels in the second column.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    private void FinishLevels<TLanes>(Block block)
        where TLanes : struct, ILanes<TLanes>
    {
        TLanes logBound = TLanes.Splat(bound);
        for (int i = 0; i < block.Count; i += TLanes.Count)
        {
            TLanes ratio = formula.Ratio(TLanes.Load(block[0], i), block, i);
            TLanes.Store(block[1], i, TFormula.IsLog ? ratio - logBound : ratio);
        }

        if (TFormula.IsLog)
        {
            BlockMath.Exp<TLanes>(block[1], block[1], block.Count);
        }
    }

    private void SqueezeLevels<TLanes>(Block block)
        where TLanes : struct, ILanes<TLanes>
    {
        formula.SqueezeRatio<TLanes>(block);
        if (TFormula.IsLog)
        {
            Passes<TLanes>.Affine(block[1], 1, -bound, block[1], block.Count);
            BlockMath.Exp<TLanes>(block[1], block[1], block.Count);
        }
    }
}
