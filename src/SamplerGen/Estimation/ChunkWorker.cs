using System.Globalization;
using SamplerGen.CompilerServices;
using SamplerGen.Engines;

namespace SamplerGen;

/// <summary>Computes chunks on one thread, with one generator and one buffer for all of them.</summary>
internal abstract class ChunkWorker
{
    private const int BlockLength = 1024;

    private readonly InterleavedXoshiro engine = new(0, 0);
    private readonly double[] block = new double[BlockLength];

    private ChunkWorker() => Rng = new Rng(engine);

    private Rng Rng { get; }

    /// <summary>Returns what makes a worker for each thread.</summary>
    public static Func<ChunkWorker> For<T>(ISampler<T> sampler, Func<T, double> f)
    {
        ArgumentNullException.ThrowIfNull(sampler);
        ArgumentNullException.ThrowIfNull(f);
        return () => new Sampled<T>(sampler, f);
    }

    /// <inheritdoc cref="For{T}"/>
    public static Func<ChunkWorker> For(Func<Rng, double> trial)
    {
        ArgumentNullException.ThrowIfNull(trial);
        return () => new Tried(trial);
    }

    public Tally Compute(long count, long seed, long index, CancellationToken cancellationToken)
    {
        engine.Seed(seed, ChunkPlan.Stream(index));
        Rng.Discard();
        Tally tally = default;
        for (int done = 0, length = ChunkPlan.Length(index, count); done < length; done += BlockLength)
        {
            Span<double> values = block.AsSpan(0, Math.Min(BlockLength, length - done));
            int good = Evaluate(values, cancellationToken);
            if (good < values.Length)
            {
                string place = string.Create(CultureInfo.InvariantCulture, $"number {done + good + 1} from new Rng({seed}, {ChunkPlan.Stream(index)})");
                throw Faults.Create(nameof(MonteCarlo), Describe(good, values[good], place));
            }

            tally = tally.With(Tally.Of(values));
        }

        return tally.IsFinite ? tally : throw Tally.Overflow();
    }

    /// <summary>Writes values up to the first that is not finite, and returns how many come before that one.</summary>
    protected abstract int Evaluate(Span<double> values, CancellationToken cancellationToken);

    protected abstract FormattableString Describe(int position, double value, string place);

    private sealed class Sampled<T>(ISampler<T> sampler, Func<T, double> f) : ChunkWorker
    {
        private readonly T[] inputs = new T[BlockLength];

        protected override int Evaluate(Span<double> values, CancellationToken cancellationToken)
        {
            Span<T> drawn = inputs.AsSpan(0, values.Length);
            sampler.Fill(Rng, drawn);
            Func<T, double> function = f;
            for (int i = 0; i < values.Length; i++)
            {
                cancellationToken.ThrowIfCancellationRequested();
                if (!double.IsFinite(values[i] = function(drawn[i])))
                {
                    return i;
                }
            }

            return values.Length;
        }

        protected override FormattableString Describe(int position, double value, string place) =>
            $"f(x) is {value} at x = {inputs[position]}, so it has no mean. That x is value {place}.";
    }

    private sealed class Tried(Func<Rng, double> trial) : ChunkWorker
    {
        protected override int Evaluate(Span<double> values, CancellationToken cancellationToken)
        {
            (Func<Rng, double> run, Rng rng) = (trial, Rng);
            for (int i = 0; i < values.Length; i++)
            {
                cancellationToken.ThrowIfCancellationRequested();
                if (!double.IsFinite(values[i] = run(rng)))
                {
                    return i;
                }
            }

            return values.Length;
        }

        protected override FormattableString Describe(int position, double value, string place) =>
            $"a trial gave {value}, so there is no mean. It is trial {place}.";
    }
}
