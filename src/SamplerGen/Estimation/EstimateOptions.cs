namespace SamplerGen;

/// <summary>How <see cref="MonteCarlo"/> runs an estimate.</summary>
public sealed record EstimateOptions
{
    /// <summary>The most threads to use, or null for one on each core. The result does not depend on it.</summary>
    public int? Threads
    {
        get;
        init => field = value is null or > 0 ? value : throw new ArgumentOutOfRangeException(nameof(Threads), value, "At least one thread is needed.");
    }

    /// <summary>
    /// Stops the run once the standard error is this small, so that the count is only a limit. A run does not stop this
    /// way before 1,000 values, nor before 100 million while all of them are equal, since a rare event may be yet to come.
    /// </summary>
    public double? TargetStandardError
    {
        get;
        init => field = value is null or (> 0 and <= double.MaxValue)
            ? value
            : throw new ArgumentOutOfRangeException(nameof(TargetStandardError), value, "The target must be positive and finite.");
    }
}
