using System.Runtime.CompilerServices;
using SamplerGen.CompilerServices;

namespace SamplerGen.Distributions;

/// <summary>The von Mises distribution of an angle, with density proportional to exp(κ cos(x − μ)) on [μ − π, μ + π].</summary>
/// <example><code>double x = new VonMises(mu: 0, kappa: 2).Sample(rng);</code></example>
public sealed class VonMises : IDistribution<double>
{
    private readonly Trial trial;

    /// <summary>Creates the distribution.</summary>
    /// <param name="mu">The mean direction μ, in radians.</param>
    /// <param name="kappa">The concentration κ, 0 or more. At 0 the angle is uniform.</param>
    public VonMises(double mu, double kappa)
    {
        Mu = Require.Finite(mu);
        Kappa = Require.NotNegative(kappa);
        double least = 0.5 + (0.5 / (ScalarMath.Hypot(1, 2 * kappa) + (2 * kappa))), sum = kappa + (least / 2);
        trial = new Trial(mu, Math.Sqrt(least / 2) / Math.Sqrt(sum), least, least * (kappa / sum));
    }

    /// <summary>The mean direction μ, in radians.</summary>
    public double Mu { get; }

    /// <summary>The concentration κ, 0 or more. At 0 the angle is uniform.</summary>
    public double Kappa { get; }

    /// <inheritdoc/>
    public double Mean => Mu;

    /// <summary>The variance of the values as numbers on a line, not the circular variance.</summary>
    public double Variance
    {
        get
        {
            // Beyond this angle the density is below e^−45 of its peak.
            double reach = Math.Min(Math.PI, 15 / Math.Sqrt(Math.Abs(Kappa)));
            Moments half = Moments.Of(static (state, share) => LogShape(state.Kappa, state.reach * share), (Kappa, reach), 0, 1);
            return reach * reach * (half.Variance + (half.Mean * half.Mean));
        }
    }

    /// <inheritdoc/>
    public double Minimum => Mu - Math.PI;

    /// <inheritdoc/>
    public double Maximum => Mu + Math.PI;

    /// <inheritdoc/>
    public double Sample(Rng rng) => Trials<Trial>.Sample(in trial, rng);

    /// <inheritdoc/>
    public void Fill(Rng rng, Span<double> destination) => Trials<Trial>.Fill(in trial, rng, destination);

    /// <inheritdoc/>
    public double Density(double x) => ScalarMath.Exp(LogDensity(x));

    /// <inheritdoc/>
    public double LogDensity(double x)
    {
        double logScaledBessel = Kappa < Bessel.LargeRadius ? Bessel.LogSeries(1, Kappa) - Kappa : Bessel.LogAmplitude(0, Kappa);
        return x < Minimum || x > Maximum ? double.NegativeInfinity : LogShape(Kappa, x - Mu) - logScaledBessel - (2 * NormalCurve.LogSqrtTwoPi);
    }

    // κ (cos θ − 1).
    private static double LogShape(double kappa, double angle)
    {
        double sine = ScalarMath.Sin(angle / 2);
        return -2 * (kappa * sine * sine);
    }

    // The wrapped Cauchy envelope of Best and Fisher (1979), which accepts with probability c · exp(1 − c), above 65% on
    // average. It is written in t = tan(θ / 2), since their cos θ rounds to 1 at a large κ: c = least + 2κ t² / (1 + t²).
    private readonly struct Trial(double mu, double width, double least, double rise) : ITrial
    {
        public static string Name => nameof(VonMises);

        public static int Columns => 4;

        public int Words => 2;

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public double Run(Rng rng)
        {
            double cauchy = ScalarMath.Tan(Math.PI * (rng.NextUniform() - 0.5)), t = width * cauchy;
            double c = least + (rise * (cauchy * cauchy) / (1 + (t * t)));
            return rng.NextUniform() < c * ScalarMath.Exp(1 - c) ? (ScalarMath.Atan(t) * 2) + mu : double.NaN;
        }

        [MethodImpl(Passes.Pass)]
        public void Run<V>(TrialWords words, Block space)
            where V : struct, ILanes<V>
        {
            Column values = space[0], heights = space[1], levels = space[2], exponents = space[3];
            int count = words.Count;
            words.Uniform(0, values);
            words.Uniform(1, heights);
            for (int i = 0; i < count; i += V.Count)
            {
                V.Store(values, i, V.Splat(Math.PI) * (V.Load(values, i) - V.Splat(0.5)));
            }

            BlockMath.Tan<V>(values, values, count);
            V one = V.Splat(1);
            for (int i = 0; i < count; i += V.Count)
            {
                V cauchy = V.Load(values, i), t = V.Splat(width) * cauchy;
                V c = V.Splat(least) + (V.Splat(rise) * (cauchy * cauchy) / (one + (t * t)));
                V.Store(values, i, t);
                V.Store(levels, i, c);
                V.Store(exponents, i, one - c);
            }

            BlockMath.Exp<V>(exponents, exponents, count);
            BlockMath.Atan<V>(values, values, count);
            for (int i = 0; i < count; i += V.Count)
            {
                V rejected = V.Load(heights, i) >= V.Load(levels, i) * V.Load(exponents, i);
                V.Store(values, i, ((V.Load(values, i) * V.Splat(2)) + V.Splat(mu)) | rejected);
            }
        }
    }
}
