using System.Numerics;
using CsCheck;
using SamplerGen.Distributions;
using SamplerGen.Examples;
using SamplerGen.Tests.Support;

namespace SamplerGen.Tests.Catalog;

/// <summary>What every distribution of the catalog is held to.</summary>
internal static class CatalogChecks
{
    private const int Count = 100_000;

    /// <summary>Any double: every exponent and both signs, with ordinary sizes and the edge cases often.</summary>
    public static Gen<double> AnyDouble { get; } = Gen.Int[0, int.MaxValue].Select(seed => new Random(seed)).Select(random => random.Next(10) switch
    {
        0 => new[] { 0, -0.0, 1, -1, 0.5, 2, double.Epsilon, double.MaxValue, double.NaN, double.PositiveInfinity, double.NegativeInfinity, Math.BitIncrement(1.0), Math.BitDecrement(1.0) }[random.Next(13)],
        1 => -Math.ScaleB(1 + random.NextDouble(), random.Next(-1074, 1024)),
        < 5 => Math.ScaleB(1 + random.NextDouble(), random.Next(-1074, 1024)),
        < 8 => Math.ScaleB(1 + random.NextDouble(), random.Next(-64, 64)),
        _ => Math.ScaleB(1 + random.NextDouble(), random.Next(-6, 6)),
    });

    /// <summary>The values fit an independent CDF, lie in the support, and keep one stream, with extreme words too; nothing is allocated.</summary>
    public static double[] Samples<T>(IDistribution<T> distribution, Func<double, double> cdf)
        where T : unmanaged, INumber<T>
    {
        Example sampler = Example.Of(distribution);
        Law law = LawOf(distribution, cdf);
        var rng = new Rng(1);
        double[] values = sampler.Samples(rng, Count), few = new double[700];

        Fit.Passes(law.PValue(values));
        Streams.AreOne(sampler, () => new Rng(2));
        Assert.Equal(0, Allocations.AfterFirstUse(() =>
        {
            sampler.Fill(rng, few);
            sampler.Sample(rng);
        }));
        foreach (ulong[] pattern in new ulong[][] { [0], [ulong.MaxValue], [0, ulong.MaxValue], [ulong.MaxValue, 0] })
        {
            Rng Create() => new(new ScriptedSource([.. Enumerable.Repeat(pattern, 20).SelectMany(words => words)]));
            Rng single = Create();
            double[] filled = sampler.Samples(Create(), 64);
            Assert.All(filled, x => Assert.True(law.Holds(x), $"Extreme words give {x}."));
            Streams.HaveSameBits([.. filled.Select(_ => sampler.Sample(single))], filled);
        }

        return values;
    }

    /// <summary>As <see cref="Samples"/>; and density and moments agree with independent ones.</summary>
    public static void Agrees<T>(IDistribution<T> distribution, Func<double, double> cdf, Func<double, double> logDensity, double mean, double variance)
        where T : unmanaged, INumber<T>
    {
        foreach (double x in Samples(distribution, cdf).Take(20))
        {
            double expected = logDensity(x);
            IsClose(expected, distribution.LogDensity(T.CreateChecked(x)), Math.Max(1, Math.Abs(expected)));
            IsClose(Math.Exp(expected), distribution.Density(T.CreateChecked(x)), Math.Exp(expected) * Math.Max(1, Math.Abs(expected)));
        }

        IsClose(mean, distribution.Mean, Math.Abs(mean));
        IsClose(variance, distribution.Variance, variance);
        if (T.IsFinite(distribution.Minimum) && distribution.Minimum - T.One < distribution.Minimum)
        {
            Assert.Equal(0, distribution.Density(distribution.Minimum - T.One));
        }
    }

    /// <summary>The twin of a test of fit: a slightly wrong distribution fails it.</summary>
    public static void DoesNotFit<T>(IDistribution<T> distribution, Func<double, double> cdf)
        where T : unmanaged, INumber<T> => Fit.Fails(LawOf(distribution, cdf).PValue(Example.Of(distribution).Samples(new Rng(1), Count)));

    /// <summary>Any three doubles give an error that names a parameter, or values in the support; and some give values.</summary>
    public static void SurvivesAnyParameters<T>(Func<double, double, double, IDistribution<T>> create)
        where T : unmanaged, INumber<T>
    {
        int served = 0;
        var pcg = new PCG(0, 20261221);
        for (int i = 0; i < 3000; i++)
        {
            (double a, double b, double c) = Gen.Select(AnyDouble, AnyDouble, AnyDouble).Generate(pcg, null, out _);
            IDistribution<T> distribution;
            try
            {
                distribution = create(a, b, c);
            }
            catch (ArgumentOutOfRangeException error) when (!string.IsNullOrEmpty(error.ParamName))
            {
                continue;
            }

            T[] values = [];
            var rng = new Rng(i);
            Exception? fault = Record.Exception(() => values = [distribution.Sample(rng), .. distribution.Samples(rng, 24)]);
            Assert.True(
                fault is null && values.All(x => T.IsFinite(x) && x >= distribution.Minimum && x <= distribution.Maximum),
                $"Parameters {a:R}, {b:R}, {c:R} give {fault?.Message ?? string.Join(", ", values)}");
            served++;
        }

        Assert.InRange(served, 30, int.MaxValue);
    }

    /// <summary>A NaN parameter is refused by name.</summary>
    public static void RefusesNaN(string parameter, Func<double, object> create) =>
        Assert.Equal(parameter, Assert.Throws<ArgumentOutOfRangeException>(() => create(double.NaN)).ParamName);

    private static Law LawOf<T>(IDistribution<T> distribution, Func<double, double> cdf)
        where T : unmanaged, INumber<T> =>
        new(cdf, double.CreateChecked(distribution.Minimum), double.CreateChecked(distribution.Maximum), IsDiscrete: typeof(T) != typeof(double));

    private static void IsClose(double expected, double actual, double scale) =>
        Assert.True(expected.Equals(actual) || Math.Abs(expected - actual) <= 1e-9 * scale, $"Expected {expected:R}, but got {actual:R}.");
}
