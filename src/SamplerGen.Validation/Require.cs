namespace SamplerGen.Validation;

/// <summary>Checks of arguments, with messages that read the same in every culture.</summary>
internal static class Require
{
    // A CDF that is computed by a series or a quadrature wobbles in its last digits.
    private const double CdfNoise = 1e-9;

    public static ArgumentException Error(string parameter, FormattableString message) => new(FormattableString.Invariant(message), parameter);

    public static T[] Copy<T>(IEnumerable<T> values, [System.Runtime.CompilerServices.CallerArgumentExpression(nameof(values))] string name = "")
    {
        ArgumentNullException.ThrowIfNull(values, name);
        return [.. values];
    }

    public static void NotEmpty<T>(ReadOnlySpan<T> values)
    {
        if (values.IsEmpty)
        {
            throw Error(nameof(values), $"There are no values to test.");
        }
    }

    public static void Numbers(ReadOnlySpan<double> values)
    {
        NotEmpty(values);
        for (var i = 0; i < values.Length; i++)
        {
            if (double.IsNaN(values[i]))
            {
                throw Error(nameof(values), $"The value at index {i} is NaN.");
            }
        }
    }

    /// <summary>The CDF at each of the sorted values: within [0, 1], and never falling.</summary>
    public static double[] Probabilities<T>(ReadOnlySpan<T> sorted, Func<T, double> cdf)
        where T : IEquatable<T>
    {
        ArgumentNullException.ThrowIfNull(cdf);
        var result = new double[sorted.Length];
        var (highest, highestAt) = (0.0, 0);
        for (var i = 0; i < sorted.Length; i++)
        {
            var p = i > 0 && sorted[i].Equals(sorted[i - 1]) ? highest : cdf(sorted[i]);
            if (!(p >= -CdfNoise && p <= 1 + CdfNoise))
            {
                throw Error(nameof(cdf), $"The CDF is {p} at x = {sorted[i]}. It must lie in [0, 1]: either it is wrong, or that value is outside its support.");
            }

            if (p < highest - CdfNoise)
            {
                throw Error(nameof(cdf), $"The CDF falls from {highest} at x = {sorted[highestAt]} to {p} at x = {sorted[i]}. Is it a density or a survival function?");
            }

            if (p >= highest)
            {
                (highest, highestAt) = (Math.Min(p, 1), i);
            }

            result[i] = highest;
        }

        return result;
    }
}
