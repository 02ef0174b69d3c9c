namespace SamplerGen.CompilerServices;

/// <summary>Finds, or checks, the box around the region u² ≤ density(shift + v / u) (Kinderman and Monahan, 1977).</summary>
internal static class RatioBox
{
    // Sides are handled as logarithms, so these are relative. A given side may be short by the rounding of its seventh digit.
    private const double Margin = 2 * RatioSurvey.Slack, Shortfall = 1e-6;

    /// <summary>Builds the table that <see cref="RatioLayout"/> describes.</summary>
    public static ulong[] Build(TableInput input)
    {
        var survey = new RatioSurvey(input);
        var checks = new RatioChecks(input, survey);
        (double X, double Reach) peak = survey.Maximise(RatioSide.Top);
        if (double.IsNegativeInfinity(peak.Reach))
        {
            throw checks.NoMass();
        }

        survey.ScanAround(peak.X);
        double shift = double.IsNaN(input.VMin) && double.IsNaN(input.VMax) ? peak.X : 0;
        RatioSide lower = new(-1, shift), upper = new(1, shift);
        (double X, double Reach) below = survey.Maximise(lower), above = survey.Maximise(upper);

        // The sides may rest on other peaks, whose height and mass are not yet known.
        survey.ScanAround(below.X);
        survey.ScanAround(above.X);
        peak = survey.Maximise(RatioSide.Top);
        double logPeak = 2 * peak.Reach;
        (double from, double to) = checks.MassRange(logPeak);
        checks.CheckPeak(peak.X, logPeak);
        checks.CheckTail(lower, shift, below, logPeak);
        checks.CheckTail(upper, shift, above, logPeak);

        double logTop = Settle(RatioSide.Top, input.UMax, peak);
        double low = -ScalarMath.Exp(Settle(lower, input.VMin, below) - logTop), high = ScalarMath.Exp(Settle(upper, input.VMax, above) - logTop);
        checks.CheckAcceptance(logTop, high - low);

        var words = new double[RatioLayout.Length];
        words[RatioLayout.Shift] = shift;
        (words[RatioLayout.Low], words[RatioLayout.High], words[RatioLayout.Width]) = (low, high, high - low);
        words[RatioLayout.Scale] = input.IsLog ? -logTop : ScalarMath.Exp(-logTop);
        (words[RatioLayout.MassFrom], words[RatioLayout.MassTo]) = (from, to);
        return Array.ConvertAll(words, word => (ulong)Binary64.ToBits(word));
    }

    /// <summary>The logarithm of a side's distance from 0: the one found with a margin, or the one given if it is enough.</summary>
    private static double Settle(RatioSide side, double given, (double X, double Reach) needed)
    {
        if (double.IsNaN(given))
        {
            return needed.Reach + Margin;
        }

        int sign = side.Sign < 0 ? -1 : 1;
        double reach = ScalarMath.Log(sign * given);
        if (reach >= needed.Reach - Shortfall)
        {
            return Math.Max(reach, needed.Reach);
        }

        string relation = sign < 0 ? "≤" : "≥";
        throw double.IsNaN(needed.X)
            ? new TableException(TableFault.BoxTooSmall, 0, $"{side.Name} = {given} is too tight: the region reaches v = 0, so it needs {side.Name} {relation} 0. Correct it, or leave it out to have it found.")
            : new TableException(TableFault.BoxTooSmall, needed.X, $"{side.Name} = {given} is too tight, so the values would be biased: x = {needed.X:G9} needs {side.Name} {relation} {sign * ScalarMath.Exp(needed.Reach):G9}. Correct it, or leave it out to have it found.");
    }
}
