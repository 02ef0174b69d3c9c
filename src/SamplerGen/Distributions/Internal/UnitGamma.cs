using System.Runtime.CompilerServices;
using SamplerGen.CompilerServices;

namespace SamplerGen.Distributions;

/// <summary>
/// The part of an <see cref="ITrial"/> that gives a gamma value of mean 1, as core · exp(log). The log is 0 from shape 1
/// on. Below that it is kept apart, so that a ratio or a root is right where the value itself would underflow.
/// </summary>
internal readonly struct UnitGamma
{
    private readonly GammaTrial trial;
    private readonly double factor;
    private readonly double slope;
    private readonly double shift;

    public UnitGamma(double shape)
    {
        trial = new GammaTrial(shape);
        factor = 1 / Math.Max(shape, 1);
        if (trial.IsRaised)
        {
            slope = 1 / shape;
            shift = -ScalarMath.Log(shape);
        }
    }

    public bool HasLog => trial.IsRaised;

    public int Words => trial.Words;

    public double LargestCore => trial.Largest * factor;

    public double SmallestCore => trial.Smallest * factor;

    public double LargestLog => shift - (slope / UniformRange.LargestReciprocal);

    public double SmallestLog => shift - (slope * UniformRange.LargestLog);

    /// <summary>The shape of a chi-squared distribution, kept above 0.</summary>
    public static double ShapeOf(double freedom) => Math.Max(freedom / 2, double.Epsilon);

    /// <summary>The core, or NaN.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double Run(Rng rng, out double log)
    {
        double value = trial.Run(rng);
        log = HasLog ? (ScalarMath.Log(rng.NextUniform()) * slope) + shift : 0;
        return value > GammaTrial.Rejected ? value * factor : double.NaN;
    }

    /// <summary>The block form. It writes <paramref name="logs"/> only if <see cref="HasLog"/>.</summary>
    [MethodImpl(Passes.Pass)]
    public void Run<V>(TrialWords words, int offset, Column cores, Column logs)
        where V : struct, ILanes<V>
    {
        int count = words.Count;
        words.Gammas(trial, offset, cores);
        V times = V.Splat(factor);
        for (int i = 0; i < count; i += V.Count)
        {
            // A set mask is a NaN.
            V value = V.Load(cores, i);
            V.Store(cores, i, (value * times) | V.Equal(value, V.Splat(GammaTrial.Rejected)));
        }

        if (HasLog)
        {
            words.Uniform(offset + 2, logs);
            BlockMath.Log<V>(logs, logs, count);
            Passes<V>.Affine(logs, slope, shift, logs, count);
        }
    }

    /// <summary>Multiplies each value by the exponential of its log, which is overwritten.</summary>
    [MethodImpl(Passes.Pass)]
    public static void TimesExp<V>(Column values, Column logs, int count)
        where V : struct, ILanes<V>
    {
        BlockMath.Exp<V>(logs, logs, count);
        for (int i = 0; i < count; i += V.Count)
        {
            V.Store(values, i, V.Load(values, i) * V.Load(logs, i));
        }
    }
}
