using System.Globalization;

namespace SamplerGen;

public static partial class MonteCarlo
{
    /// <summary>The number of chunks in an estimate. The first are short, and from number 1,024 on each holds 65,536 values.</summary>
    /// <param name="count">The number of values in the whole estimate, at least 2.</param>
    public static long ChunkCount(long count) => count >= 2
        ? ChunkPlan.Chunks(count)
        : throw new ArgumentOutOfRangeException(nameof(count), count, "A standard error needs at least 2 values.");

    /// <summary>Computes some chunks of an estimate of the mean of f(X), for <see cref="Merge"/>.</summary>
    /// <param name="sampler">Draws X.</param>
    /// <param name="f">Is called from several threads at once.</param>
    /// <param name="count">The number of values in the whole estimate.</param>
    /// <param name="seed">The seed of the whole estimate.</param>
    /// <param name="first">The first chunk to compute, from 0.</param>
    /// <param name="length">How many to compute. Any past the last chunk are left out.</param>
    /// <param name="threads">The most threads to use, or null for one on each core.</param>
    /// <param name="cancellationToken">Ends the run with an <see cref="OperationCanceledException"/>.</param>
    public static EstimateChunk[] Chunks<T>(
        ISampler<T> sampler, Func<T, double> f, long count, long seed, long first, int length, int? threads = null, CancellationToken cancellationToken = default) =>
        Compute(ChunkWorker.For(sampler, f), count, seed, first, length, threads, cancellationToken);

    /// <summary>Computes some chunks of an estimate of the mean result of a trial, for <see cref="Merge"/>.</summary>
    /// <param name="trial">Is called from several threads at once.</param>
    /// <param name="count">The number of trials in the whole estimate.</param>
    /// <param name="seed">The seed of the whole estimate.</param>
    /// <param name="first">The first chunk to compute, from 0.</param>
    /// <param name="length">How many to compute. Any past the last chunk are left out.</param>
    /// <param name="threads">The most threads to use, or null for one on each core.</param>
    /// <param name="cancellationToken">Ends the run with an <see cref="OperationCanceledException"/>.</param>
    public static EstimateChunk[] Chunks(
        Func<Rng, double> trial, long count, long seed, long first, int length, int? threads = null, CancellationToken cancellationToken = default) =>
        Compute(ChunkWorker.For(trial), count, seed, first, length, threads, cancellationToken);

    /// <summary>Makes the estimate that one process would have made, bit for bit.</summary>
    /// <param name="chunks">Every chunk, in any order. One may come twice, as it does when a job is retried.</param>
    /// <exception cref="ArgumentException">A chunk is missing, damaged, from another estimate, or differs from its twin.</exception>
    public static Estimate Merge(IEnumerable<EstimateChunk> chunks)
    {
        ArgumentNullException.ThrowIfNull(chunks);
        EstimateChunk[] sorted = [.. chunks.Distinct().OrderBy(chunk => chunk.Index)];
        if (sorted.Length == 0)
        {
            throw Refuse($"There are no chunks.");
        }

        (long seed, long count) = (sorted[0].Seed, sorted[0].TotalCount);
        Tally total = default;
        long next = 0;
        foreach (EstimateChunk chunk in sorted)
        {
            if ((chunk.Seed, chunk.TotalCount) != (seed, count))
            {
                throw Refuse($"The chunks are from different estimates: seed {seed} with count {count}, and seed {chunk.Seed} with count {chunk.TotalCount}.");
            }

            var tally = new Tally(0, chunk.Mean, chunk.MeanRemainder, chunk.Spread);
            if (count < 2 || chunk.Index < 0 || chunk.Index >= ChunkPlan.Chunks(count) || !tally.IsFinite || chunk.Spread < 0)
            {
                throw Refuse($"Chunk {chunk.Index} is damaged: {chunk}.");
            }

            if (chunk.Index != next)
            {
                throw chunk.Index < next ? Refuse($"Chunk {chunk.Index} came twice with different values: its jobs did not run the same function.") : Missing();
            }

            total = total.With(tally with { Count = ChunkPlan.Length(next++, count) });
        }

        return total.Count == count ? total.ToEstimate() : throw Missing();

        ArgumentException Missing() => Refuse($"Chunk {next} is missing; the estimate has chunks 0 to {ChunkPlan.Chunks(count) - 1}.");
        static ArgumentException Refuse(FormattableString message) => new(message.ToString(CultureInfo.InvariantCulture), nameof(chunks));
    }

    private static EstimateChunk[] Compute(Func<ChunkWorker> newWorker, long count, long seed, long first, int length, int? threads, CancellationToken cancellationToken)
    {
        long all = ChunkCount(count);
        ArgumentOutOfRangeException.ThrowIfNegative(first);
        ArgumentOutOfRangeException.ThrowIfGreaterThan(first, all);
        ArgumentOutOfRangeException.ThrowIfNegative(length);
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(threads ?? 1, nameof(threads));
        var chunks = new EstimateChunk[Math.Min(length, all - first)];
        bool Keep(long index, Tally tally)
        {
            chunks[index - first] = new(seed, count, index, tally.Mean, tally.Remainder, tally.Spread);
            return true;
        }

        ChunkRun.Run(newWorker, count, seed, (first, chunks.Length), threads, Keep, cancellationToken);
        return chunks;
    }
}
