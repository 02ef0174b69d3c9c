namespace SamplerGen;

/// <summary>Estimates an expectation on every core, in constant memory, with the same bits for any number of threads.</summary>
public static partial class MonteCarlo
{
    /// <summary>Estimates the mean of f(X), where X is drawn from a sampler.</summary>
    /// <param name="sampler">Draws X.</param>
    /// <param name="f">Is called from several threads at once.</param>
    /// <param name="count">The number of values, at least 2. With a target standard error it is the most that are drawn.</param>
    /// <param name="seed">Any value.</param>
    /// <param name="options">The threads to use, and a standard error at which to stop.</param>
    /// <param name="progress">Gets the estimate so far, one call at a time: about each percent or quarter of a second, and at the end.</param>
    /// <param name="cancellationToken">Ends the run with an <see cref="OperationCanceledException"/>.</param>
    /// <exception cref="SamplingException">A value is NaN or infinite. The message names the input.</exception>
    public static Estimate Estimate<T>(
        ISampler<T> sampler, Func<T, double> f, long count, long seed, EstimateOptions? options = null, IProgress<Estimate>? progress = null, CancellationToken cancellationToken = default) =>
        Run(ChunkWorker.For(sampler, f), count, seed, options, progress, cancellationToken);

    /// <summary>Estimates the mean result of a trial.</summary>
    /// <param name="trial">Is called from several threads at once. It takes all its randomness from the generator that it is given, and does not keep it.</param>
    /// <param name="count">The number of trials, at least 2. With a target standard error it is the most that are run.</param>
    /// <param name="seed">Any value.</param>
    /// <param name="options">The threads to use, and a standard error at which to stop.</param>
    /// <param name="progress">Gets the estimate so far, one call at a time: about each percent or quarter of a second, and at the end.</param>
    /// <param name="cancellationToken">Ends the run with an <see cref="OperationCanceledException"/>.</param>
    /// <exception cref="SamplingException">A result is NaN or infinite. The message says how to replay that trial.</exception>
    public static Estimate Estimate(
        Func<Rng, double> trial, long count, long seed, EstimateOptions? options = null, IProgress<Estimate>? progress = null, CancellationToken cancellationToken = default) =>
        Run(ChunkWorker.For(trial), count, seed, options, progress, cancellationToken);

    private static Estimate Run(Func<ChunkWorker> newWorker, long count, long seed, EstimateOptions? options, IProgress<Estimate>? progress, CancellationToken cancellationToken)
    {
        var running = new RunningEstimate(count, options?.TargetStandardError, progress);
        ChunkRun.Run(newWorker, count, seed, (0, ChunkCount(count)), options?.Threads, (_, chunk) => running.Add(chunk), cancellationToken);
        return running.Result;
    }
}
