namespace SamplerGen.CompilerServices;

/// <summary>The words of a ratio-of-uniforms table. The box is scaled so that u runs from 0 to 1.</summary>
internal static class RatioLayout
{
    /// <summary>What is added to v / u.</summary>
    public const int Shift = 0;

    /// <summary>The lower and the upper side in v, and their distance.</summary>
    public const int Low = 1, High = 2, Width = 3;

    /// <summary>1 / UMax, or its logarithm for a log density.</summary>
    public const int Scale = 4;

    /// <summary>The range that holds the mass. Beyond it, NaN and infinity are overflows in the formula, and count as 0.</summary>
    public const int MassFrom = 5, MassTo = 6;

    public const int Length = 7;

    /// <summary>A negative density below this share of the peak is rounding noise.</summary>
    public const double Noise = 1e-12;
}
