using System.Numerics;
using SamplerGen.Validation.Checks;
using SamplerGen.Validation.Laws;
using static System.FormattableString;

namespace SamplerGen.Validation;

/// <summary>
/// One-call checks for a unit test in any framework. Each runs several tests of fit and of independence, and throws
/// <see cref="SamplerCheckException"/> if one fails. A sampler gives half of its values through <c>Fill</c> and half through <c>Sample</c>.
/// </summary>
public static partial class SamplerCheck
{
    private const int DefaultCount = 200_000;

    /// <summary>Checks that a sampler gives independent values with a continuous CDF.</summary>
    /// <param name="sampler">The sampler under test.</param>
    /// <param name="cdf">The CDF. It is read only among the values and just beside them.</param>
    /// <param name="count">How many values to draw, at least 1,000. Four times as many find an error half the size.</param>
    /// <param name="seed">The seed of the <see cref="Rng"/> that the sampler draws from.</param>
    /// <param name="falseAlarmRate">The chance, at most, that right values fail.</param>
    /// <exception cref="SamplerCheckException">The values do not fit.</exception>
    public static void AgainstCdf(ISampler<double> sampler, Func<double, double> cdf, int count = DefaultCount, long seed = 0, double falseAlarmRate = Battery.FalseAlarmRate)
    {
        ArgumentNullException.ThrowIfNull(cdf);
        var values = Draw(sampler, count, seed, falseAlarmRate);
        Conclude(Battery.Continuous(values, cdf, falseAlarmRate), Subject(sampler, "CDF", count, seed));
    }

    /// <summary>Checks that a sampler gives independent integers with a CDF.</summary>
    /// <typeparam name="T">An integer type, such as <see cref="int"/> or <see cref="long"/>.</typeparam>
    /// <param name="sampler">The sampler under test.</param>
    /// <param name="cdf">The chance of a value up to and including its argument.</param>
    /// <param name="count">How many values to draw, at least 1,000. Four times as many find an error half the size.</param>
    /// <param name="seed">The seed of the <see cref="Rng"/> that the sampler draws from.</param>
    /// <param name="falseAlarmRate">The chance, at most, that right values fail.</param>
    /// <exception cref="SamplerCheckException">The values do not fit.</exception>
    public static void AgainstCdf<T>(ISampler<T> sampler, Func<T, double> cdf, int count = DefaultCount, long seed = 0, double falseAlarmRate = Battery.FalseAlarmRate)
        where T : struct, IBinaryInteger<T>, IMinMaxValue<T>
    {
        ArgumentNullException.ThrowIfNull(cdf);
        var values = Array.ConvertAll(Draw(sampler, count, seed, falseAlarmRate), long.CreateChecked);
        var least = long.CreateSaturating(T.MinValue);
        Conclude(Battery.Discrete(values, k => k < least ? 0 : cdf(T.CreateSaturating(k)), falseAlarmRate), Subject(sampler, "CDF", count, seed));
    }

    /// <summary>Checks that a sampler gives independent values with a density, which need not be normalised.</summary>
    /// <param name="sampler">The sampler under test.</param>
    /// <param name="density">The density. It is integrated over the whole support, also where the sampler gives no values.</param>
    /// <param name="min">The lower end of the support, if the formula is not 0 below it.</param>
    /// <param name="max">The upper end of the support, if the formula is not 0 above it.</param>
    /// <param name="count">How many values to draw, at least 1,000. Four times as many find an error half the size.</param>
    /// <param name="seed">The seed of the <see cref="Rng"/> that the sampler draws from.</param>
    /// <param name="falseAlarmRate">The chance, at most, that right values fail.</param>
    /// <exception cref="SamplerCheckException">The values do not fit.</exception>
    public static void AgainstDensity(
        ISampler<double> sampler, Func<double, double> density, double min = double.NegativeInfinity, double max = double.PositiveInfinity,
        int count = DefaultCount, long seed = 0, double falseAlarmRate = Battery.FalseAlarmRate)
    {
        var values = Draw(sampler, count, seed, falseAlarmRate);
        Conclude(Battery.Continuous(values, ContinuousLaw.FromDensity(density, values, min, max), falseAlarmRate), Subject(sampler, "density", count, seed));
    }

    /// <summary>Checks that a sampler gives independent integers with a mass function, which need not be normalised.</summary>
    /// <typeparam name="T">An integer type, such as <see cref="int"/> or <see cref="long"/>.</typeparam>
    /// <param name="sampler">The sampler under test.</param>
    /// <param name="density">The mass function. It is summed also where the sampler gives no values.</param>
    /// <param name="min">The lower end of the support, if the formula is not 0 below it.</param>
    /// <param name="max">The upper end of the support, if the formula is not 0 above it.</param>
    /// <param name="count">How many values to draw, at least 1,000. Four times as many find an error half the size.</param>
    /// <param name="seed">The seed of the <see cref="Rng"/> that the sampler draws from.</param>
    /// <param name="falseAlarmRate">The chance, at most, that right values fail.</param>
    /// <exception cref="SamplerCheckException">The values do not fit.</exception>
    public static void AgainstDensity<T>(
        ISampler<T> sampler, Func<T, double> density, T? min = null, T? max = null,
        int count = DefaultCount, long seed = 0, double falseAlarmRate = Battery.FalseAlarmRate)
        where T : struct, IBinaryInteger<T>, IMinMaxValue<T>
    {
        ArgumentNullException.ThrowIfNull(density);
        var values = Array.ConvertAll(Draw(sampler, count, seed, falseAlarmRate), long.CreateChecked);
        Conclude(Battery.Discrete(values, DiscreteLaw.FromMass(density, values, min, max), falseAlarmRate), Subject(sampler, "mass function", count, seed));
    }

    /// <summary>Checks that a source gives independent uniforms on [0, 1], spread neither less nor more evenly than chance spreads them.</summary>
    /// <param name="source">The source under test. Seed it, so that the check is repeatable.</param>
    /// <param name="count">How many values to draw, at least 1,000. Four times as many find an error half the size.</param>
    /// <param name="falseAlarmRate">The chance, at most, that right values fail.</param>
    /// <exception cref="SamplerCheckException">The values do not fit.</exception>
    public static void Uniform(Func<double> source, int count = DefaultCount, double falseAlarmRate = Battery.FalseAlarmRate)
    {
        ArgumentNullException.ThrowIfNull(source);
        Validate(count, falseAlarmRate);
        Uniform(Enumerable.Range(0, count).Select(_ => source()), falseAlarmRate);
    }

    /// <inheritdoc cref="Uniform(Func{double}, int, double)"/>
    public static void Uniform(Random source, int count = DefaultCount, double falseAlarmRate = Battery.FalseAlarmRate)
    {
        ArgumentNullException.ThrowIfNull(source);
        Uniform(source.NextDouble, count, falseAlarmRate);
    }

    /// <summary>Checks that an engine gives independent uniform words, in their low bits as well as their high bits.</summary>
    /// <inheritdoc cref="Uniform(Func{double}, int, double)"/>
    public static void Uniform(IBitSource source, int count = DefaultCount, double falseAlarmRate = Battery.FalseAlarmRate)
    {
        ArgumentNullException.ThrowIfNull(source);
        Validate(count, falseAlarmRate);
        var words = new ulong[count];
        source.Fill(words);
        Conclude(Battery.Words(words, falseAlarmRate), Invariant($"{source.GetType().Name} does not give independent uniform words ({count:N0} words)."));
    }

    /// <summary>Checks that values are independent uniforms on [0, 1], spread neither less nor more evenly than chance spreads them.</summary>
    /// <param name="values">At least 1,000 values, in the order of drawing.</param>
    /// <param name="falseAlarmRate">The chance, at most, that right values fail.</param>
    /// <exception cref="SamplerCheckException">The values do not fit.</exception>
    public static void Uniform(IEnumerable<double> values, double falseAlarmRate = Battery.FalseAlarmRate)
    {
        var copy = Require.Copy(values);
        if (copy.Length < Battery.FewestValues)
        {
            throw Require.Error(nameof(values), $"The check needs at least {Battery.FewestValues} values, and there are {copy.Length}.");
        }

        Validate(copy.Length, falseAlarmRate);
        Conclude(Battery.Uniform(copy, falseAlarmRate), Invariant($"The values are not independent uniforms ({copy.Length:N0} values)."));
    }

    /// <inheritdoc cref="Uniform(IEnumerable{double}, double)"/>
    public static void Uniform(double[] values, double falseAlarmRate = Battery.FalseAlarmRate) => Uniform(values.AsEnumerable(), falseAlarmRate);

    /// <inheritdoc cref="Uniform(IEnumerable{double}, double)"/>
    public static void Uniform(ReadOnlySpan<double> values, double falseAlarmRate = Battery.FalseAlarmRate) => Uniform(values.ToArray(), falseAlarmRate);

    private static void Validate(int count, double falseAlarmRate)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(count, Battery.FewestValues);
        if (falseAlarmRate is not (> 0 and < 1))
        {
            throw new ArgumentOutOfRangeException(nameof(falseAlarmRate), falseAlarmRate, "The false-alarm rate must lie between 0 and 1.");
        }
    }

    private static T[] Draw<T>(ISampler<T> sampler, int count, long seed, double falseAlarmRate)
    {
        ArgumentNullException.ThrowIfNull(sampler);
        Validate(count, falseAlarmRate);
        var (values, rng) = (new T[count], new Rng(seed));
        sampler.Fill(rng, values.AsSpan(0, count / 2));
        for (var i = count / 2; i < count; i++)
        {
            values[i] = sampler.Sample(rng);
        }

        return values;
    }

    private static string Subject(object sampler, string target, int count, long seed) =>
        Invariant($"{(sampler is IDelegated ? "The sampler" : sampler.GetType().Name.Split('`')[0])} does not give independent values from the {target} ({count:N0} values, seed {seed}).");

    private static void Conclude(IReadOnlyList<Outcome> outcomes, string subject)
    {
        if (outcomes.All(outcome => outcome.Passed))
        {
            return;
        }

        // A misfit that only a test of the whole shape finds still needs a place to look.
        var isShapeOff = outcomes.Any(outcome => !outcome.Passed && outcome.Detail.Length == 0);
        var lines = outcomes
            .Where(outcome => !outcome.Passed || (isShapeOff && outcome.Name == RangeScan.Name))
            .Select(outcome => Invariant($"  {outcome.Name} (p = {outcome.Result.PValue:G2}). {outcome.Detail}").TrimEnd());
        throw new SamplerCheckException(string.Join(Environment.NewLine, lines.Prepend(subject)));
    }
}
