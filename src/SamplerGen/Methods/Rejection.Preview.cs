using System.Runtime.CompilerServices;

namespace SamplerGen.CompilerServices;

// Trials that are run before they are asked for. Formulas that look ahead are safe to evaluate outside their support.
public partial struct Rejection<TFormula, T>
{
    static bool IPreview<T>.LooksAhead => TFormula.LooksAhead;

    static Type IPreview<T>.Formula => typeof(TFormula);

    static int IPreview<T>.WordsPerTrial => 2;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    long IPreview<T>.Record(ref LastParameters last) => formula.Record(ref last);

    Column IPreview<T>.Preview<TLanes>(Rng rng, Block space, out ulong accepted, out ulong decided)
    {
        int count = space.Count;
        Block block = space.From(Arguments + 1, count);
        Column heights = space[Heights], floors = space[Floors], xs = block[0], levels = block[1];
        Passes<TLanes>.DrawUniformPairs(rng, space[Arguments], heights, count, Top);
        (double min, double max) = Variate<T>.LaneRange(ref formula);
        ulong inside = Propose<TLanes>(space.From(Arguments, count), min, max) ? ulong.MaxValue : Passes<TLanes>.Within(xs, count, min, max);
        if (TFormula.HasSqueeze)
        {
            SqueezeLevels<TLanes>(block);
            Passes<TLanes>.Affine(levels, 1, 0, floors, count);
        }

        formula.BeginRatio<TLanes>(block);
        FinishLevels<TLanes>(block);

        ulong usual = Passes<TLanes>.Within(levels, count, 0, Top * Slack);
        accepted = inside & Passes<TLanes>.Less(heights, levels, count);
        if (TFormula.HasSqueeze)
        {
            // Rounding may lift a squeeze over the density; a trial that falls between them is the scalar form's.
            Passes<TLanes>.Affine(levels, Slack, 0, levels, count);
            usual &= Passes<TLanes>.Within(floors, count, double.NegativeInfinity, Top * Slack) & ~Passes<TLanes>.Less(levels, floors, count);
            usual &= accepted | ~Passes<TLanes>.Less(heights, floors, count);
        }

        decided = inside & usual;
        if (~inside << (Lookahead.Trials - count) != 0)
        {
            decided |= ~inside & Passes<TLanes>.Within(xs, count, -Variate<T>.LaneLimit, Variate<T>.LaneLimit);
        }

        return xs;
    }
}
