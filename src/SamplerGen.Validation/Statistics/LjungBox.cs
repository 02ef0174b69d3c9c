namespace SamplerGen.Validation.Statistics;

/// <summary>The test of Ljung and Box (1978) that the first autocorrelations are all 0.</summary>
internal static class LjungBox
{
    public static FitResult Test(ReadOnlySpan<double> values, int lags)
    {
        double n = values.Length;
        return Pearson.Result(n * (n + 2) * Autocorrelations(values, lags).Select((r, i) => r * r / (n - i - 1)).Sum(), lags);
    }

    /// <summary>The autocorrelations at lags 1 to <paramref name="lags"/> of finite values that are not all equal.</summary>
    public static double[] Autocorrelations(ReadOnlySpan<double> values, int lags)
    {
        // A power of two scales exactly and keeps the squares in range. The shift keeps the digits of values far from 0.
        var copy = values.ToArray();
        var exponent = -Math.ILogB(copy.Max(Math.Abs));
        var origin = Math.ScaleB(copy[0], exponent);
        var shifted = Array.ConvertAll(copy, x => Math.ScaleB(x, exponent) - origin);
        var mean = shifted.Average();
        var variance = Covariance(0);
        return [.. Enumerable.Range(1, lags).Select(lag => Covariance(lag) / variance)];

        double Covariance(int lag)
        {
            var sum = 0.0;
            for (var i = lag; i < shifted.Length; i++)
            {
                sum += (shifted[i] - mean) * (shifted[i - lag] - mean);
            }

            return sum;
        }
    }
}
