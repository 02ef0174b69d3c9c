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
        int count;
        if (TFormula.HasProposal)
        {
            count = Math.Min(destination.Length, Block.Capacity);
            for (int i = 0; i < count; i++)
            {
                xs[i] = Variate<T>.ToDouble(proposals[i] = formula.Propose(rng));
                heights[i] = rng.NextUniform() * Top;
            }
        }
        else
        {
            count = Passes<TLanes>.DrawUniformPairs(rng, uniforms, heights, destination.Length, Top);
            formula.InverseCdf<TLanes>(space.From(Arguments, count));
        }

        trials = count;
        (double min, double max) = Variate<T>.LaneRange(ref formula);
        if (!Passes<TLanes>.AllWithin(xs, count, min, max))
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

            count = Truncate<TLanes>(xs, heights, count, min, max);
        }

        int accepted = count == 0 ? 0 : TFormula.HasSqueeze ? KeepWithSqueeze<TLanes>(space, count) : Keep<TLanes>(space, count);
        Passes<TLanes>.CopyOut(space[Proposals], destination[..accepted]);
        return accepted;
    }

    /// <summary>Drops the trials outside the support, where the density must not be called.</summary>
    private static int Truncate<TLanes>(Column xs, Column heights, int count, double min, double max)
        where TLanes : struct, ILanes<TLanes>
    {
        int next = 0;
        for (int i = 0; i < count; i += TLanes.Count)
        {
            TLanes x = TLanes.Load(xs, i), height = TLanes.Load(heights, i);
            uint mask = TLanes.MaskBits((x >= TLanes.Splat(min)) & (x <= TLanes.Splat(max))) & Passes<TLanes>.Used(count - i);
            TLanes.Store(xs, next, TLanes.Compress(x, mask));
            TLanes.Store(heights, next, TLanes.Compress(height, mask));
            next += (int)uint.PopCount(mask);
        }

        return next;
    }

    private int Keep<TLanes>(Block space, int count)
        where TLanes : struct, ILanes<TLanes>
    {
        Block block = space.From(Arguments + 1, count);
        Column xs = block[0], levels = block[1];
        formula.Ratio<TLanes>(block);
        ToLevels<TLanes>(levels, count);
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
        formula.SqueezeRatio<TLanes>(block);
        ToLevels<TLanes>(results, count);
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

        formula.Ratio<TLanes>(block.From(0, open));
        ToLevels<TLanes>(results, open);
        for (int i = 0; i < open; i++)
        {
            double level = results[i];
            ref double floor = ref levels[places[i]];
            floor = level >= 0 && level <= limit && floor <= level * Slack ? level : Examine(this, Variate<T>.FromDouble(xs[i]));
        }

        return Passes<TLanes>.KeepWhereLess(all, heights, levels, all, count);
    }

    private readonly void ToLevels<TLanes>(Column ratios, int count)
        where TLanes : struct, ILanes<TLanes>
    {
        if (TFormula.IsLog)
        {
            Passes<TLanes>.Affine(ratios, 1, -bound, ratios, count);
            BlockMath.Exp<TLanes>(ratios, ratios, count);
        }
    }
}
