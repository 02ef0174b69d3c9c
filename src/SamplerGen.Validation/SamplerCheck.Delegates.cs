using System.Numerics;
using SamplerGen.Validation.Checks;

namespace SamplerGen.Validation;

// The same checks for a function that draws one value: a lambda, or the Sample method of a static class.
public static partial class SamplerCheck
{
    private interface IDelegated;

    /// <inheritdoc cref="AgainstCdf(ISampler{double}, Func{double, double}, int, long, double)"/>
    public static void AgainstCdf(Func<Rng, double> sampler, Func<double, double> cdf, int count = DefaultCount, long seed = 0, double falseAlarmRate = Battery.FalseAlarmRate) =>
        AgainstCdf(new Delegated<double>(sampler), cdf, count, seed, falseAlarmRate);

    /// <inheritdoc cref="AgainstCdf{T}(ISampler{T}, Func{T, double}, int, long, double)"/>
    public static void AgainstCdf<T>(Func<Rng, T> sampler, Func<T, double> cdf, int count = DefaultCount, long seed = 0, double falseAlarmRate = Battery.FalseAlarmRate)
        where T : struct, IBinaryInteger<T>, IMinMaxValue<T> => AgainstCdf(new Delegated<T>(sampler), cdf, count, seed, falseAlarmRate);

    /// <inheritdoc cref="AgainstDensity(ISampler{double}, Func{double, double}, double, double, int, long, double)"/>
    public static void AgainstDensity(
        Func<Rng, double> sampler, Func<double, double> density, double min = double.NegativeInfinity, double max = double.PositiveInfinity,
        int count = DefaultCount, long seed = 0, double falseAlarmRate = Battery.FalseAlarmRate) =>
        AgainstDensity(new Delegated<double>(sampler), density, min, max, count, seed, falseAlarmRate);

    /// <inheritdoc cref="AgainstDensity{T}(ISampler{T}, Func{T, double}, T?, T?, int, long, double)"/>
    public static void AgainstDensity<T>(
        Func<Rng, T> sampler, Func<T, double> density, T? min = null, T? max = null,
        int count = DefaultCount, long seed = 0, double falseAlarmRate = Battery.FalseAlarmRate)
        where T : struct, IBinaryInteger<T>, IMinMaxValue<T> => AgainstDensity(new Delegated<T>(sampler), density, min, max, count, seed, falseAlarmRate);

    private sealed class Delegated<T>(Func<Rng, T> sampler) : ISampler<T>, IDelegated
    {
        private readonly Func<Rng, T> draw = sampler ?? throw new ArgumentNullException(nameof(sampler));

        public T Sample(Rng rng) => draw(rng);

        public void Fill(Rng rng, Span<T> destination)
        {
            for (var i = 0; i < destination.Length; i++)
            {
                destination[i] = draw(rng);
            }
        }
    }
}
