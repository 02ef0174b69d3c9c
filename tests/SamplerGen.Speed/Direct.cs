using System.Runtime.CompilerServices;
using SamplerGen.Examples;

namespace SamplerGen.Speed;

/// <summary>
/// The examples wrapped in structs. Generic code is compiled anew for each struct, so it calls a sampler
/// directly, as a user's code does, and not through an interface.
/// </summary>
internal static class Direct
{
    private const MethodImplOptions Inline = MethodImplOptions.AggressiveInlining;

    public readonly struct Uniform(UniformBetween sampler) : ISampler<double>
    {
        [MethodImpl(Inline)] public double Sample(Rng rng) => sampler.Sample(rng);
        [MethodImpl(Inline)] public void Fill(Rng rng, Span<double> destination) => sampler.Fill(rng, destination);
    }

    public readonly struct Exponential(ExponentialWait sampler) : ISampler<double>
    {
        [MethodImpl(Inline)] public double Sample(Rng rng) => sampler.Sample(rng);
        [MethodImpl(Inline)] public void Fill(Rng rng, Span<double> destination) => sampler.Fill(rng, destination);
    }

    public readonly struct Pareto(ClaimSize sampler) : ISampler<double>
    {
        [MethodImpl(Inline)] public double Sample(Rng rng) => sampler.Sample(rng);
        [MethodImpl(Inline)] public void Fill(Rng rng, Span<double> destination) => sampler.Fill(rng, destination);
    }

    public readonly struct Rayleigh(WindSpeed sampler) : ISampler<double>
    {
        [MethodImpl(Inline)] public double Sample(Rng rng) => sampler.Sample(rng);
        [MethodImpl(Inline)] public void Fill(Rng rng, Span<double> destination) => sampler.Fill(rng, destination);
    }

    public readonly struct Ramp(Examples.Ramp sampler) : ISampler<double>
    {
        [MethodImpl(Inline)] public double Sample(Rng rng) => sampler.Sample(rng);
        [MethodImpl(Inline)] public void Fill(Rng rng, Span<double> destination) => sampler.Fill(rng, destination);
    }

    public readonly struct Cauchy(BeamPosition sampler) : ISampler<double>
    {
        [MethodImpl(Inline)] public double Sample(Rng rng) => sampler.Sample(rng);
        [MethodImpl(Inline)] public void Fill(Rng rng, Span<double> destination) => sampler.Fill(rng, destination);
    }

    public readonly struct Geometric(TrialsToSuccess sampler) : ISampler<long>
    {
        [MethodImpl(Inline)] public long Sample(Rng rng) => sampler.Sample(rng);
        [MethodImpl(Inline)] public void Fill(Rng rng, Span<long> destination) => sampler.Fill(rng, destination);
    }

    public readonly struct Bernoulli(CoinFlip sampler) : ISampler<int>
    {
        [MethodImpl(Inline)] public int Sample(Rng rng) => sampler.Sample(rng);
        [MethodImpl(Inline)] public void Fill(Rng rng, Span<int> destination) => sampler.Fill(rng, destination);
    }

    public readonly struct FiveValues(DailyDemand sampler) : ISampler<int>
    {
        [MethodImpl(Inline)] public int Sample(Rng rng) => sampler.Sample(rng);
        [MethodImpl(Inline)] public void Fill(Rng rng, Span<int> destination) => sampler.Fill(rng, destination);
    }

    public readonly struct Gamma(RepairTime sampler) : ISampler<double>
    {
        [MethodImpl(Inline)] public double Sample(Rng rng) => sampler.Sample(rng);
        [MethodImpl(Inline)] public void Fill(Rng rng, Span<double> destination) => sampler.Fill(rng, destination);
    }

    public readonly struct BetaTwoTwo(Examples.BetaTwoTwo sampler) : ISampler<double>
    {
        [MethodImpl(Inline)] public double Sample(Rng rng) => sampler.Sample(rng);
        [MethodImpl(Inline)] public void Fill(Rng rng, Span<double> destination) => sampler.Fill(rng, destination);
    }

    public readonly struct BetaTwoSix(Examples.BetaTwoSix sampler) : ISampler<double>
    {
        [MethodImpl(Inline)] public double Sample(Rng rng) => sampler.Sample(rng);
        [MethodImpl(Inline)] public void Fill(Rng rng, Span<double> destination) => sampler.Fill(rng, destination);
    }

    public readonly struct NormalFromCauchy(Examples.NormalFromCauchy sampler) : ISampler<double>
    {
        [MethodImpl(Inline)] public double Sample(Rng rng) => sampler.Sample(rng);
        [MethodImpl(Inline)] public void Fill(Rng rng, Span<double> destination) => sampler.Fill(rng, destination);
    }

    public readonly struct NormalFromLaplace(Examples.NormalFromLaplace sampler) : ISampler<double>
    {
        [MethodImpl(Inline)] public double Sample(Rng rng) => sampler.Sample(rng);
        [MethodImpl(Inline)] public void Fill(Rng rng, Span<double> destination) => sampler.Fill(rng, destination);
    }

    public readonly struct Power(PowerNoise sampler) : ISampler<double>
    {
        [MethodImpl(Inline)] public double Sample(Rng rng) => sampler.Sample(rng);
        [MethodImpl(Inline)] public void Fill(Rng rng, Span<double> destination) => sampler.Fill(rng, destination);
    }

    public readonly struct Poisson(Arrivals sampler) : ISampler<int>
    {
        [MethodImpl(Inline)] public int Sample(Rng rng) => sampler.Sample(rng);
        [MethodImpl(Inline)] public void Fill(Rng rng, Span<int> destination) => sampler.Fill(rng, destination);
    }

    public readonly struct RatioOfUniforms(ThirdArrival sampler) : ISampler<double>
    {
        [MethodImpl(Inline)] public double Sample(Rng rng) => sampler.Sample(rng);
        [MethodImpl(Inline)] public void Fill(Rng rng, Span<double> destination) => sampler.Fill(rng, destination);
    }
}
