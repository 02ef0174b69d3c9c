namespace SamplerGen;

/// <summary>Adds up chunks in order, reports progress, and knows when the target is reached.</summary>
internal sealed class RunningEstimate(long count, double? target, IProgress<Estimate>? progress)
{
    // An early standard error is itself too uncertain to stop on, and one of 0 may only mean that a rare event is yet to come.
    private const long FewestValues = 1000, FewestEqualValues = 100_000_000;
    private const int MillisecondsBetweenReports = 250;

    private Tally total;
    private long reportedCount;
    private long reportedAt = Environment.TickCount64;

    public Estimate Result => total.ToEstimate();

    /// <summary>Adds the next chunk, and says whether more are wanted.</summary>
    public bool Add(Tally chunk)
    {
        total = total.With(chunk);
        if (!total.IsFinite)
        {
            throw Tally.Overflow();
        }

        bool done = total.Count == count || (total.StandardError <= target && total.Count >= (total.Spread > 0 ? FewestValues : FewestEqualValues));
        if (progress is not null && total.Count >= 2 && (done || IsReportDue()))
        {
            (reportedCount, reportedAt) = (total.Count, Environment.TickCount64);
            progress.Report(Result);
        }

        return !done;
    }

    private bool IsReportDue() => total.Count - reportedCount > count / 100 || Environment.TickCount64 - reportedAt >= MillisecondsBetweenReports;
}
