using System.Runtime.CompilerServices;
using SamplerGen.CompilerServices;

namespace SamplerGen.Distributions;

/// <summary>The F distribution: (χ²(d1) / d1) / (χ²(d2) / d2).</summary>
/// <example><code>double x = new FisherSnedecor(d1: 5, d2: 8).Sample(rng);</code></example>
public sealed class FisherSnedecor : IDistribution<double>
{
    private readonly Trial trial;

    /// <summary>Creates the distribution.</summary>
    /// <param name="d1">The degrees of freedom of the numerator, above 0.</param>
    /// <param name="d2">The degrees of freedom of the denominator: from about 0.12, below which values overflow.</param>
    public FisherSnedecor(double d1, double d2)
    {
        DegreesOfFreedom1 = Require.Positive(d1);
        DegreesOfFreedom2 = Require.Positive(d2);
        UnitGamma top = new(UnitGamma.ShapeOf(d1)), bottom = new(UnitGamma.ShapeOf(d2));
        Require.NoOverflow(d2, top.LargestCore / bottom.SmallestCore * ScalarMath.Exp(Math.Max(top.LargestLog, 0) - bottom.SmallestLog));
        trial = new Trial(top, bottom);
    }

    /// <summary>The degrees of freedom of the numerator, above 0.</summary>
    public double DegreesOfFreedom1 { get; }

    /// <summary>The degrees of freedom of the denominator: from about 0.12, below which values overflow.</summary>
    public double DegreesOfFreedom2 { get; }

    /// <inheritdoc/>
    public double Mean => DegreesOfFreedom2 > 2 ? DegreesOfFreedom2 / (DegreesOfFreedom2 - 2) : double.PositiveInfinity;

    /// <inheritdoc/>
    public double Variance => DegreesOfFreedom2 > 4
        ? 2 * Mean * Mean * ((1 / (DegreesOfFreedom2 - 4)) + ((DegreesOfFreedom2 - 2) / (DegreesOfFreedom2 - 4) / DegreesOfFreedom1))
        : double.PositiveInfinity;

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
        double a = UnitGamma.ShapeOf(DegreesOfFreedom1), b = DegreesOfFreedom2 / 2, n = a + b;
        if (x is <= 0 or double.PositiveInfinity)
        {
            return x == 0 ? GammaMath.LogDensityAtZero(a, 0) : double.NegativeInfinity;
        }

        // x f(x) is a ratio of three gamma kernels, each of which is free of cancellation.
        double blend = (b / n) + (a / n * x), logX = ScalarMath.Log(x), logBlend = ScalarMath.Log(blend);
        return GammaMath.LogKernel(a, a * (x / blend), ScalarMath.Log(a) + logX - logBlend)
            + GammaMath.LogKernel(b, b / blend, ScalarMath.Log(b) - logBlend)
            - GammaMath.LogKernel(n, n, ScalarMath.Log(n)) - logX;
    }

    private readonly struct Trial(UnitGamma top, UnitGamma bottom) : ITrial
    {
        public static string Name => nameof(FisherSnedecor);

        public static int Columns => 4;

        public int Words => top.Words + bottom.Words;

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public double Run(Rng rng)
        {
            double ratio = top.Run(rng, out double topLog) / bottom.Run(rng, out double bottomLog);
            return top.HasLog || bottom.HasLog ? ratio * ScalarMath.Exp(topLog - bottomLog) : ratio;
        }

        [MethodImpl(Passes.Pass)]
        public void Run<V>(TrialWords words, Block space)
            where V : struct, ILanes<V>
        {
            Column values = space[0], divisors = space[1], logs = space[2], bottomLogs = space[3];
            int count = words.Count;
            top.Run<V>(words, 0, values, logs);
            bottom.Run<V>(words, top.Words, divisors, bottomLogs);
            for (int i = 0; i < count; i += V.Count)
            {
                V.Store(values, i, V.Load(values, i) / V.Load(divisors, i));
            }

            if (top.HasLog || bottom.HasLog)
            {
                V useTop = LaneMath<V>.Mask(top.HasLog), useBottom = LaneMath<V>.Mask(bottom.HasLog);
                for (int i = 0; i < count; i += V.Count)
                {
                    V.Store(logs, i, (V.Load(logs, i) & useTop) - (V.Load(bottomLogs, i) & useBottom));
                }

                UnitGamma.TimesExp<V>(values, logs, count);
            }
        }
    }
}
