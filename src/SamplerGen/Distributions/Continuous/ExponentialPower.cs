using System.Runtime.CompilerServices;
using SamplerGen.CompilerServices;

namespace SamplerGen.Distributions;

/// <summary>
/// The exponential power, or generalised normal, distribution, with density proportional to
/// exp(−|(x − location) / scale|^shape). Shape 1 is Laplace's, and shape 2 is normal with variance scale² / 2.
/// </summary>
/// <example><code>double x = new ExponentialPower(location: 0, scale: 1, shape: 1.5).Sample(rng);</code></example>
public sealed class ExponentialPower : IDistribution<double>
{
    private readonly Trial trial;

    /// <summary>Creates the distribution.</summary>
    /// <param name="location">The location.</param>
    /// <param name="scale">The scale, above 0.</param>
    /// <param name="shape">The shape: from about 0.008, below which values overflow.</param>
    public ExponentialPower(double location, double scale, double shape)
    {
        Location = Require.Finite(location);
        Scale = Require.Positive(scale);
        Shape = Require.Positive(shape);
        double power = 1 / shape, spread = ScalarMath.Pow(1 + power, power);
        var gamma = new UnitGamma(1 + power);
        double largest = ScalarMath.Pow(gamma.LargestCore, power) * spread;
        Require.NoOverflow(shape, largest);
        Require.NoOverflow(scale, Math.Abs(location) + (scale * largest));
        trial = new Trial(location, scale * spread, power, gamma);
    }

    /// <summary>The location.</summary>
    public double Location { get; }

    /// <summary>The scale, above 0.</summary>
    public double Scale { get; }

    /// <summary>The shape: from about 0.008, below which values overflow.</summary>
    public double Shape { get; }

    /// <inheritdoc/>
    public double Mean => Location;

    /// <inheritdoc/>
    public double Variance => ScalarMath.Exp((2 * ScalarMath.Log(Scale)) + SpecialMath.LogGamma(1 + (3 / Shape)) - SpecialMath.LogGamma(1 + (1 / Shape))) / 3;

    /// <inheritdoc/>
    public double Minimum => double.NegativeInfinity;

    /// <inheritdoc/>
    public double Maximum => double.PositiveInfinity;

    /// <inheritdoc/>
    public double Sample(Rng rng) => Trials<Trial>.Sample(in trial, rng);

    /// <inheritdoc/>
    public void Fill(Rng rng, Span<double> destination) => Trials<Trial>.Fill(in trial, rng, destination);

    /// <inheritdoc/>
    public double Density(double x) => ScalarMath.Exp(LogDensity(x));

    /// <inheritdoc/>
    public double LogDensity(double x) =>
        -ScalarMath.Pow(Math.Abs(NormalCurve.Distance(Location, x, Scale)), Shape) - ScalarMath.Log(2) - ScalarMath.Log(Scale) - SpecialMath.LogGamma(1 + (1 / Shape));

    // A uniform on (−1, 1) times Gamma(1 + power)^power. Unlike Gamma(power)^power, it cannot underflow at a large shape.
    private readonly struct Trial(double location, double factor, double power, UnitGamma gamma) : ITrial
    {
        public static string Name => nameof(ExponentialPower);

        public static int Columns => 2;

        public int Words => 3;

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public double Run(Rng rng)
        {
            double width = ScalarMath.Pow(gamma.Run(rng, out _), power);
            return (((2 * rng.NextUniform()) - 1) * width * factor) + location;
        }

        [MethodImpl(Passes.Pass)]
        public void Run<V>(TrialWords words, Block space)
            where V : struct, ILanes<V>
        {
            Column values = space[0], uniforms = space[1];
            int count = words.Count;
            gamma.Run<V>(words, 0, values, default);
            words.Uniform(2, uniforms);
            BlockMath.Pow<V>(values, power, values, count);
            for (int i = 0; i < count; i += V.Count)
            {
                V signed = (V.Splat(2) * V.Load(uniforms, i)) - V.Splat(1);
                V.Store(values, i, (signed * V.Load(values, i) * V.Splat(factor)) + V.Splat(location));
            }
        }
    }
}
