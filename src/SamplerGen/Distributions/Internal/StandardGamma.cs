using System.Runtime.CompilerServices;

namespace SamplerGen.Distributions;

/// <summary>Gamma values of scale 1, for any positive finite shape.</summary>
internal readonly struct StandardGamma(double shape)
{
    private readonly ScaledGamma values = new(shape);

    /// <summary>No value is above this.</summary>
    public double Largest => values.Largest;

    public static double LogDensity(double shape, double x) => GammaMath.LogDensity(shape, 1, x);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double Sample(Rng rng) => values.Sample(rng);

    public void Fill(Rng rng, Span<double> destination) => values.Fill(rng, destination);

    /// <summary>The logarithm of a value, from the words that <see cref="Sample"/> would take. It is finite even where the value underflows.</summary>
    public double SampleLog(Rng rng) => values.SampleStandardLog(rng);
}
