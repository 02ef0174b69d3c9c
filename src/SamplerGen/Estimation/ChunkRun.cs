using System.Runtime.ExceptionServices;

namespace SamplerGen;

/// <summary>
/// Computes a range of chunks on several threads and hands them on in order. An error takes its chunk's turn too, so what
/// is returned or thrown does not depend on the threads.
/// </summary>
internal sealed class ChunkRun
{
    // How far each thread may run ahead of the oldest unfinished chunk. This bounds the memory.
    private const int LeadPerThread = 256;

    private readonly object gate = new();
    private readonly Outcome?[] waiting;
    private readonly Func<long, Tally, bool> take;
    private readonly long end;
    private long started;
    private long taken;
    private bool stopped;
    private ExceptionDispatchInfo? failure;

    private ChunkRun(long first, long length, int threads, Func<long, Tally, bool> take) =>
        (started, taken, end, waiting, this.take) = (first, first, first + length, new Outcome?[Math.Min(length, (long)threads * LeadPerThread)], take);

    /// <summary>Calls <paramref name="take"/> with each chunk's index and tally, one at a time, until it returns false.</summary>
    public static void Run(
        Func<ChunkWorker> newWorker, long count, long seed, (long First, long Length) range, int? maxThreads, Func<long, Tally, bool> take, CancellationToken cancellationToken)
    {
        cancellationToken.ThrowIfCancellationRequested();
        int threads = (int)Math.Min(Math.Min(maxThreads ?? Environment.ProcessorCount, 4096), range.Length);
        var run = new ChunkRun(range.First, range.Length, threads, take);

        // The calling thread works too, so a busy thread pool only slows the run.
        using var abandon = CancellationTokenSource.CreateLinkedTokenSource(cancellationToken);
        Parallel.For(0, threads, new ParallelOptions { MaxDegreeOfParallelism = Math.Max(threads, 1) }, _ =>
        {
            ChunkWorker worker = newWorker();
            while (run.TryStart(out long index))
            {
                if (!run.Finish(index, Attempt(worker, count, seed, index, abandon.Token)))
                {
                    abandon.Cancel();
                }
            }
        });

        cancellationToken.ThrowIfCancellationRequested();
        run.failure?.Throw();
    }

    private static Outcome Attempt(ChunkWorker worker, long count, long seed, long index, CancellationToken cancellationToken)
    {
        try
        {
            return new(worker.Compute(count, seed, index, cancellationToken), null);
        }
        catch (Exception error)
        {
            return new(default, ExceptionDispatchInfo.Capture(error));
        }
    }

    private bool TryStart(out long index)
    {
        lock (gate)
        {
            while (!stopped && started < end && started - taken >= waiting.Length)
            {
                Monitor.Wait(gate);
            }

            index = started;
            bool more = !stopped && started < end;
            started += more ? 1 : 0;
            return more;
        }
    }

    /// <summary>Files an outcome, hands on all whose turn has come, and says whether the run goes on.</summary>
    private bool Finish(long index, Outcome outcome)
    {
        lock (gate)
        {
            bool full = started - taken >= waiting.Length;
            waiting[index % waiting.Length] = outcome;
            try
            {
                while (!stopped && waiting[taken % waiting.Length] is Outcome next)
                {
                    waiting[taken % waiting.Length] = null;
                    next.Error?.Throw();
                    stopped = !take(taken++, next.Tally);
                }
            }
            catch (Exception error)
            {
                (stopped, failure) = (true, ExceptionDispatchInfo.Capture(error));
            }

            if (full)
            {
                Monitor.PulseAll(gate);
            }

            return !stopped;
        }
    }

    private readonly record struct Outcome(Tally Tally, ExceptionDispatchInfo? Error);
}
