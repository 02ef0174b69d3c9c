using static SamplerGen.CompilerServices.MassSurvey;

namespace SamplerGen.CompilerServices;

/// <summary>Decides whether a surveyed function is a distribution that its integer type can hold.</summary>
internal static class MassChecks
{
    // The log of the least share that one word can resolve.
    private const double Resolution = -64 * Ln2;

    // No formula has room to overflow harmlessly on a support this small.
    private const int StrictBelow = 128;

    private const double MostBeyond = 1e-3;

    /// <summary>Throws unless there is mass, and every NaN or infinity lies outside it, behind a probe without mass.</summary>
    public static void HasSoundMass(MassSurvey survey)
    {
        List<MassProbe> probes = survey.Probes;
        bool isEmpty = double.IsNegativeInfinity(survey.Total);
        int first = 0, last = probes.Count - 1;
        if (!isEmpty && !(survey.IsWhole && probes.Count < StrictBelow))
        {
            bool Matters(int i) => probes[i].Level - survey.Total + ScalarMath.Log(1.0 + survey.Gap(i - 1) + survey.Gap(i)) > Resolution;
            while (first < last && !Matters(first + 1))
            {
                first++;
            }

            first = Matters(0) ? 0 : first;
            while (last > first && !Matters(last - 1) && !Matters(last))
            {
                last--;
            }

            last = EdgeOfMass(survey, last, 1);
            first = EdgeOfMass(survey, first, -1);
        }

        // Where no mass was found, a formula that is 0 near the origin and overflows far out is not to blame for that.
        bool excusesBad = isEmpty && !survey.IsWhole && !probes[0].IsBad;
        for (int i = first; i <= last && !excusesBad; i++)
        {
            if (probes[i].IsBad)
            {
                throw probes[i].Fault();
            }
        }

        if (isEmpty)
        {
            throw probes.Exists(probe => probe.Proved > double.NegativeInfinity)
                ? new TableException(TableFault.OutOfReach, double.NaN, $"no mass was found at {probes.Count:N0} points of [{survey.Min}, {survey.Max}]. Say where it is with [Support], or use IsLog.")
                : new TableException(TableFault.BadDensity, double.NaN, $"the probability is zero on all of [{survey.Min}, {survey.Max}]. Check its parameters and the support, or use IsLog if it underflows.");
        }
    }

    /// <summary>The level of all the mass past an end of the type, taking the tail to go on as the power law that it is there.</summary>
    public static double Beyond(TableInput input, MassSurvey survey, int direction)
    {
        long end = direction > 0 ? survey.Max : survey.Min, origin = Math.Min(Math.Max(0, survey.Min), survey.Max);
        double reach = Math.Abs((double)end - origin);
        double LevelAt(double part) => Enumerable.Range(0, 6).Max(
            i => MassProbe.At(input, (long)Math.Min(Math.Max(origin + (direction * ((reach * part) - i)), survey.Min), survey.Max)).Level);

        double atEnd = LevelAt(1), octave = atEnd + ScalarMath.Log(reach + 1);
        if (!(octave - survey.Total > Negligible))
        {
            return double.NegativeInfinity;
        }

        double atHalf = LevelAt(0.5), power = (atHalf - atEnd) / Ln2, powerBefore = (LevelAt(0.25) - atHalf) / Ln2;
        bool converges = power > 1 + 1e-6;
        if (!converges && power <= powerBefore + 1e-6)
        {
            throw new TableException(TableFault.BadDensity, end, $"the probabilities have no finite sum: at k = {end}, where the type ends, they fall no faster than 1/k. Check the parameters, or bound the support with [Support].");
        }

        double beyond = converges ? octave - ScalarMath.Log(power - 1) : double.PositiveInfinity;
        double share = 1 / (1 + ScalarMath.Exp(survey.Total - beyond));
        return share <= MostBeyond
            ? beyond
            : throw new TableException(TableFault.Unservable, end, $"integer overflow: a share of up to {share:G2} of the mass lies past k = {end}, where the type ends. Use a wider type, or bound the support with [Support].");
    }

    // The search closes in on the first NaN of a heavy tail, and the probes there are too close to matter one by one.
    private static int EdgeOfMass(MassSurvey survey, int i, int step)
    {
        while (i + step >= 0 && i + step < survey.Probes.Count && survey.Probes[i].Level - survey.Total + ScalarMath.Log(1 + Math.Abs((double)survey.Probes[i].K)) > Resolution)
        {
            i += step;
        }

        return i;
    }
}
