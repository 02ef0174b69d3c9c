using System.Runtime.CompilerServices;
using SamplerGen.CompilerServices;

namespace SamplerGen.Distributions;

/// <summary>The inverse Gaussian, or Wald, distribution, with density √(λ / (2πx³)) · exp(−λ (x − μ)² / (2μ²x)).</summary>
/// <example><code>double x = new InverseGaussian(mu: 1, lambda: 2).Sample(rng);</code></example>
public sealed class InverseGaussian : IDistribution<double>
{
    private readonly Trial trial;

    /// <summary>Creates the distribution.</summary>
    /// <param name="mu">The mean μ, above 0.</param>
    /// <param name="lambda">The shape λ, above 0.</param>
    public InverseGaussian(double mu, double lambda)
    {
        Mu = Require.Positive(mu);
        Lambda = Require.Positive(lambda);

        // Beyond this ratio the mean no longer changes any value, and the roots would overflow.
        double centre = Math.Min(mu, lambda * 1e100), spread = 0.5 * Math.Sqrt(centre) / Math.Sqrt(lambda);
        Require.NoOverflow(mu, centre * Math.Min(Ratio(spread * StandardNormal.Largest), UniformRange.LargestReciprocal));
        trial = new Trial(centre, spread);
    }

    /// <summary>The mean μ, above 0.</summary>
    public double Mu { get; }

    /// <summary>The shape λ, above 0.</summary>
    public double Lambda { get; }

    /// <inheritdoc/>
    public double Mean => Mu;

    /// <inheritdoc/>
    public double Variance => Mu / Lambda * Mu * Mu;

    /// <inheritdoc/>
    public double Minimum => 0;

    /// <inheritdoc/>
    public double Maximum => double.PositiveInfinity;

    /// <inheritdoc/>
    public double Sample(Rng rng) => Trials<Trial>.Sample(in trial, rng);

    /// <inheritdoc/>
    public void Fill(Rng rng, Span<double> destination) => Trials<Trial>.Fill(in trial, rng, destination);

    /// <inheritdoc/>
    public double Density(double x) => ScalarMath.Exp(LogDensity(x));

    /// <inheritdoc/>
    public double LogDensity(double x)
    {
        double z = (x - Mu) / Mu * (Math.Sqrt(Lambda) / Math.Sqrt(x));
        return x is <= 0 or double.PositiveInfinity
            ? double.NegativeInfinity
            : (0.5 * ScalarMath.Log(Lambda)) - (1.5 * ScalarMath.Log(x)) - NormalCurve.LogSqrtTwoPi - (0.5 * z * z);
    }

    private static double Ratio(double s) => 1 + ((s + s) * (s + Math.Sqrt(1 + (s * s))));

    // Michael, Schucany and Haas (1976) choose between the two roots of λ (x − μ)² / (μ²x) = Z². Written as μ · ratio
    // and μ / ratio, they need no subtraction.
    private readonly struct Trial(double centre, double spread) : ITrial
    {
        public static string Name => nameof(InverseGaussian);

        public static int Columns => 2;

        public int Words => 3;

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public double Run(Rng rng)
        {
            double ratio = Ratio(Math.Abs(TrialWords.Normal(rng)) * spread);
            return rng.NextUniform() * (1 + ratio) < 1 ? centre * ratio : centre / ratio;
        }

        [MethodImpl(Passes.Pass)]
        public void Run<V>(TrialWords words, Block space)
            where V : struct, ILanes<V>
        {
            Column values = space[0], uniforms = space[1];
            int count = words.Count;
            words.Normals(0, values);
            words.Uniform(2, uniforms);
            V one = V.Splat(1), mean = V.Splat(centre), factor = V.Splat(spread);
            for (int i = 0; i < count; i += V.Count)
            {
                V s = V.Abs(V.Load(values, i)) * factor, ratio = one + ((s + s) * (s + V.Sqrt(one + (s * s))));
                V.Store(values, i, V.Choose(V.Load(uniforms, i) * (one + ratio) < one, mean * ratio, mean / ratio));
            }
        }
    }
}
