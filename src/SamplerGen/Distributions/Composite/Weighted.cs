using System.Runtime.CompilerServices;

namespace SamplerGen.Distributions;

/// <summary>The check of a list that goes with a list of weights.</summary>
internal static class Weighted
{
    public static T[] Copy<T>(IReadOnlyList<T> items, int weights, [CallerArgumentExpression(nameof(items))] string name = "")
    {
        ArgumentNullException.ThrowIfNull(items, name);
        return items.Count == weights ? [.. items] : throw new ArgumentException($"There are {weights} weights, but {items.Count} {name}.", name);
    }
}
