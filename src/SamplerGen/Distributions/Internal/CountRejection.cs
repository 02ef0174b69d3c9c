using System.Runtime.CompilerServices;
using SamplerGen.CompilerServices;

namespace SamplerGen.Distributions;

/// <summary>Rejection under a <see cref="CountHat"/>: two words a trial. A fill remembers on the stack the masses that it has computed.</summary>
internal readonly unsafe struct CountRejection<TLaw> : IBlockFill<long>
    where TLaw : struct, ICountLaw
{
    private const int MostRemembered = 2048;

    private readonly TLaw law;
    private readonly CountHat hat;

    // The masses about the center, and 0 for those not yet known.
    private readonly double* masses;
    private readonly int remembered;

    private CountRejection(in TLaw law, in CountHat hat, double* masses, int remembered)
    {
        this.law = law;
        this.hat = hat;
        this.masses = masses;
        this.remembered = remembered;
    }

    public static int Columns => 2;

    public static long Sample(in TLaw law, in CountHat hat, Rng rng)
    {
        for (int trial = 0; trial < BlockFill.TrialLimit; trial++)
        {
            // A sum past the greatest long wraps to a negative count, which has no mass.
            long k = hat.Center + hat.Propose(rng.NextUniform(), rng.NextUniform(), out double height);
            if (height == 0 || height <= law.Mass(k).Value)
            {
                return k;
            }
        }

        throw Stuck();
    }

    public static void Fill(in TLaw law, in CountHat hat, Rng rng, Span<long> destination)
    {
        // Remembering pays only where values repeat.
        int remembered = hat.Width < Math.Min(destination.Length, MostRemembered / 2) ? Math.Min(16 * (int)hat.Width, MostRemembered) : 0;
        double* masses = stackalloc double[remembered];
        new Span<double>(masses, remembered).Clear();
        BlockFill.Run(new CountRejection<TLaw>(law, hat, masses, remembered), rng, destination);
    }

    public long Sample(Rng rng) => Sample(law, hat, rng);

    public int FillSome<TLanes>(Rng rng, Block space, Span<long> destination, out int trials)
        where TLanes : struct, ILanes<TLanes>
    {
        Column offsets = space[0], heights = space[1];
        trials = Passes<TLanes>.DrawUniformPairs(rng, offsets, heights, destination.Length);
        hat.Propose<TLanes>(offsets, heights, trials);
        int* open = stackalloc int[Block.Capacity];
        double* bounds = stackalloc double[Block.Capacity];
        int unknown = Recall((long*)offsets.Start, heights, bounds, open, trials);
        foreach (int i in new ReadOnlySpan<int>(open, unknown))
        {
            bounds[i] = MassAt(((long*)offsets.Start)[i]);
        }

        return Keep((long*)offsets.Start, heights, bounds, destination[..trials]);
    }

    public SamplingException NothingAccepted() => Stuck();

    private static SamplingException Stuck() => Faults.NothingAccepted(TLaw.Name, $"the engine is stuck");

    // Looks up each trial's mass, and lists the trials that need one and have none.
    [MethodImpl(MethodImplOptions.NoInlining)]
    private int Recall(long* offsets, Column heights, double* bounds, int* open, int count)
    {
        long* known = (long*)masses;
        long size = remembered, half = size / 2;
        int unknown = 0;
        for (int i = 0; i < count; i++)
        {
            long place = offsets[i] + half, bits = (ulong)place < (ulong)size ? known[place] : 0;
            ((long*)bounds)[i] = bits;
            open[unknown] = i;

            // As integers, neither is negative: the sign is set when the mass is 0 and the height is not.
            unknown += (int)(((bits - 1) & -((long*)heights.Start)[i]) >>> 63);
        }

        return unknown;
    }

    private double MassAt(long offset)
    {
        long place = offset + (remembered / 2);
        if ((ulong)place >= (ulong)remembered)
        {
            return law.Mass(hat.Center + offset).Value;
        }

        // No height lies between 0 and this floor, which marks a mass of 0 as known.
        return masses[place] > 0 ? masses[place] : masses[place] = Math.Max(law.Mass(hat.Center + offset).Value, 1e-300);
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private int Keep(long* offsets, Column heights, double* bounds, Span<long> destination)
    {
        long center = hat.Center;
        int kept = 0;
        for (int i = 0; i < destination.Length; i++)
        {
            destination[kept] = center + offsets[i];
            kept += Unsafe.BitCast<bool, byte>(heights[i] <= bounds[i]);
        }

        return kept;
    }
}
