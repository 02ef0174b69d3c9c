namespace SamplerGen.CompilerServices;

/// <summary>
/// The words of a discrete sampler's table: a header, the alias columns, the list of values if there is one, and the
/// stretches. The first indices are single values, consecutive or listed. Each later index is a stretch of integers.
/// </summary>
internal static class AliasLayout
{
    public const int ColumnCount = 0;
    public const int SingleCount = 1;

    /// <summary>The value of index 0 if the single values are consecutive, and 0 if they are listed.</summary>
    public const int First = 2;

    /// <summary>The length of the list: 0, or the number of single values.</summary>
    public const int ListLength = 3;

    public const int Header = 4;

    /// <summary>A stretch is its first value, its width and a bound on the function. Width 0 stands for all past the type's end.</summary>
    public const int StretchLength = 3;
}
