using System.Runtime.CompilerServices;
using SamplerGen.CompilerServices;

namespace SamplerGen.Distributions;

/// <summary>
/// The noncentral chi-squared distribution. For whole degrees of freedom it is the sum of the squares of that many
/// normal values of variance 1, whose squared means add up to the noncentrality.
/// </summary>
/// <example><code>double x = new NoncentralChiSquared(freedom: 4, noncentrality: 2).Sample(rng);</code></example>
public sealed class NoncentralChiSquared : IDistribution<double>
{
    private readonly Trial trial;

    /// <summary>Creates the distribution.</summary>
    /// <param name="freedom">The degrees of freedom, above 0.</param>
    /// <param name="noncentrality">The noncentrality, 0 or more.</param>
    public NoncentralChiSquared(double freedom, double noncentrality)
    {
        DegreesOfFreedom = Require.Positive(freedom);
        Noncentrality = Require.NotNegative(noncentrality);

        // Near the end of the doubles the spread is far below the rounding of the mean.
        Require.NoOverflow(freedom, freedom);
        Require.NoOverflow(noncentrality, freedom + noncentrality);
        double central = freedom > 1 ? freedom - 1 : freedom;
        trial = new Trial(central, new UnitGamma(UnitGamma.ShapeOf(central)), noncentrality, Math.Sqrt(noncentrality), hasArrival: freedom <= 1);
    }

    /// <summary>The degrees of freedom, above 0.</summary>
    public double DegreesOfFreedom { get; }

    /// <summary>The noncentrality, 0 or more.</summary>
    public double Noncentrality { get; }

    /// <inheritdoc/>
    public double Mean => DegreesOfFreedom + Noncentrality;

    /// <inheritdoc/>
    public double Variance => 2 * (DegreesOfFreedom + (2 * Noncentrality));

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
        if (x is < 0 or double.PositiveInfinity)
        {
            return double.NegativeInfinity;
        }

        double shape = UnitGamma.ShapeOf(DegreesOfFreedom), order = shape - 1;
        double z = Math.Sqrt(Noncentrality) * Math.Sqrt(x), radius = ScalarMath.Hypot(order, z);
        if (radius < Bessel.LargeRadius || z == 0)
        {
            return GammaMath.LogDensity(shape, 0.5, x) - (Noncentrality / 2) + Bessel.LogSeries(shape, z);
        }

        // With 1 + t = x / (order + radius), the large terms of the exponent and of the Bessel function cancel in closed form.
        double excess = x - Math.Max(Noncentrality, DegreesOfFreedom) - Math.Min(Noncentrality, DegreesOfFreedom) + 2;
        double quarter = (order / 4) + (radius / 4), t = excess / 4 / (quarter + (Noncentrality / 4));
        double deviance = Math.Abs(t) < 0.5
            ? (t * t * (0.5 - (t / 3))) + GammaMath.LogRemainder(t)
            : t - (ScalarMath.Log(x) - ScalarMath.Log(quarter) - ScalarMath.Log(4));
        return Bessel.LogAmplitude(order, radius) - ScalarMath.Log(2) - (0.5 * Noncentrality * t * t) - (order * deviance);
    }

    // Above one degree of freedom the value is χ²(k − 1) + (Z + √λ)². For any k it is χ²(k + 2N), where N counts the
    // arrivals of a Poisson process of rate ½ up to time λ. If the first comes with some time left, that is χ²(k) plus a
    // noncentral value of two degrees of freedom and noncentrality "left". So N itself is never drawn.
    // The normals are multiplied by 0, not skipped, when nothing arrives: their rejections must count either way.
    private readonly struct Trial(double central, UnitGamma gamma, double noncentrality, double root, bool hasArrival) : ITrial
    {
        public static string Name => nameof(NoncentralChiSquared);

        public static int Columns => 4;

        public int Words => gamma.Words + (hasArrival ? 5 : 2);

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public double Run(Rng rng)
        {
            double core = gamma.Run(rng, out double log), z = TrialWords.Normal(rng);
            double value = (gamma.HasLog ? core * ScalarMath.Exp(log) : core) * central;
            if (!hasArrival)
            {
                return value + ((z + root) * (z + root));
            }

            double other = TrialWords.Normal(rng), left = noncentrality + (2 * ScalarMath.Log(rng.NextUniform()));
            double shifted = z + Math.Sqrt(Math.Abs(left));
            return value + (((shifted * shifted) + (other * other)) * (left > 0 ? 1 : 0));
        }

        [MethodImpl(Passes.Pass)]
        public void Run<V>(TrialWords words, Block space)
            where V : struct, ILanes<V>
        {
            Column values = space[0], normals = space[1], others = space[2], logs = space[3];
            int count = words.Count;
            gamma.Run<V>(words, 0, values, logs);
            if (gamma.HasLog)
            {
                UnitGamma.TimesExp<V>(values, logs, count);
            }

            words.Normals(gamma.Words, normals);
            V factor = V.Splat(central);
            if (!hasArrival)
            {
                for (int i = 0; i < count; i += V.Count)
                {
                    V shifted = V.Load(normals, i) + V.Splat(root);
                    V.Store(values, i, (V.Load(values, i) * factor) + (shifted * shifted));
                }

                return;
            }

            words.Normals(gamma.Words + 2, others);
            words.Uniform(gamma.Words + 4, logs);
            BlockMath.Log<V>(logs, logs, count);
            for (int i = 0; i < count; i += V.Count)
            {
                V other = V.Load(others, i), left = V.Splat(noncentrality) + (V.Splat(2) * V.Load(logs, i));
                V shifted = V.Load(normals, i) + V.Sqrt(V.Abs(left)), arrived = (left > V.Splat(0)) & V.Splat(1);
                V.Store(values, i, (V.Load(values, i) * factor) + (((shifted * shifted) + (other * other)) * arrived));
            }
        }
    }
}
