using System.Numerics;
using System.Xml.Linq;
using SamplerGen.Distributions;
using SamplerGen.Validation.Checks;
using SamplerGen.Validation.Laws;

namespace SamplerGen.Validation;

/// <summary>
/// Writes one self-contained HTML file that shows whether a sampler is right: its histogram under the density, Q–Q plot,
/// empirical CDF and autocorrelation, the tests of <see cref="SamplerCheck"/>, and the trials of a rejection sampler.
/// </summary>
public static class SamplerReport
{
    /// <summary>Writes the report of a sampler against a CDF.</summary>
    /// <typeparam name="T">The type of the values: <see cref="double"/> or an integer type.</typeparam>
    /// <param name="path">The file to write. Its folder is created, and a file of that name is replaced.</param>
    /// <param name="sampler">The sampler under test.</param>
    /// <param name="cdf">The chance of a value up to and including its argument. The formula need only hold on the support.</param>
    /// <param name="options">The title, count and seed.</param>
    /// <returns>Whether every test passed. The report is written either way.</returns>
    public static bool Write<T>(string path, ISampler<T> sampler, Func<T, double> cdf, ReportOptions? options = null)
        where T : struct, INumber<T>, IMinMaxValue<T>
    {
        ArgumentNullException.ThrowIfNull(cdf);
        long least = long.CreateSaturating(T.MinValue);
        double AtReal(double x) => cdf(T.CreateSaturating(x));
        double AtInteger(long k) => k < least ? 0 : cdf(T.CreateSaturating(k));
        return Report(
            path, sampler, options, "CDF",
            reals => (Battery.Continuous(reals, AtReal), Comparison.OfReals(reals, AtReal)),
            integers => (Battery.Discrete(integers, AtInteger), Comparison.OfIntegers(integers, AtInteger)));
    }

    /// <summary>Writes the report of a distribution against its own density.</summary>
    /// <typeparam name="T">The type of the values: <see cref="double"/> or an integer type.</typeparam>
    /// <param name="path">The file to write. Its folder is created, and a file of that name is replaced.</param>
    /// <param name="distribution">The distribution under test.</param>
    /// <param name="options">The title, count and seed.</param>
    /// <returns>Whether every test passed. The report is written either way.</returns>
    public static bool Write<T>(string path, IDistribution<T> distribution, ReportOptions? options = null)
        where T : struct, INumber<T>, IMinMaxValue<T>
    {
        ArgumentNullException.ThrowIfNull(distribution);
        return WriteAgainstDensity(path, distribution, distribution.Density, distribution.Minimum, distribution.Maximum, options);
    }

    /// <summary>Writes the report of a sampler against a density or mass function, which need not be normalised.</summary>
    /// <typeparam name="T">The type of the values: <see cref="double"/> or an integer type.</typeparam>
    /// <param name="path">The file to write. Its folder is created, and a file of that name is replaced.</param>
    /// <param name="sampler">The sampler under test.</param>
    /// <param name="density">The density. It is totalled over the whole support, also where the sampler gives no values.</param>
    /// <param name="min">The lower end of the support, if the formula is not 0 below it.</param>
    /// <param name="max">The upper end of the support, if the formula is not 0 above it.</param>
    /// <param name="options">The title, count and seed.</param>
    /// <returns>Whether every test passed. The report is written either way.</returns>
    public static bool WriteAgainstDensity<T>(string path, ISampler<T> sampler, Func<T, double> density, T? min = null, T? max = null, ReportOptions? options = null)
        where T : struct, INumber<T>, IMinMaxValue<T>
    {
        ArgumentNullException.ThrowIfNull(density);
        return Report(path, sampler, options, typeof(T) == typeof(double) ? "density" : "mass function", Continuous, Discrete);

        (IReadOnlyList<Outcome>, Comparison?) Continuous(double[] values)
        {
            var law = ContinuousLaw.FromDensity(
                x => density(T.CreateSaturating(x)), values,
                min is { } low ? double.CreateChecked(low) : double.NegativeInfinity, max is { } high ? double.CreateChecked(high) : double.PositiveInfinity);
            return (Battery.Continuous(values, law), Comparison.OfReals(values, law.Cdf));
        }

        (IReadOnlyList<Outcome>, Comparison?) Discrete(long[] values)
        {
            var law = DiscreteLaw.FromMass(k => density(T.CreateSaturating(k)), values, long.CreateSaturating(min ?? T.MinValue), long.CreateSaturating(max ?? T.MaxValue));
            return (Battery.Discrete(values, law), Comparison.OfIntegers(values, law.Cdf));
        }
    }

    /// <summary>Writes a report that shows pairs of values as a cloud, with their correlation. It runs no tests.</summary>
    /// <param name="path">The file to write. Its folder is created, and a file of that name is replaced.</param>
    /// <param name="draw">Draws one pair of finite values.</param>
    /// <param name="options">The title, count and seed.</param>
    public static void WritePairs(string path, Func<Rng, (double X, double Y)> draw, ReportOptions? options = null)
    {
        Page.CheckPath(path);
        ArgumentNullException.ThrowIfNull(draw);
        options ??= new();
        if (options.Rejection is not null)
        {
            throw new ArgumentException("A report of pairs cannot show a rejection scheme.", nameof(options));
        }

        var rng = new Rng(options.Seed);
        double[] xs = new double[options.Count], ys = new double[options.Count];
        for (int i = 0; i < xs.Length; i++)
        {
            (xs[i], ys[i]) = draw(rng);
            if (!double.IsFinite(xs[i]) || !double.IsFinite(ys[i]))
            {
                throw Require.Error(nameof(draw), $"The pair at index {i} is ({xs[i]}, {ys[i]}). Both values must be finite.");
            }
        }

        Page.Write(path, options.Title ?? "Pairs", [new("p", Summary.Origin(options, "pairs") + ".")], [Figures.Cloud(xs, ys)]);
    }

    private static bool Report<T>(
        string path, ISampler<T> sampler, ReportOptions? options, string reference,
        Func<double[], (IReadOnlyList<Outcome>, Comparison?)> continuous, Func<long[], (IReadOnlyList<Outcome>, Comparison?)> discrete)
        where T : struct, INumber<T>
    {
        Page.CheckPath(path);
        ArgumentNullException.ThrowIfNull(sampler);
        if (typeof(T) != typeof(double) && !T.IsZero(T.CreateSaturating(0.5)))
        {
            throw new ArgumentException($"A report needs values that are doubles or integers, not {typeof(T).Name}.", nameof(sampler));
        }

        // As in SamplerCheck, both ways to draw are under test.
        options ??= new();
        var rng = new Rng(options.Seed);
        T[] values = [.. sampler.Samples(rng, options.Count / 2), .. Enumerable.Range(0, options.Count - (options.Count / 2)).Select(_ => sampler.Sample(rng))];
        (IReadOnlyList<Outcome> outcomes, Comparison? data) = values is double[] reals ? continuous(reals) : discrete(Array.ConvertAll(values, long.CreateChecked));

        RejectionFigure? rejection = RejectionFigure.For(sampler, options, out string? whyNot);
        var summary = new Summary(outcomes, rejection?.Fault);
        XElement?[] figures = data is null ? [] : [Histogram.Figure(data), Figures.Quantiles(data), Figures.Cumulative(data), Figures.Autocorrelation(data)];
        int unshown = values.Length - (data?.Values.Length ?? 0);
        string?[] notes = [whyNot, unshown > 0 ? $"The pictures leave out {Markup.Count(unshown)} values that are infinite or NaN." : null];
        Page.Write(path, options.Title ?? sampler.GetType().Name.Split('`')[0], summary.Head(options, reference, notes), [.. figures, rejection?.Figure(), summary.Tests()]);
        return summary.Passed;
    }
}
