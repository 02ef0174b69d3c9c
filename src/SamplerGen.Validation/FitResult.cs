namespace SamplerGen.Validation;

/// <summary>The outcome of a statistical test.</summary>
public sealed record FitResult
{
    internal FitResult(double statistic, double pValue) => (Statistic, PValue) = (statistic, Math.Clamp(pValue, 0, 1));

    /// <summary>The test's measure of misfit. It is infinite if a value is impossible under the distribution.</summary>
    public double Statistic { get; }

    /// <summary>The chance that independent values from the distribution give a statistic at least this large.</summary>
    public double PValue { get; }
}
