namespace SamplerGen;

/// <summary>
/// Cuts a run into chunks: 64 of one value, 64 of two, 64 of four, and so on up to 65,536. Small chunks first spread a short
/// run of slow trials over many cores. The cuts do not depend on the count, so a longer run begins with a shorter one's values.
/// </summary>
internal static class ChunkPlan
{
    private const int PerSize = 64, Doublings = 16;

    /// <summary>The number of chunks in a run.</summary>
    public static long Chunks(long count)
    {
        int level = 0;
        while (level < Doublings && FirstValue((level + 1) * PerSize) < count)
        {
            level++;
        }

        return (level * PerSize) + ((count - FirstValue(level * PerSize) - 1) >> level) + 1;
    }

    /// <summary>The number of values that come before a chunk.</summary>
    public static long FirstValue(long index)
    {
        int level = Level(index);
        return (PerSize * ((1L << level) - 1)) + ((index - (level * PerSize)) << level);
    }

    /// <summary>The number of values in a chunk.</summary>
    public static int Length(long index, long count) => (int)Math.Min(1 << Level(index), count - FirstValue(index));

    /// <summary>A chunk's stream. These are negative, so that the streams a user numbers from 0 stay unrelated.</summary>
    public static long Stream(long index) => ~index;

    private static int Level(long index) => (int)Math.Min(index / PerSize, Doublings);
}
