using System.Runtime.CompilerServices;

namespace SamplerGen.CompilerServices;

/// <summary>A sampling algorithm in its two forms, which give the same values from the same words.</summary>
internal interface IBlockFill<T>
{
    /// <summary>The columns that <see cref="FillSome"/> needs, or 0 when there is no block form.</summary>
    static abstract int Columns { get; }

    /// <summary>Below this many values, setting up a block costs more than it saves.</summary>
    static virtual int ShortestBlock => BlockFill.ShortestBlock;

    /// <summary>Draws one value.</summary>
    T Sample(Rng rng);

    /// <summary>Runs one block of trials, no more of them than <paramref name="destination"/> has room for.</summary>
    /// <param name="rng">The source of words.</param>
    /// <param name="space">The columns to work in.</param>
    /// <param name="destination">Where accepted values go, from its start.</param>
    /// <param name="trials">The number of trials made.</param>
    /// <returns>The number of values written.</returns>
    int FillSome<TLanes>(Rng rng, Block space, Span<T> destination, out int trials)
        where TLanes : struct, ILanes<TLanes>;

    /// <summary>The error for <see cref="BlockFill.TrialLimit"/> trials in a row without a value.</summary>
    SamplingException NothingAccepted();
}

/// <summary>Runs an <see cref="IBlockFill{T}"/> at the machine's vector width.</summary>
internal static class BlockFill
{
    /// <summary>The trials in a row that may fail before a sampler gives up.</summary>
    public const int TrialLimit = 10_000_000;

    /// <summary>The usual <see cref="IBlockFill{T}.ShortestBlock"/>.</summary>
    public const int ShortestBlock = 8;

    /// <summary>Fills a span.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Run<TFill, T>(TFill fill, Rng rng, Span<T> destination)
        where TFill : struct, IBlockFill<T>
    {
        ArgumentNullException.ThrowIfNull(rng);
        if (TFill.Columns > 0 && destination.Length >= TFill.ShortestBlock && Lanes2.IsSupported)
        {
            int filled = Lanes8.IsSupported ? Run<TFill, T, Lanes8>(fill, rng, destination)
                : Lanes4.IsSupported ? Run<TFill, T, Lanes4>(fill, rng, destination)
                : Run<TFill, T, Lanes2>(fill, rng, destination);
            destination = destination[filled..];
        }

        foreach (ref T value in destination)
        {
            value = fill.Sample(rng);
        }
    }

    // Returns how many values it wrote; the last few are left to the scalar form. The method comes by value, so that its caller can keep it in registers.
    [MethodImpl(MethodImplOptions.NoInlining)]
    private static unsafe int Run<TFill, T, TLanes>(TFill fill, Rng rng, Span<T> destination)
        where TFill : struct, IBlockFill<T>
        where TLanes : struct, ILanes<TLanes>
    {
        double* stack = stackalloc double[Block.Doubles(TFill.Columns)];
        var space = new Block(stack);
        int filled = 0, failures = 0;
        while (destination.Length - filled >= ShortestBlock / 2)
        {
            int written = fill.FillSome<TLanes>(rng, space, destination[filled..], out int trials);
            filled += written;
            failures = written > 0 ? 0 : failures + trials;
            if (failures >= TrialLimit)
            {
                throw fill.NothingAccepted();
            }
        }

        return filled;
    }
}
