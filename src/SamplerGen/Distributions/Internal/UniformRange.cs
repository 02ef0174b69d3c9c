namespace SamplerGen.Distributions;

/// <summary>How far functions of a uniform reach, since it lies in [2^-53, 1 − 2^-53]. They bound a distribution's values.</summary>
internal static class UniformRange
{
    /// <summary>Just above −log 2^-53.</summary>
    public const double LargestLog = 36.74;

    /// <summary>2^53.</summary>
    public const double LargestReciprocal = 1L << 53;
}
