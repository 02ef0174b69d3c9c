using System.Runtime.CompilerServices;
using SamplerGen.CompilerServices;

namespace SamplerGen.Distributions;

/// <summary>Poisson values, cheap enough to construct for each one.</summary>
internal readonly struct PoissonDraw
{
    /// <summary>Twelve standard deviations below the greatest <see cref="long"/>.</summary>
    public const double LargestMean = 9.223372e18;

    private readonly CountDraw<Law> draw;

    /// <summary>Prepares a mean from 0 to <see cref="LargestMean"/>, which the caller must see to.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public PoissonDraw(double mean) => draw = new(new Law(mean), CountMean.Of(mean), mean);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public long Sample(Rng rng) => draw.Sample(rng);

    public void Fill(Rng rng, Span<long> destination) => draw.Fill(rng, destination);

    public CountMass Mass(long k) => draw.Mass(k);

    private readonly struct Law(double mean) : ICountLaw
    {
        public static string Name => nameof(Poisson);

        public double FirstMass => ScalarMath.Exp(-mean);

        public double Ratio(double k) => mean / (k + 1);

        public CountMass Mass(long k) => k < 0 ? CountMass.Zero : CountMass.Poisson(k, mean, CountMean.Of(mean).ExcessOf(k));
    }
}
