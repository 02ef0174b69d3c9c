using System.Globalization;
using System.Text.RegularExpressions;

namespace SamplerGen.Samples.Tests;

/// <summary>Reads and checks the figures that a sample printed.</summary>
internal static class Printed
{
    /// <summary>Matches a printed number, and captures it.</summary>
    public const string Number = @"(-?\d[\d,]*(?:\.\d+)?(?:E[-+]\d+)?)";

    /// <summary>The numbers that a pattern captures, for each of its matches.</summary>
    public static double[][] All(string text, string pattern) =>
        [.. Regex.Matches(text, pattern).Select(match => match.Groups.Values.Skip(1).Select(group => double.Parse(group.Value, CultureInfo.InvariantCulture)).ToArray())];

    public static double[] One(string text, string pattern)
    {
        double[][] matches = All(text, pattern);
        Assert.True(matches.Length == 1, $"{matches.Length} matches of {pattern} in:\n{text}");
        return matches[0];
    }

    /// <summary>
    /// Finds "label: mean ± error (n = count), exact answer". The answer must be the truth, and the mean within four standard
    /// errors of it. The error must be small enough that a truth <paramref name="resolution"/> away would be refused.
    /// </summary>
    public static (double StandardError, double Count) AssertEstimate(string text, string label, double truth, double resolution)
    {
        double[] figures = One(text, $@"{Regex.Escape(label)}: {Number} \S+ {Number} \(n = {Number}\), [a-z ]+ {Number}");
        (double mean, double error, double count, double answer) = (figures[0], figures[1], figures[2], figures[3]);
        Assert.Equal(truth, answer, 1e-5 * Math.Abs(truth));
        Assert.True(Covers(truth), $"{label}: {mean} ± {error} misses {truth}.");
        Assert.False(Covers(truth - resolution) || Covers(truth + resolution), $"{label}: {mean} ± {error} does not resolve {truth} to {resolution}.");
        return (error, count);

        bool Covers(double value) => Math.Abs(mean - value) <= 4 * error;
    }
}
