namespace SamplerGen.CompilerServices;

// What the probes and the intervals say of each gap.
internal sealed partial class MassSurvey
{
    // The log of the largest share of the hat that one gap may hold. Light gaps make a tight hat.
    private const double Heavy = -8 * Ln2;

    // A run of fewer zero probes than this may be the holes of a lattice, and not the end of the mass.
    private const int LongestHole = 256;

    /// <summary>For each gap, the highest of the nearest few probes with mass on either side.</summary>
    public double[] Seen()
    {
        var seen = new double[Probes.Count];
        seen[seen.Length - 1] = double.NegativeInfinity;
        Sweep(0, 1);
        Sweep(Probes.Count - 1, -1);
        return seen;

        void Sweep(int start, int step)
        {
            const double None = double.NegativeInfinity;
            (double a, double b, double c, double d, int zeros) = (None, None, None, None, 0);
            for (int i = start; i + step >= 0 && i + step < seen.Length; i += step)
            {
                double level = Probes[i].Level;
                zeros = level > None ? 0 : zeros + 1;
                (a, b, c, d) = zeros == 0 ? (level, a, b, c) : zeros < LongestHole ? (a, b, c, d) : (None, None, None, None);
                double top = Math.Max(Math.Max(a, b), Math.Max(c, d));
                seen[step > 0 ? i : i - 1] = step > 0 ? top : Math.Max(top, seen[i - 1]);
            }
        }
    }

    /// <summary>The log of the share of the mass that a gap would hold at this level.</summary>
    public double Share(int i, double level) => double.IsNegativeInfinity(level) ? level : level - Total + ScalarMath.Log(Gap(i));

    /// <summary>What all the gaps would weigh at these levels, against the mass.</summary>
    public double Hat(Func<int, double> level)
    {
        double sum = 0;
        for (int i = 0; i < Probes.Count; i++)
        {
            sum += Gap(i) > 0 && level(i) - Total > 2 * Negligible ? Gap(i) * ScalarMath.Exp(level(i) - Total) : 0;
        }

        return sum;
    }

    /// <summary>Whether a gap lies between zeros, with a proved bound so modest that it may well be reached.</summary>
    public bool MayHideLattice(int i, double peak) =>
        Probes[i].Proved <= peak + Ln2 && double.IsNegativeInfinity(Highest(i, i + 1));

    private double HatLevel(int i, double seen, double peak) => MayHideLattice(i, peak) ? Probes[i].Proved : Math.Min(seen, Probes[i].Proved);

    // Probes miss most of the mass of a sparse lattice. Points spread under the hat, in a golden-ratio sequence, weigh it.
    private void WeighLattice()
    {
        const int Points = 1 << 16;
        double[] seen = Seen();
        double peak = Highest(0, Probes.Count - 1);
        double Level(int i) => HatLevel(i, seen[i], peak);
        double hat = Hat(Level), due = 0, sum = 0, place = 0;
        if (!(hat > 64 && hat < double.PositiveInfinity))
        {
            return;
        }

        for (int i = 0; i + 1 < Probes.Count; i++)
        {
            for (due += Gap(i) > 0 ? ScalarMath.Exp(Share(i, Level(i))) / hat * Points : 0; due >= 1; due--)
            {
                place = (place + 0.6180339887498949) % 1;
                long k = Probes[i].K + 1 + (long)Math.Min((ulong)(place * Gap(i)), Gap(i) - 1);
                sum += Math.Min(ScalarMath.Exp(MassProbe.At(input, k).Level - Level(i)), 1);
            }
        }

        Total += ScalarMath.Log(Math.Max(1, hat * sum / Points));
    }

    private bool NeedsSplit(int i, double seen, double heavy)
    {
        MassProbe left = Probes[i], right = Probes[i + 1];

        // Past 2^53, probes this close would be the same double.
        if (!(left.IsExact && right.IsExact) && Gap(i) < 4096)
        {
            return false;
        }

        double level = Math.Min(seen, left.Proved), share = Share(i, level);
        bool lists = level - Total > Frequent && Probes.Count < ListingLimit && work < OptionalWork;
        if (share > heavy || (share > Negligible && (left.IsBad != right.IsBad || lists)))
        {
            return true;
        }

        if (Probes.Count >= SearchLimit || work >= OptionalWork)
        {
            return false;
        }

        if (input.HasRange)
        {
            return left.Proved > seen + Ln2 && Share(i, left.Proved) > Negligible;
        }

        // A local maximum among the probes may be the foot of a narrow mode, however low it is.
        double outer = Math.Max(Highest(i - (2 * Cluster) + 1, i - Cluster), Highest(i + Cluster + 1, i + (2 * Cluster)));
        return Highest(i - Cluster + 1, i + Cluster) > outer + 0.01;
    }

    private double Highest(int first, int last)
    {
        double top = double.NegativeInfinity;
        for (int i = Math.Max(first, 0); i <= last && i < Probes.Count; i++)
        {
            top = Probes[i].Level > top ? Probes[i].Level : top;
        }

        return top;
    }
}
