using System.Runtime.CompilerServices;

namespace SamplerGen.CompilerServices;

/// <summary>
/// Walker's alias method (1977) with Vose's set-up (1991). The weights are rounded once, to whole shares of the 2^64
/// words, and all that follows is exact. There are 2^b columns. A word's top b bits choose one, and its other bits
/// are compared with the threshold in the column's low bits. The column's top b bits hold its index XOR its alias.
/// </summary>
internal static class AliasColumns
{
    /// <summary>The most weights in a table.</summary>
    public const int Limit = 1 << 30;

    // A little under 2^64, so that rounding errors never hand out more words than there are.
    private const double WordsToShare = 18446744073709551616.0 - 16384;

    /// <summary>Makes the columns, whose number is a power of two.</summary>
    /// <param name="weights">At most <see cref="Limit"/>; finite, not negative and not all zero, which the caller checks.</param>
    public static ulong[] Build(double[] weights)
    {
        int shift = 63;
        while (1L << (64 - shift) < weights.Length)
        {
            shift--;
        }

        var columns = new ulong[1 << (64 - shift)];
        int heaviest = Array.IndexOf(weights, weights.Max());
        Share(weights, weights[heaviest], columns);
        if (columns[heaviest] != 0)
        {
            Pair(columns, shift);
            return columns;
        }

        // One weight has all 2^64 words, a count that wraps to 0.
        for (int i = 0; i < columns.Length; i++)
        {
            columns[i] = (ulong)(i ^ heaviest) << shift;
        }

        return columns;
    }

    /// <summary>The index that a word draws.</summary>
    /// <param name="word">Any word.</param>
    /// <param name="column">The column at <c>word &gt;&gt; shift</c>.</param>
    /// <param name="shift">64 − b.</param>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ulong Index(ulong word, ulong column, int shift)
    {
        ulong low = (1UL << shift) - 1;
        ulong stays = (ulong)((long)((word & low) - (column & low)) >> 63);
        return (word ^ (column & ~stays)) >> shift;
    }

    // The shares add up to 2^64. Each is within 2 words and a few ulp of its due, and a zero weight gets none.
    private static void Share(double[] weights, double largest, ulong[] shares)
    {
        double total = 0, lost = 0;
        foreach (double weight in weights)
        {
            // Kahan's summation.
            double term = (weight / largest) - lost, sum = total + term;
            (lost, total) = (sum - total - term, sum);
        }

        ulong left = 0;
        double plainTotal = 0;
        for (int i = 0; i < weights.Length; i++)
        {
            shares[i] = (ulong)(weights[i] / largest / total * WordsToShare);
            left -= shares[i];
            plainTotal += weights[i] / largest;
        }

        // The running sum ends at exactly plainTotal, so all that was left is handed out.
        ulong given = 0;
        double running = 0;
        for (int i = 0; i < weights.Length; i++)
        {
            running += weights[i] / largest;
            ulong due = (ulong)((running / plainTotal * left) + 0.5);
            shares[i] += due - given;
            given = due;
        }
    }

    // Turns shares into columns, in place.
    private static void Pair(ulong[] columns, int shift)
    {
        ulong height = 1UL << shift;

        // Two stacks in one array: short columns from the front, and the others from the back.
        var stacks = new int[columns.Length];
        int shortEnd = 0, tallStart = stacks.Length;
        for (int i = 0; i < columns.Length; i++)
        {
            stacks[columns[i] < height ? shortEnd++ : --tallStart] = i;
        }

        while (shortEnd > 0)
        {
            int taker = stacks[--shortEnd], giver = stacks[tallStart];
            columns[giver] -= height - columns[taker];
            columns[taker] |= (ulong)(taker ^ giver) << shift;
            if (columns[giver] < height)
            {
                tallStart++;
                stacks[shortEnd++] = giver;
            }
        }

        // What remains is exactly full, and is its own alias.
        for (; tallStart < stacks.Length; tallStart++)
        {
            columns[stacks[tallStart]] = 0;
        }
    }
}
