namespace SamplerGen.CompilerServices;

/// <summary>
/// Finds where a mass function has its mass. A small support is probed at every integer. A large one is probed on
/// geometric ladders, and the gaps between probes are then split, round by round, until each is light and bounded.
/// </summary>
internal sealed partial class MassSurvey
{
    /// <summary>The log of a share, 2^-88, that may be left out: all such pieces together stay below 2^-64.</summary>
    public const double Negligible = -88 * Ln2;

    /// <summary>The log of the share, 2^-17, from which an integer is worth an entry of its own.</summary>
    public const double Frequent = -17 * Ln2;

    public const double Ln2 = 0.6931471805599453;

    // The supports that are probed in full. Nothing else can vouch for an opaque function, such as an array of weights.
    private const int WholeIfReadable = 1 << 16;
    private const int WholeIfOpaque = 1 << 22;

    // The numbers of probes at which to stop looking for hidden mass, to stop listing frequent integers, and to give up.
    private const int SearchLimit = 1 << 16;
    private const int ListingLimit = 1 << 18;
    private const int ProbeLimit = 1 << 20;

    // The same for the probes gone over in all rounds together: when to split only what must be, and when to give up.
    private const int OptionalWork = 1 << 22;
    private const int WorkLimit = 1 << 24;

    // Probes come in threes, so that a function with a short period shows all its phases.
    private const int Cluster = 3;

    private readonly TableInput input;
    private int work;

    public MassSurvey(TableInput input)
    {
        this.input = input;
        (Min, Max) = ((long)input.Min, (long)input.Max);
        IsWhole = !input.IsCutBelow && !input.IsCutAbove && input.Max - input.Min < (input.HasRange ? WholeIfReadable : WholeIfOpaque);
        if (IsWhole)
        {
            Probes.Capacity = (int)(Max - Min) + 1;
            AddRange(Probes, Min, Max);
            Weigh();
            return;
        }

        Min = input.IsCutBelow ? LastSound(Min, 1) : Min;
        Max = input.IsCutAbove ? LastSound(Max, -1) : Max;
        Search(input.HasRange ? 32 : 1024, input.HasRange ? 1 : 32);
        if (double.IsNegativeInfinity(Total))
        {
            Search(1 << 14, 1024);
        }

        WeighLattice();
    }

    public long Min { get; }

    public long Max { get; }

    /// <summary>Whether every integer of the support was probed.</summary>
    public bool IsWhole { get; }

    /// <summary>In rising order, from <see cref="Min"/> to <see cref="Max"/>.</summary>
    public List<MassProbe> Probes { get; private set; } = [];

    /// <summary>The logarithm of the whole mass, roughly.</summary>
    public double Total { get; private set; }

    /// <summary>The number of integers between a probe and the next.</summary>
    public ulong Gap(int i) => i >= 0 && i + 1 < Probes.Count ? (ulong)(Probes[i + 1].K - Probes[i].K) - 1 : 0;

    // A formula with k + 1 in it overflows just before its type does. That is where the type ends for this formula.
    private long LastSound(long end, int inward)
    {
        for (long step = 0; step <= 1 << 24 && step <= input.Max - input.Min; step = Math.Max(1, 2 * step))
        {
            if (!MassProbe.At(input, end + (inward * step)).IsBad)
            {
                return end + (inward * step);
            }
        }

        return end;
    }

    private void Search(int dense, int rungsPerOctave)
    {
        Probes = [.. Ladders(dense, rungsPerOctave).Select(k => MassProbe.At(input, k))];
        do
        {
            Prove();
            Weigh();
        }
        while (Split());
    }

    // Ladders lead away from 0 and from each true end of the support.
    private List<long> Ladders(int dense, int rungsPerOctave)
    {
        List<long> points = [Min, Max];
        long origin = Math.Min(Math.Max(0, Min), Max);
        Climb(origin, Max, 1);
        Climb(origin, Min, -1);
        Climb(Min, input.IsCutBelow ? Min : origin, 1);
        Climb(Max, input.IsCutAbove ? Max : origin, -1);
        points.Sort();
        return [.. points.Where((k, i) => i == 0 || k != points[i - 1])];

        void Climb(long from, long to, int direction)
        {
            ulong room = (ulong)((to - from) * direction);
            for (ulong distance = 0; distance < room;)
            {
                for (int i = 0; i < Cluster && distance < room; i++)
                {
                    points.Add(from + (direction * (long)distance++));
                }

                distance += distance < (ulong)dense ? 0 : Math.Min(distance / (ulong)rungsPerOctave, room - distance);
            }
        }
    }

    private void Prove()
    {
        for (int i = 0; i < Probes.Count; i++)
        {
            if (double.IsNaN(Probes[i].Proved) && Gap(i) > 0)
            {
                Probes[i] = Probes[i] with { Proved = Prove(Probes[i], Probes[i + 1]) };
            }
        }
    }

    private double Prove(MassProbe left, MassProbe right)
    {
        double high = input.HasRange ? input.Over(new Interval(left.K + 1, right.K - 1)).High : double.PositiveInfinity;

        // Outward rounding keeps a bound a few steps above zero where the function itself has underflowed.
        bool underflows = !input.IsLog && high <= 4 * double.Epsilon && left.Value == 0 && right.Value == 0;
        bool overflows = left.IsBad && right.IsBad && double.IsPositiveInfinity(high);
        return underflows || overflows || double.IsNaN(high) ? double.NegativeInfinity
            : double.IsPositiveInfinity(high) ? high
            : MassProbe.LevelOf(input, high);
    }

    private void Weigh()
    {
        double peak = Highest(0, Probes.Count - 1), sum = 0;
        double Mass(double level) => level - peak > 2 * Negligible ? ScalarMath.Exp(level - peak) : 0;
        for (int i = 0; i < Probes.Count; i++)
        {
            sum += Mass(Probes[i].Level);
            if (Gap(i) > 0)
            {
                sum += Gap(i) * Mass(Math.Min(Probes[i].Proved, Math.Min(Highest(i - Cluster + 1, i), Highest(i + 1, i + Cluster))));
            }
        }

        Total = peak + ScalarMath.Log(sum);
    }

    private bool Split()
    {
        double[] seen = Seen();
        double peak = Highest(0, Probes.Count - 1), heavy = Heavy + ScalarMath.Log(1 + Hat(i => HatLevel(i, seen[i], peak)));
        work += Probes.Count;
        List<MassProbe> next = new(Probes.Count);
        for (int i = 0; i < Probes.Count; i++)
        {
            ulong gap = Gap(i);
            if (gap == 0 || !NeedsSplit(i, seen[i], heavy))
            {
                next.Add(Probes[i]);
                continue;
            }

            next.Add(Probes[i] with { Proved = double.NaN });
            bool fills = gap <= 4 * Cluster;
            long first = Probes[i].K + (fills ? 1 : (long)(gap / 2));
            AddRange(next, first, first + (fills ? (long)gap : Cluster) - 1);
        }

        if (next.Count > ProbeLimit || work > WorkLimit)
        {
            throw new TableException(TableFault.OutOfReach, double.NaN, $"the mass is too scattered to be bounded with {ProbeLimit:N0} probes. Narrow the support with [Support], or number the possible values consecutively.");
        }

        bool grew = next.Count > Probes.Count;
        Probes = next;
        return grew;
    }

    private void AddRange(List<MassProbe> probes, long first, long last)
    {
        for (long k = first; k <= last; k++)
        {
            probes.Add(MassProbe.At(input, k));
        }
    }
}
