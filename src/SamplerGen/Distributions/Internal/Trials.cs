using System.Runtime.CompilerServices;
using SamplerGen.CompilerServices;

namespace SamplerGen.Distributions;

/// <summary>Repeats an <see cref="ITrial"/>, and keeps the values that it accepts.</summary>
internal readonly struct Trials<TTrial>(TTrial trial) : IBlockFill<double>
    where TTrial : struct, ITrial
{
    private readonly TTrial trial = trial;

    public static int Columns => TTrial.Columns;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double Sample(in TTrial trial, Rng rng)
    {
        ArgumentNullException.ThrowIfNull(rng);
        for (int i = 0; i < BlockFill.TrialLimit; i++)
        {
            double value = Unsafe.AsRef(in trial).Run(rng);
            if (!double.IsNaN(value))
            {
                return value;
            }
        }

        throw Stuck();
    }

    public static void Fill(in TTrial trial, Rng rng, Span<double> destination) => BlockFill.Run(new Trials<TTrial>(trial), rng, destination);

    public double Sample(Rng rng) => Sample(in trial, rng);

    public int FillSome<V>(Rng rng, Block space, Span<double> destination, out int trials)
        where V : struct, ILanes<V>
    {
        ReadOnlySpan<ulong> words = GammaTrial.Peek(rng, trial.Words, destination.Length, out trials);
        trial.Run<V>(new TrialWords(words, trial.Words, trials), space);
        rng.Advance(words.Length);
        int kept = KeepAccepted<V>(space[0], trials);
        Passes<V>.CopyOut(space[0], destination[..kept]);
        return kept;
    }

    public SamplingException NothingAccepted() => Stuck();

    private static SamplingException Stuck() => Faults.NothingAccepted(TTrial.Name, $"the engine is stuck");

    [MethodImpl(Passes.Pass)]
    private static unsafe int KeepAccepted<V>(Column values, int count)
        where V : struct, ILanes<V>
    {
        for (int i = count; i % V.Count != 0; i++)
        {
            values[i] = double.NaN;
        }

        double* next = values.Start;
        for (int i = 0; i < count; i += V.Count)
        {
            V value = V.Load(values, i);
            next = Passes<V>.Append(next, value, V.MaskBits(V.Equal(value, value)));
        }

        return (int)(next - values.Start);
    }
}
