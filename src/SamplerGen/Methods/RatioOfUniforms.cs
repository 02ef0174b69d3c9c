using System.ComponentModel;
using System.Runtime.CompilerServices;
using static SamplerGen.CompilerServices.RatioLayout;

namespace SamplerGen.CompilerServices;

/// <summary>
/// The ratio of uniforms (Kinderman and Monahan, 1977). A trial draws u, then v, and keeps x = shift + v / u when
/// u is below the height √density(x) / UMax.
/// </summary>
/// <typeparam name="TFormula">The generated formula.</typeparam>
/// <typeparam name="T">The type of the values, which is <see cref="double"/>.</typeparam>
[EditorBrowsable(EditorBrowsableState.Never)]
public struct RatioOfUniforms<TFormula, T>(Table<TFormula, T> table) : IPreview<T>, ITableMethod
    where TFormula : struct, ITableFormula<T>
    where T : unmanaged
{
    // The sampler's own column comes first; the formula's follow.
    private const int Arguments = 1;

    private Table<TFormula, T> table = table;

    static int IBlockFill<T>.Columns => TFormula.Columns == 0 ? 0 : Arguments + TFormula.Columns;

    static bool IPreview<T>.LooksAhead => TFormula.LooksAhead;

    static Type IPreview<T>.Formula => typeof(TFormula);

    static int IPreview<T>.WordsPerTrial => 2;

    /// <summary>Draws one value.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public T Sample(Rng rng) => Lookahead.Sample<RatioOfUniforms<TFormula, T>, T>(ref this, rng);

    /// <summary>Fills a span with the values that as many calls of <see cref="Sample"/> would give.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Fill(Rng rng, Span<T> destination) => Lookahead.Fill(ref this, rng, destination);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    T IBlockFill<T>.Sample(Rng rng)
    {
        for (int trial = 0; trial < BlockFill.TrialLimit; trial++)
        {
            double u = rng.NextUniform();
            double x = Box(Shift) + ((Box(Low) + (Box(Width) * rng.NextUniform())) / u);
            T value = Variate<T>.FromDouble(x);
            if (Variate<T>.IsInSupport(ref table.Formula, value))
            {
                double height = Height(table.Formula.Density(value));
                if (u < (IsInBox(x, height, 1) ? height : Examine(this, x)))
                {
                    return value;
                }
            }
        }

        throw NothingAccepted();
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    long IPreview<T>.Record(ref LastParameters last) => table.Formula.Record(ref last);

    static ulong[] ITableMethod.Build(TableInput input) => RatioBox.Build(input);

    int IBlockFill<T>.FillSome<TLanes>(Rng rng, Block space, Span<T> destination, out int trials)
    {
        Column us = space[0], xs = space[Arguments], heights = space[Arguments + 1];
        trials = Passes<TLanes>.DrawUniformPairs(rng, us, xs, destination.Length);
        (double min, double max) = Variate<T>.LaneRange(ref table.Formula);
        int count = Propose<TLanes>(us, xs, trials, min, max) ? trials : Passes<TLanes>.Truncate(xs, us, trials, min, max);
        if (count == 0)
        {
            return 0;
        }

        if (!TryHeights<TLanes>(space.From(Arguments, count)))
        {
            for (int i = 0; i < count; i++)
            {
                heights[i] = IsInBox(xs[i], heights[i], 1) ? heights[i] : Examine(this, xs[i]);
            }
        }

        int accepted = Passes<TLanes>.KeepWhereLess(xs, us, heights, us, count);
        Passes<TLanes>.CopyOut(us, destination[..accepted]);
        return accepted;
    }

    Column IPreview<T>.Preview<TLanes>(Rng rng, Block space, out ulong accepted, out ulong decided)
    {
        int count = space.Count;
        Column us = space[0], xs = space[Arguments], heights = space[Arguments + 1];
        Passes<TLanes>.DrawUniformPairs(rng, us, xs, count);
        (double min, double max) = Variate<T>.LaneRange(ref table.Formula);
        ulong inside = Propose<TLanes>(us, xs, count, min, max) ? ulong.MaxValue : Passes<TLanes>.Within(xs, count, min, max);
        decided = ulong.MaxValue;
        if (!TryHeights<TLanes>(space.From(Arguments, count)))
        {
            for (int i = 0; i < count; i++)
            {
                decided &= ~(inside & (IsInBox(xs[i], heights[i], 1) ? 0 : 1UL << i));
            }
        }

        accepted = inside & Passes<TLanes>.Less(us, heights, count);
        return xs;
    }

    readonly SamplingException IBlockFill<T>.NothingAccepted() => NothingAccepted();

    private static SamplingException NothingAccepted() =>
        Faults.NothingAccepted(TFormula.Name, $"the random source may be stuck, or the box may be far larger than the density needs");

    /// <summary>Looks again at a point whose height was unusual: throws, or gives the height. The sampler comes by value, so that the hot loop can keep it in registers.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    private static double Examine(RatioOfUniforms<TFormula, T> sampler, double x)
    {
        double density = sampler.DensityAt(x), height = sampler.Height(density);

        // A large logarithm carries a large rounding error.
        if (sampler.IsInBox(x, height, 1 + 1e-9 + (TFormula.IsLog ? Math.Abs(sampler.Box(Scale)) * 1e-14 : 0)))
        {
            return height;
        }

        if (!TFormula.IsLog && density < Binary64.SmallestNormal)
        {
            return density >= 0 || sampler.Height(-density) <= Math.Sqrt(Noise) ? 0 : throw Faults.BadDensity(TFormula.Name, "density", x, density);
        }

        if (!double.IsFinite(density) && (x < sampler.Box(MassFrom) || x > sampler.Box(MassTo)))
        {
            return 0;
        }

        if (double.IsNaN(density))
        {
            bool isAlone = !double.IsNaN(sampler.DensityAt(Math.BitDecrement(x)) + sampler.DensityAt(Math.BitIncrement(x)));
            return isAlone ? 0 : throw Faults.BadDensity(TFormula.Name, "density", x, density);
        }

        throw Faults.Create(
            TFormula.Name,
            $"the {(TFormula.IsLog ? "log " : "")}density is {density} at x = {x}, which lies outside the ratio-of-uniforms box, so the values would be biased. The search for the box missed this peak, or the density has changed. Give UMax, VMin and VMax that hold it.");
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private readonly double Box(int word) => BitConverter.UInt64BitsToDouble(table.Words[word]);

    private double DensityAt(double x) =>
        Variate<T>.IsInSupport(ref table.Formula, Variate<T>.FromDouble(x)) ? table.Formula.Density(Variate<T>.FromDouble(x)) : 0;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private readonly double Height(double density) => TFormula.IsLog ? ScalarMath.Exp((density * 0.5) + Box(Scale)) : Scalars.Sqrt(density) * Box(Scale);

    /// <summary>Whether the region's furthest point on the ray of x is in the box. False for NaN.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private readonly bool IsInBox(double x, double height, double slack)
    {
        double v = (x - Box(Shift)) * height;
        return height <= slack && v >= Box(Low) * slack && v <= Box(High) * slack;
    }

    /// <summary>Turns the second uniforms into x, and says whether all are sure to lie in a closed range.</summary>
    private readonly bool Propose<V>(Column us, Column xs, int count, double from, double to)
        where V : struct, ILanes<V>
    {
        V min = V.Splat(from), max = V.Splat(to), shift = V.Splat(Box(Shift)), low = V.Splat(Box(Low)), width = V.Splat(Box(Width));
        V inside = V.SplatBits(ulong.MaxValue);
        for (int i = 0; i < count; i += V.Count)
        {
            V x = shift + ((low + (width * V.Load(xs, i))) / V.Load(us, i));
            V.Store(xs, i, x);
            inside = V.AndWithin(inside, x, min, max);
        }

        return VectorMath.All(inside);
    }

    /// <summary>Writes the height at each x of the first column to the second, and says whether all are in the box.</summary>
    private bool TryHeights<V>(Block block)
        where V : struct, ILanes<V>
    {
        Column xs = block[0], heights = block[1];
        int count = block.Count;
        table.Formula.Density<V>(block);
        if (TFormula.IsLog)
        {
            Passes<V>.Affine(heights, 0.5, Box(Scale), heights, count);
            BlockMath.Exp<V>(heights, heights, count);
        }

        V shift = V.Splat(Box(Shift)), low = V.Splat(Box(Low)), high = V.Splat(Box(High)), scale = V.Splat(Box(Scale));
        uint outside = 0;
        for (int i = 0; i < count; i += V.Count)
        {
            V height = TFormula.IsLog ? V.Load(heights, i) : V.Sqrt(V.Load(heights, i)) * scale;
            V v = (V.Load(xs, i) - shift) * height;
            V.Store(heights, i, height);
            outside |= (~V.WithinBits(v, low, high) | V.LessBits(V.Splat(1), height)) & Passes<V>.Used(count - i);
        }

        return outside == 0;
    }
}
