namespace SamplerGen.Tests.Engines;

internal static class Outputs
{
    public static T[] Take<T>(Func<T> next, int count) => [.. Enumerable.Range(0, count).Select(_ => next())];

    /// <summary>Checks how a sequence starts, and its 10,000th value.</summary>
    public static void Are<T>(Func<T> next, T[] first, T tenThousandth)
    {
        T[] values = Take(next, 10_000);
        Assert.Equal(first, values[..first.Length]);
        Assert.Equal(tenThousandth, values[^1]);
    }
}
