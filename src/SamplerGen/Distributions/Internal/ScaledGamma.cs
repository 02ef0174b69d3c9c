using System.Runtime.CompilerServices;
using SamplerGen.CompilerServices;

namespace SamplerGen.Distributions;

/// <summary>A factor times a power of a standard gamma value. Shape 1 is drawn by inversion, and the others by <see cref="GammaTrial"/>.</summary>
internal readonly struct ScaledGamma : IBlockFill<double>
{
    private readonly GammaTrial trial;
    private readonly GammaPower power;
    private readonly bool isExponential;
    private readonly double factor;

    // Below shape 1 a value is multiplied by exp(slope · log u + logFactor). With the factor inside the exponential,
    // a value underflows only if its scaled form does.
    private readonly double slope;
    private readonly double logFactor;

    public ScaledGamma(double shape, double factor = 1, GammaPower power = GammaPower.One)
    {
        trial = new GammaTrial(shape);
        isExponential = shape == 1;
        this.power = power;
        this.factor = factor;
        if (trial.IsRaised)
        {
            slope = (power == GammaPower.One ? 1 : power == GammaPower.Half ? 0.5 : -1) / shape;
            logFactor = factor == 1 ? 0 : ScalarMath.Log(factor);
            this.factor = 1;
        }
    }

    public static int Columns => 2;

    /// <summary>No value is above this.</summary>
    public double Largest => power == GammaPower.MinusOne
        ? Scale(trial.Smallest) * (trial.IsRaised ? ScalarMath.Exp(logFactor - (slope * UniformRange.LargestLog)) : 1)
        : Scale(trial.Largest) * (trial.IsRaised ? ScalarMath.Exp(logFactor) : 1);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double Sample(Rng rng)
    {
        if (trial.IsRaised || isExponential)
        {
            return SampleSmallShape(rng);
        }

        double value = trial.Run(rng);
        return Scale(value > GammaTrial.Rejected ? value : Draw(rng, out _));
    }

    /// <summary>The logarithm of the standard gamma value, no lower than the least double.</summary>
    public double SampleStandardLog(Rng rng)
    {
        if (isExponential)
        {
            return ScalarMath.Log(-ScalarMath.Log(rng.NextUniform()));
        }

        double log = ScalarMath.Log(Draw(rng, out double u));
        return trial.IsRaised ? Math.Max(log + (ScalarMath.Log(u) * Math.Abs(slope)), double.MinValue) : log;
    }

    public void Fill(Rng rng, Span<double> destination) => BlockFill.Run(this, rng, destination);

    public int FillSome<TLanes>(Rng rng, Block space, Span<double> destination, out int trials)
        where TLanes : struct, ILanes<TLanes>
    {
        Column values = space[0], lowering = space[1];
        if (isExponential)
        {
            trials = Passes<TLanes>.DrawUniforms(rng, values, destination.Length);
            BlockMath.Log<TLanes>(values, values, trials);
            Passes<TLanes>.Affine(values, -1, 0, values, trials);
        }
        else
        {
            ReadOnlySpan<ulong> words = GammaTrial.Peek(rng, trial.Words, destination.Length, out trials);
            trial.Run(words, trial.Words, values, trials);
            if (trial.IsRaised)
            {
                GammaTrial.LogUniforms<TLanes>(words[2..], trial.Words, lowering, trials);
                Passes<TLanes>.Affine(lowering, slope, logFactor, lowering, trials);
                BlockMath.Exp<TLanes>(lowering, lowering, trials);
            }

            rng.Advance(words.Length);
        }

        int kept = ScaleAccepted<TLanes>(values, lowering, trials);
        Passes<TLanes>.CopyOut(values, destination[..kept]);
        return kept;
    }

    public SamplingException NothingAccepted() => Faults.NothingAccepted("Gamma", $"the engine is stuck");

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private double Scale(double value) => power == GammaPower.One ? factor * value : power == GammaPower.Half ? factor * Math.Sqrt(value) : factor / value;

    [MethodImpl(MethodImplOptions.NoInlining)]
    private unsafe int ScaleAccepted<TLanes>(Column values, Column lowering, int count)
        where TLanes : struct, ILanes<TLanes>
    {
        TLanes times = TLanes.Splat(factor);
        GammaPower form = power;
        bool isRaised = trial.IsRaised;
        double* next = values.Start;
        for (int i = 0; i < count; i += TLanes.Count)
        {
            TLanes value = TLanes.Load(values, i);
            uint accepted = TLanes.MaskBits(value > TLanes.Splat(GammaTrial.Rejected));
            if (count - i < TLanes.Count)
            {
                accepted &= Passes<TLanes>.Used(count - i);
            }

            value = form == GammaPower.One ? times * value : form == GammaPower.Half ? times * TLanes.Sqrt(value) : times / value;
            if (isRaised)
            {
                value *= TLanes.Load(lowering, i);
            }

            next = Passes<TLanes>.Append(next, value, accepted);
        }

        return (int)(next - values.Start);
    }

    private double SampleSmallShape(Rng rng) => isExponential
        ? Scale(-ScalarMath.Log(rng.NextUniform()))
        : Scale(Draw(rng, out double u)) * ScalarMath.Exp((ScalarMath.Log(u) * slope) + logFactor);

    private double Draw(Rng rng, out double u)
    {
        for (int i = 0; i < BlockFill.TrialLimit; i++)
        {
            double value = trial.Run(rng);
            u = trial.IsRaised ? rng.NextUniform() : 1;
            if (value > GammaTrial.Rejected)
            {
                return value;
            }
        }

        throw NothingAccepted();
    }
}
