using System.Numerics;

namespace SamplerGen.Engines;

/// <summary>
/// Makes uniform words from outputs that are uniform on any range. The range is cut into 2^b equal cells, where b is
/// half its bits, rounded up. An output gives its cell's number, and one past the last cell is skipped.
/// </summary>
/// <remarks>Only leading bits are used, since the low bits of a congruential generator have short periods.</remarks>
internal sealed class WordPacker
{
    // A working engine is skipped with probability below ½.
    private const int MaxSkips = 10_000;

    private readonly Func<ulong> next;
    private readonly ulong min;
    private readonly ulong cellSize;
    private readonly int bits;

    /// <summary>Takes outputs that run from <paramref name="min"/> to a larger <paramref name="max"/>.</summary>
    public WordPacker(Func<ulong> next, ulong min, ulong max)
    {
        this.next = next;
        this.min = min;
        bits = (BitOperations.Log2(max - min) / 2) + 1;
        cellSize = (ulong)(((UInt128)(max - min) + 1) >> bits);
    }

    /// <summary>Makes each word from the first 64 bits of as few cell numbers as will do, written one after another.</summary>
    /// <remarks>Samplers lean on a word's top bits, so those are the top bits of an output.</remarks>
    public void Fill(Span<ulong> words)
    {
        foreach (ref ulong word in words)
        {
            word = 0;
            for (int filled = 0; filled < 64; filled += bits)
            {
                word |= (NextCell() << (64 - bits)) >> filled;
            }
        }
    }

    private ulong NextCell()
    {
        for (int skips = 0; skips < MaxSkips; skips++)
        {
            ulong cell = (next() - min) / cellSize;
            if (cell >> bits == 0)
            {
                return cell;
            }
        }

        throw new SamplingException(
            $"{next.Target?.GetType().Name}: {MaxSkips} outputs in a row gave no bits. The engine is stuck in a short cycle: choose other parameters.");
    }
}
