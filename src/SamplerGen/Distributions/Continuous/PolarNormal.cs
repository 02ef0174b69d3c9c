using System.Runtime.CompilerServices;
using SamplerGen.CompilerServices;

namespace SamplerGen.Distributions;

/// <summary>
/// The normal distribution by the polar method of Marsaglia and Bray (1964), from a point in the unit disc. A sampler
/// holds no state, so the pair's second value is not kept. The ziggurat of <see cref="Normal"/> is faster.
/// </summary>
/// <example><code>double x = new PolarNormal(mean: 0, stddev: 1).Sample(rng);</code></example>
public sealed class PolarNormal : IDistribution<double>
{
    private readonly Trial trial;

    /// <summary>Creates the distribution.</summary>
    /// <param name="mean">The mean.</param>
    /// <param name="stddev">The standard deviation, 0 or more.</param>
    public PolarNormal(double mean = 0, double stddev = 1)
    {
        Mean = Require.Finite(mean);
        StdDev = Require.NotNegative(stddev);

        // The point nearest the centre has s = 2^-103, and √(−2 log s) is below 12.
        Require.NoOverflow(stddev, stddev == 0 ? 0 : Math.Abs(mean) + (stddev * 12));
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
        public static string Name => nameof(PolarNormal);

        public static int Columns => 3;

        public int Words => 2;

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public double Run(Rng rng)
        {
            double a = (2 * rng.NextUniform()) - 1, b = (2 * rng.NextUniform()) - 1, s = (a * a) + (b * b);
            return s < 1 ? (a * Math.Sqrt(-2 * ScalarMath.Log(s) / s) * stddev) + mean : double.NaN;
        }

        [MethodImpl(Passes.Pass)]
        public void Run<V>(TrialWords words, Block space)
            where V : struct, ILanes<V>
        {
            Column values = space[0], squares = space[1], logs = space[2];
            int count = words.Count;
            words.Uniform(0, values);
            words.Uniform(1, squares);
            V one = V.Splat(1), two = V.Splat(2);
            for (int i = 0; i < count; i += V.Count)
            {
                V a = (two * V.Load(values, i)) - one, b = (two * V.Load(squares, i)) - one;
                V.Store(values, i, a);
                V.Store(squares, i, (a * a) + (b * b));
            }

            BlockMath.Log<V>(squares, logs, count);
            for (int i = 0; i < count; i += V.Count)
            {
                V s = V.Load(squares, i), z = V.Load(values, i) * V.Sqrt(-two * V.Load(logs, i) / s);
                V.Store(values, i, ((z * V.Splat(stddev)) + V.Splat(mean)) | (s >= one));
            }
        }
    }
}
