using System.Numerics;

namespace SamplerGen.Validation.Statistics;

/// <summary>Sorted copies, and counts in them.</summary>
internal static class Sorted
{
    public static T[] Copy<T>(ReadOnlySpan<T> values)
    {
        var copy = values.ToArray();
        Array.Sort(copy);
        return copy;
    }

    public static int CountUpTo<T>(T[] sorted, T limit)
        where T : IComparisonOperators<T, T, bool>
    {
        var (low, high) = (0, sorted.Length);
        while (low < high)
        {
            var middle = low + (high - low) / 2;
            (low, high) = sorted[middle] <= limit ? (middle + 1, high) : (low, middle);
        }

        return low;
    }
}
