using System.Runtime.CompilerServices;
using SamplerGen.CompilerServices;

namespace SamplerGen.Distributions;

/// <summary>
/// The normal distribution by the method of Box and Muller (1958): √(−2 log u) · cos 2πv. A sampler holds no state, so
/// the pair's second value is not kept. The ziggurat of <see cref="Normal"/> is faster.
/// </summary>
/// <example><code>double x = new BoxMullerNormal(mean: 0, stddev: 1).Sample(rng);</code></example>
public sealed class BoxMullerNormal : IDistribution<double>
{
    private readonly Trial trial;

    /// <summary>Creates the distribution.</summary>
    /// <param name="mean">The mean.</param>
    /// <param name="stddev">The standard deviation, 0 or more.</param>
    public BoxMullerNormal(double mean = 0, double stddev = 1)
    {
        Mean = Require.Finite(mean);
        StdDev = Require.NotNegative(stddev);

        // The radius is greatest at the least uniform.
        Require.NoOverflow(stddev, stddev == 0 ? 0 : Math.Abs(mean) + (stddev * Math.Sqrt(2 * UniformRange.LargestLog)));
        trial = new Trial(mean, stddev);
    }

    /// <summary>The mean.</summary>
    public double Mean { get; }

    /// <summary>The standard deviation, 0 or more.</summary>
    public double StdDev { get; }

    /// <inheritdoc/>
    public double Variance => StdDev * StdDev;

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
    public double LogDensity(double x) => NormalCurve.LogDensity(Mean, StdDev, x);

    private readonly struct Trial(double mean, double stddev) : ITrial
    {
        public static string Name => nameof(BoxMullerNormal);

        public static int Columns => 2;

        public int Words => 2;

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public double Run(Rng rng)
        {
            double radius = Math.Sqrt(-2 * ScalarMath.Log(rng.NextUniform()));
            return (radius * ScalarMath.CosPi(2 * rng.NextUniform()) * stddev) + mean;
        }

        [MethodImpl(Passes.Pass)]
        public void Run<V>(TrialWords words, Block space)
            where V : struct, ILanes<V>
        {
            Column values = space[0], turns = space[1];
            int count = words.Count;
            words.Uniform(0, values);
            words.Uniform(1, turns);
            BlockMath.Log<V>(values, values, count);
            Passes<V>.Affine(turns, 2, 0, turns, count);
            BlockMath.CosPi<V>(turns, turns, count);
            for (int i = 0; i < count; i += V.Count)
            {
                V radius = V.Sqrt(V.Splat(-2) * V.Load(values, i));
                V.Store(values, i, (radius * V.Load(turns, i) * V.Splat(stddev)) + V.Splat(mean));
            }
        }
    }
}
