using System.Numerics;
using SamplerGen.CompilerServices;

namespace SamplerGen.Tests.AliasMethod;

public class AliasColumnsTests
{
    public static TheoryData<double[]> Weights =>
    [
        [3],
        [0, 1],
        [1, 0],
        [1, 1],
        [0, 0, 5, 0, 0],
        [1e-320, 0, 3e-320],
        [1e308, 1.5e308, 0, 1e308, 1e-300],
        [1, 1e-18],
        [.. Enumerable.Repeat(1.0 / 1533, 1533)],
        [.. Enumerable.Range(0, 1000).Select(i => i % 7 == 0 ? 0 : Math.Exp(20 * Math.Sin(i)))],
    ];

    [Theory]
    [MemberData(nameof(Weights))]
    public void Each_index_gets_its_share_of_all_the_words(double[] weights)
    {
        UInt128[] counts = CountWords(AliasColumns.Build(weights));
        BigInteger[] exact = [.. weights.Select(Exact)];
        BigInteger total = exact.Aggregate(BigInteger.Add);

        Assert.All(counts, (count, i) =>
        {
            BigInteger due = i < exact.Length ? (exact[i] << 64) / total : 0;
            BigInteger allowed = i < exact.Length && weights[i] > 0 ? 3 + (due >> 50) : 0;
            Assert.InRange(count, due - allowed, due + allowed);
        });
    }

    // Finds by bisection where each column's words turn from one index to the other.
    private static UInt128[] CountWords(ulong[] columns)
    {
        var counts = new UInt128[columns.Length];
        ulong height = (ulong.MaxValue / (ulong)columns.Length) + 1;
        for (int i = 0; i < columns.Length; i++)
        {
            ulong start = (ulong)i * height, low = 0, high = height - 1;
            int top = AliasDraws.Index(columns, start + high);
            while (low < high)
            {
                ulong middle = (low + high) / 2;
                (low, high) = AliasDraws.Index(columns, start + middle) == top ? (low, middle) : (middle + 1, high);
            }

            counts[AliasDraws.Index(columns, start)] += low;
            counts[top] += height - low;
        }

        return counts;
    }

    // In units of the least subnormal.
    private static BigInteger Exact(double weight) =>
        weight == 0 ? 0 : new BigInteger(Math.ScaleB(weight, 52 - Math.ILogB(weight))) << (Math.ILogB(weight) + 1022);
}
