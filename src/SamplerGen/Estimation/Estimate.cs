using System.Globalization;
using System.Text.Json.Serialization;

namespace SamplerGen;

/// <summary>The mean of independent random values, and how far it may be from their expectation.</summary>
public readonly record struct Estimate
{
    /// <summary>Creates an estimate from its figures.</summary>
    /// <param name="mean">The mean of the values.</param>
    /// <param name="standardError">Their sample standard deviation over √<paramref name="count"/>.</param>
    /// <param name="count">The number of values, at least 2.</param>
    [JsonConstructor]
    public Estimate(double mean, double standardError, long count)
    {
        Mean = double.IsFinite(mean) ? mean : throw new ArgumentOutOfRangeException(nameof(mean), mean, "The mean must be finite.");
        StandardError = standardError is >= 0 and <= double.MaxValue
            ? standardError
            : throw new ArgumentOutOfRangeException(nameof(standardError), standardError, "The standard error must be finite, and 0 or more.");
        ArgumentOutOfRangeException.ThrowIfLessThan(count, 2);
        Count = count;
    }

    /// <summary>The mean of the values.</summary>
    public double Mean { get; }

    /// <summary>The sample standard deviation over √<see cref="Count"/>.</summary>
    public double StandardError { get; }

    /// <summary>The number of values.</summary>
    public long Count { get; }

    /// <summary>
    /// Student's interval for the expectation. It is exact for normal values, and for others with a finite variance it
    /// becomes right as the count grows.
    /// </summary>
    /// <param name="level">The share of such intervals that hold the expectation, between 0 and 1.</param>
    public (double Lower, double Upper) ConfidenceInterval(double level = 0.95)
    {
        if (level is not (> 0 and < 1))
        {
            throw new ArgumentOutOfRangeException(nameof(level), level, "The level must lie between 0 and 1, such as 0.95.");
        }

        if (Count < 2)
        {
            throw new InvalidOperationException("An interval needs an estimate from at least 2 values.");
        }

        double margin = StudentQuantile.TwoSided(level, Count - 1) * StandardError;
        return (Mean - margin, Mean + margin);
    }

    /// <summary>The mean to the second digit of the standard error, such as "3.1416 ± 0.0016 (n = 1,000,000)".</summary>
    public override string ToString()
    {
        if (StandardError is >= 1e-8 and < 100 && Math.Abs(Mean) < 1e14 * StandardError)
        {
            string places = "F" + (1 - Decade(StandardError)).ToString(CultureInfo.InvariantCulture);
            return string.Create(
                CultureInfo.InvariantCulture,
                $"{Mean.ToString(places, CultureInfo.InvariantCulture)} ± {StandardError.ToString(places, CultureInfo.InvariantCulture)} (n = {Count:N0})");
        }

        int digits = StandardError > 0 && Mean != 0 ? Math.Clamp(Decade(Mean) - Decade(StandardError) + 2, 1, 17) : 15;
        string mean = Mean.ToString("G" + digits.ToString(CultureInfo.InvariantCulture), CultureInfo.InvariantCulture);
        return string.Create(CultureInfo.InvariantCulture, $"{mean} ± {StandardError:G2} (n = {Count:N0})");

        static int Decade(double value) => (int)Math.Floor(Math.Log10(Math.Abs(value)));
    }
}
