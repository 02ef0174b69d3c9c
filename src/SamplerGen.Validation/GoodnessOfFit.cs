using System.Numerics;
using SamplerGen.Validation.Laws;
using SamplerGen.Validation.Statistics;

namespace SamplerGen.Validation;

/// <summary>Classical tests of fit and of independence. None of them changes the values it is given.</summary>
public static class GoodnessOfFit
{
    // Cochran's rule for the chi-squared approximation.
    private const double LeastExpected = 5;

    /// <summary>The two-sided Kolmogorov–Smirnov test: the largest distance between the values' empirical CDF and <paramref name="cdf"/>.</summary>
    /// <param name="values">The values, in any order.</param>
    /// <param name="cdf">A continuous CDF, with no parameter estimated from the values.</param>
    /// <exception cref="ArgumentException">There are no values, one is NaN, or the CDF falls or leaves [0, 1].</exception>
    public static FitResult KolmogorovSmirnov(ReadOnlySpan<double> values, Func<double, double> cdf) => Kolmogorov.Test(Uniforms(values, cdf));

    /// <inheritdoc cref="KolmogorovSmirnov(ReadOnlySpan{double}, Func{double, double})"/>
    public static FitResult KolmogorovSmirnov(double[] values, Func<double, double> cdf) => KolmogorovSmirnov(values.AsEnumerable(), cdf);

    /// <inheritdoc cref="KolmogorovSmirnov(ReadOnlySpan{double}, Func{double, double})"/>
    public static FitResult KolmogorovSmirnov(IEnumerable<double> values, Func<double, double> cdf) => KolmogorovSmirnov(new ReadOnlySpan<double>(Require.Copy(values)), cdf);

    /// <summary>The Anderson–Darling test, which weighs the tails more. Its statistic is infinite if the CDF is 0 or 1 at a value.</summary>
    /// <param name="values">The values, in any order.</param>
    /// <param name="cdf">A continuous CDF, with no parameter estimated from the values.</param>
    /// <exception cref="ArgumentException">There are no values, one is NaN, or the CDF falls or leaves [0, 1].</exception>
    public static FitResult AndersonDarling(ReadOnlySpan<double> values, Func<double, double> cdf) => AndersonDarlingTest.Test(Uniforms(values, cdf));

    /// <inheritdoc cref="AndersonDarling(ReadOnlySpan{double}, Func{double, double})"/>
    public static FitResult AndersonDarling(double[] values, Func<double, double> cdf) => AndersonDarling(values.AsEnumerable(), cdf);

    /// <inheritdoc cref="AndersonDarling(ReadOnlySpan{double}, Func{double, double})"/>
    public static FitResult AndersonDarling(IEnumerable<double> values, Func<double, double> cdf) => AndersonDarling(new ReadOnlySpan<double>(Require.Copy(values)), cdf);

    /// <summary>The Ljung–Box test that the autocorrelations at lags 1 to <paramref name="lag"/> are all 0.</summary>
    /// <param name="values">The values, in the order of drawing.</param>
    /// <param name="lag">The greatest lag, below the number of values.</param>
    /// <exception cref="ArgumentException">There are too few values, one is not finite, or all are equal.</exception>
    public static FitResult SerialCorrelation(ReadOnlySpan<double> values, int lag = 1)
    {
        Require.Numbers(values);
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(lag);
        if (lag >= values.Length)
        {
            throw Require.Error(nameof(values), $"A lag of {lag} needs more values than that, and there are {values.Length}.");
        }

        if (values.IndexOfAny(double.PositiveInfinity, double.NegativeInfinity) is var index and >= 0)
        {
            throw Require.Error(nameof(values), $"The value at index {index} is infinite.");
        }

        return values.ContainsAnyExcept(values[0])
            ? LjungBox.Test(values, lag)
            : throw Require.Error(nameof(values), $"Every value is {values[0]}, so there is no correlation to measure.");
    }

    /// <inheritdoc cref="SerialCorrelation(ReadOnlySpan{double}, int)"/>
    public static FitResult SerialCorrelation(double[] values, int lag = 1) => SerialCorrelation(values.AsEnumerable(), lag);

    /// <inheritdoc cref="SerialCorrelation(ReadOnlySpan{double}, int)"/>
    public static FitResult SerialCorrelation(IEnumerable<double> values, int lag = 1) => SerialCorrelation(new ReadOnlySpan<double>(Require.Copy(values)), lag);

    /// <summary>
    /// Pearson's test of integers against a mass function. Neighbours are pooled until each cell expects 5 values, and the cells
    /// cover the whole support, seen or not. The statistic is infinite if a value has no mass.
    /// </summary>
    /// <typeparam name="T">An integer type, such as <see cref="int"/> or <see cref="long"/>.</typeparam>
    /// <param name="values">The values, in any order.</param>
    /// <param name="mass">The probability of each integer. It must sum to 1.</param>
    /// <param name="min">The least value of the support, if the formula is not 0 below it.</param>
    /// <param name="max">The greatest value of the support, if the formula is not 0 above it.</param>
    /// <exception cref="ArgumentException">The mass is negative or does not sum to 1, or the values are too few for two cells.</exception>
    public static FitResult ChiSquared<T>(ReadOnlySpan<T> values, Func<T, double> mass, T? min = null, T? max = null)
        where T : struct, IBinaryInteger<T>, IMinMaxValue<T>
    {
        Require.NotEmpty(values);
        var sorted = Array.ConvertAll(Sorted.Copy(values), long.CreateChecked);
        var law = DiscreteLaw.FromMass(mass, sorted, min, max, isNormalised: true);
        if (sorted.Distinct().Any(k => law.Mass(k) == 0))
        {
            return new(double.PositiveInfinity, 0);
        }

        var cells = Pearson.Pool(sorted, law.Cdf, LeastExpected);
        return cells.Count > 1
            ? Pearson.Test(cells)
            : throw Require.Error(nameof(values), $"The test needs two cells that each expect {LeastExpected} values, and {values.Length} values give only one.");
    }

    /// <inheritdoc cref="ChiSquared{T}(ReadOnlySpan{T}, Func{T, double}, T?, T?)"/>
    public static FitResult ChiSquared<T>(IEnumerable<T> values, Func<T, double> mass, T? min = null, T? max = null)
        where T : struct, IBinaryInteger<T>, IMinMaxValue<T> => ChiSquared(new ReadOnlySpan<T>(Require.Copy(values)), mass, min, max);

    /// <summary>Pearson's test of observed against expected counts. The cells are taken as they are, without pooling.</summary>
    /// <typeparam name="T">The type of the counts.</typeparam>
    /// <param name="observed">The count in each cell.</param>
    /// <param name="expected">The positive count that each cell expects, with the same total.</param>
    /// <param name="estimatedParameters">How many parameters were fitted to the counts. Each takes a degree of freedom.</param>
    /// <exception cref="ArgumentException">A count is out of range, the lengths or totals differ, or no degree of freedom is left.</exception>
    public static FitResult ChiSquared<T>(ReadOnlySpan<T> observed, ReadOnlySpan<double> expected, int estimatedParameters = 0)
        where T : INumber<T>
    {
        if (observed.Length != expected.Length || observed.Length < 2)
        {
            throw Require.Error(nameof(observed), $"There are {observed.Length} observed and {expected.Length} expected counts. The test needs as many of each, and at least 2.");
        }

        ArgumentOutOfRangeException.ThrowIfNegative(estimatedParameters);
        ArgumentOutOfRangeException.ThrowIfGreaterThan(estimatedParameters, observed.Length - 2);
        var cells = new (double Observed, double Expected)[observed.Length];
        for (var i = 0; i < cells.Length; i++)
        {
            cells[i] = (double.CreateChecked(observed[i]), expected[i]);
            if (cells[i].Observed is not (>= 0 and < double.PositiveInfinity))
            {
                throw Require.Error(nameof(observed), $"The observed count at index {i} is {observed[i]}. It must be finite and not negative.");
            }

            if (expected[i] is not (> 0 and < double.PositiveInfinity))
            {
                throw Require.Error(nameof(expected), $"The expected count at index {i} is {expected[i]}. It must be finite and positive.");
            }
        }

        var (seen, due) = (cells.Sum(cell => cell.Observed), cells.Sum(cell => cell.Expected));
        return Math.Abs(seen - due) <= 1e-6 * due
            ? Pearson.Test(cells, estimatedParameters)
            : throw Require.Error(nameof(expected), $"The expected counts sum to {due}, but the observed ones to {seen}. Give counts, not probabilities, and include the tails.");
    }

    /// <inheritdoc cref="ChiSquared{T}(ReadOnlySpan{T}, ReadOnlySpan{double}, int)"/>
    public static FitResult ChiSquared<T>(IEnumerable<T> observed, IEnumerable<double> expected, int estimatedParameters = 0)
        where T : INumber<T> => ChiSquared(new ReadOnlySpan<T>(Require.Copy(observed)), new ReadOnlySpan<double>(Require.Copy(expected)), estimatedParameters);

    private static double[] Uniforms(ReadOnlySpan<double> values, Func<double, double> cdf)
    {
        Require.Numbers(values);
        return Require.Probabilities<double>(Sorted.Copy(values), cdf);
    }
}
