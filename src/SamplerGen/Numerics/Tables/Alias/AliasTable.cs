using static SamplerGen.CompilerServices.MassSurvey;

namespace SamplerGen.CompilerServices;

/// <summary>
/// Builds a discrete sampler's table, in the form of <see cref="AliasLayout"/>. Single values weigh their mass. What
/// lies between and beyond them is covered by stretches, which weigh their width times a bound on the mass.
/// </summary>
internal static class AliasTable
{
    // The log of 1.5: what is added to a bound that rests on probes alone.
    private const double Margin = 0.4054651081081644;

    // The most that the stretches may weigh against the mass, and so about the most trials for a value.
    private const double MostTrials = 4096;

    // This many probes in a row are worth entries of their own, however rare they are.
    private const int ShortestRun = 16;

    public static ulong[] Build(TableInput input)
    {
        var survey = new MassSurvey(input);
        MassChecks.HasSoundMass(survey);
        List<Stretch> stretches = [];
        void AddBeyond(long end, double level)
        {
            if (level - survey.Total > Negligible)
            {
                stretches.Add(new(end, 0, level));
            }
        }

        AddBeyond(survey.Min, input.IsCutBelow ? MassChecks.Beyond(input, survey, -1) : double.NegativeInfinity);
        AddBeyond(survey.Max, input.IsCutAbove ? MassChecks.Beyond(input, survey, 1) : double.NegativeInfinity);
        List<MassProbe> singles = Cover(survey, stretches);
        return Write(input, singles, stretches);
    }

    // Returns the single values, and adds stretches for the rest.
    private static List<MassProbe> Cover(MassSurvey survey, List<Stretch> stretches)
    {
        List<MassProbe> probes = survey.Probes, singles = [];
        double[] bounds = survey.IsWhole ? [] : GapBounds(survey);
        double needed = 0, hat = 0;
        void Add(long first, ulong width, double level)
        {
            // Neighbours are joined while that wastes no more than a tenth.
            double mass = width * ScalarMath.Exp(level - survey.Total);
            hat += mass;
            if (stretches.Count > 0 && stretches[stretches.Count - 1] is { Width: > 0 and < 1UL << 62 } last && last.First + (long)last.Width == first)
            {
                var joined = new Stretch(last.First, last.Width + width, Math.Max(last.Level, level));
                if (joined.Width * ScalarMath.Exp(joined.Level - survey.Total) <= 1.1 * (needed + mass))
                {
                    (stretches[stretches.Count - 1], needed) = (joined, needed + mass);
                    return;
                }
            }

            if (mass > 0 && ScalarMath.Log(mass) > Negligible)
            {
                stretches.Add(new(first, width, level));
                needed = mass;
            }
        }

        for (int start = 0, end = 0; start < probes.Count; start = ++end)
        {
            while (end + 1 < probes.Count && survey.Gap(end) == 0)
            {
                end++;
            }

            for (int i = start; i <= end; i++)
            {
                MassProbe probe = probes[i];
                double share = probe.Level - survey.Total;
                if (!probe.IsExact && share > Frequent)
                {
                    throw new TableException(TableFault.Unservable, probe.K, $"the mass is concentrated near k = {probe.K}, past 2^53, where neighbouring integers are the same double. Sample the distance from that point instead.");
                }

                if (!probe.IsExact || !(survey.IsWhole || end - start >= ShortestRun || share > Frequent))
                {
                    Add(probe.K, 1, probe.Level + (probe.IsExact ? 0 : Margin));
                }
                else if (share > Negligible)
                {
                    singles.Add(probe);
                }
            }

            if (end + 1 < probes.Count)
            {
                Add(probes[end].K + 1, survey.Gap(end), bounds[end]);
            }
        }

        return hat <= 2 * MostTrials
            ? singles
            : throw new TableException(TableFault.OutOfReach, double.NaN, $"the mass is so scattered that a value would take about {hat:G2} trials. Narrow the support with [Support], or number the possible values consecutively.");
    }

    // Proved bounds are taken if they can all be afforded. Otherwise the probes stand in for the hopeless ones.
    private static double[] GapBounds(MassSurvey survey)
    {
        List<MassProbe> probes = survey.Probes;
        double[] bounds = survey.Seen();
        bool affordsAll = survey.Hat(i => probes[i].Proved) <= MostTrials;
        double cheap = -ScalarMath.Log(probes.Count), peak = probes.Max(probe => probe.Level);
        foreach (int i in Enumerable.Range(0, probes.Count).Where(i => survey.Gap(i) > 0))
        {
            double proved = probes[i].Proved;
            bool holds = affordsAll || proved <= bounds[i] + (2 * Ln2) || survey.MayHideLattice(i, peak) || survey.Share(i, proved) <= cheap;
            bounds[i] = holds ? proved : bounds[i] + Margin;
        }

        return bounds;
    }

    private static ulong[] Write(TableInput input, List<MassProbe> singles, List<Stretch> stretches)
    {
        // Zero weights fill the holes between single values, unless a list of the values is smaller.
        long first = singles.Count > 0 ? singles[0].K : 0, span = singles.Count > 0 ? singles[singles.Count - 1].K - first + 1 : 0;
        bool isListed = span > (2L * singles.Count) + 64;
        int singleCount = isListed ? singles.Count : (int)span;

        // The factor covers the rounding of a logarithm and its exponential.
        double[] bounds = [.. stretches.Select(stretch => input.IsLog ? stretch.Level : Math.Min(ScalarMath.Exp(stretch.Level) * (1 + 1e-12), double.MaxValue))];
        double peak = singles.Select(single => single.Value).Concat(bounds).Max();
        double Relative(double value) => input.IsLog ? ScalarMath.Exp(value - peak) : value / peak;

        var weights = new double[singleCount + stretches.Count];
        for (int i = 0; i < singles.Count; i++)
        {
            weights[isListed ? i : singles[i].K - first] = Relative(singles[i].Value);
        }

        List<ulong> rest = isListed ? [.. singles.Select(single => (ulong)single.K)] : [];
        for (int i = 0; i < stretches.Count; i++)
        {
            weights[singleCount + i] = Math.Max(stretches[i].Width, 1) * Relative(bounds[i]);
            rest.AddRange([(ulong)stretches[i].First, stretches[i].Width, (ulong)BitConverter.DoubleToInt64Bits(bounds[i])]);
        }

        ulong[] columns = AliasColumns.Build(weights);
        var words = new ulong[AliasLayout.Header + columns.Length + rest.Count];
        words[AliasLayout.ColumnCount] = (ulong)columns.Length;
        words[AliasLayout.SingleCount] = (ulong)singleCount;
        words[AliasLayout.First] = isListed ? 0 : (ulong)first;
        words[AliasLayout.ListLength] = isListed ? (ulong)singleCount : 0;
        columns.CopyTo(words, AliasLayout.Header);
        rest.CopyTo(words, AliasLayout.Header + columns.Length);
        return words;
    }

    private readonly struct Stretch(long first, ulong width, double level)
    {
        public long First => first;

        public ulong Width => width;

        public double Level => level;
    }
}
