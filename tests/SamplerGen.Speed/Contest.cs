using System.Runtime.CompilerServices;

namespace SamplerGen.Speed;

/// <summary>Ways to make <see cref="Count"/> values of one worked example.</summary>
/// <param name="Name">The example.</param>
/// <param name="Loop">The hand-written loop.</param>
/// <param name="Sample">A loop around <c>Sample</c>.</param>
/// <param name="MixedLoop">The hand-written loop, with a uniform drawn between any two values.</param>
/// <param name="MixedSample">The same around <c>Sample</c>, which keeps it from looking ahead.</param>
/// <param name="Fill">Calls of <c>Fill</c> on spans of a given length.</param>
internal sealed record Contest(string Name, Action Loop, Action Sample, Action MixedLoop, Action MixedSample, Action<int> Fill)
{
    public const int Count = 4096;

    // Without a seed, System.Random uses its fastest engine.
    private static readonly Random Random = new();
    private static readonly Rng Rng = new(42);

    /// <summary>The worked examples. The first is the floor that the engine sets.</summary>
    public static IReadOnlyList<Contest> All { get; } =
    [
        Of<double, Direct.Uniform, ByHand.Uniform>("Uniform", new(new(2, 10)), new(2, 10)),
        Of<double, Direct.Exponential, ByHand.Exponential>("Exponential", new(new(5)), new(5)),
        Of<double, Direct.Pareto, ByHand.Pareto>("Pareto", new(new(3, 2)), new(3, 2)),
        Of<double, Direct.Rayleigh, ByHand.Rayleigh>("Rayleigh", new(new(1)), new(1)),
        Of<double, Direct.Ramp, ByHand.Ramp>("Ramp", new(new()), new()),
        Of<double, Direct.Cauchy, ByHand.Cauchy>("Cauchy", new(new()), new()),
        Of<long, Direct.Geometric, ByHand.Geometric>("Geometric", new(new(0.2)), new(0.2)),
        Of<int, Direct.Bernoulli, ByHand.Bernoulli>("Bernoulli", new(new(0.3)), new(0.3)),
        Of<int, Direct.FiveValues, ByHand.FiveValues>("Five values", new(new()), new()),
        Of<double, Direct.Gamma, ByHand.Gamma>("Gamma under an exponential", new(new()), new()),
        Of<double, Direct.BetaTwoTwo, ByHand.Rejection<ByHand.Unit, ByHand.BetaTwoTwo>>("Beta(2, 2) under a uniform", new(new()), new()),
        Of<double, Direct.BetaTwoSix, ByHand.Rejection<ByHand.Unit, ByHand.BetaTwoSix>>("Beta(2, 6) under a uniform", new(new()), new()),
        Of<double, Direct.NormalFromCauchy, ByHand.Rejection<ByHand.Cauchy, ByHand.NormalOverCauchy>>("Normal under a Cauchy", new(new()), new(new(), new())),
        Of<double, Direct.NormalFromLaplace, ByHand.Rejection<ByHand.Laplace, ByHand.NormalOverLaplace>>("Normal under a Laplace", new(new()), new(new(1), new())),
        Of<double, Direct.Power, ByHand.Rejection<ByHand.Laplace, ByHand.PowerOverLaplace>>("Exponential power under a Laplace", new(new(1.5)), new(new(Math.Pow(1.5, 1 / 1.5)), new(1.5))),
        Of<int, Direct.Poisson, ByHand.Poisson>("Poisson under a geometric", new(new()), new()),
        Of<double, Direct.RatioOfUniforms, ByHand.RatioOfUniforms>("Gamma by the ratio of uniforms", new(new()), new()),
    ];

    private static Contest Of<T, TOurs, TByHand>(string name, TOurs ours, TByHand byHand)
        where TOurs : struct, ISampler<T>
        where TByHand : struct, IByHand<T>
    {
        var values = new T[Count];
        return new(
            name,
            () => RunLoop(byHand, Random, values),
            () => RunSample(ours, Rng, values),
            () => RunLoop(new Mixed<T, TByHand>(byHand), Random, values),
            () => RunSample(new MixedSampler<T, TOurs>(ours), Rng, values),
            length => RunFill(ours, Rng, values, length));
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static void RunLoop<T, TByHand>(TByHand byHand, Random random, T[] values)
        where TByHand : struct, IByHand<T>
    {
        for (int i = 0; i < values.Length; i++)
        {
            values[i] = byHand.Next(random);
        }
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static void RunSample<T, TOurs>(TOurs ours, Rng rng, T[] values)
        where TOurs : struct, ISampler<T>
    {
        for (int i = 0; i < values.Length; i++)
        {
            values[i] = ours.Sample(rng);
        }
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static void RunFill<T, TOurs>(TOurs ours, Rng rng, T[] values, int length)
        where TOurs : struct, ISampler<T>
    {
        for (int i = 0; i + length <= values.Length; i += length)
        {
            ours.Fill(rng, values.AsSpan(i, length));
        }
    }

    private readonly struct Mixed<T, TByHand>(TByHand byHand) : IByHand<T>
        where TByHand : struct, IByHand<T>
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public T Next(Random random)
        {
            random.NextDouble();
            return byHand.Next(random);
        }
    }

    private readonly struct MixedSampler<T, TOurs>(TOurs ours) : ISampler<T>
        where TOurs : struct, ISampler<T>
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public T Sample(Rng rng)
        {
            rng.NextUniform();
            return ours.Sample(rng);
        }

        public void Fill(Rng rng, Span<T> destination) => throw new NotSupportedException();
    }
}
