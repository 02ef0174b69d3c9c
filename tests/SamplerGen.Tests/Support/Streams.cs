using System.Runtime.InteropServices;

namespace SamplerGen.Tests.Support;

/// <summary>Checks that <c>Sample</c> and <c>Fill</c> read one stream.</summary>
internal static class Streams
{
    private const double Fence = -12345.678;

    // Around the sizes of a vector, a block and the generator's buffer.
    private static readonly int[] Lengths = [0, 1, 2, 3, 4, 5, 7, 8, 9, 15, 16, 17, 31, 33, 63, 64, 65, 255, 256, 257, 511, 512, 513, 1025, 4096, 1];

    /// <summary>Each Fill gives the bits of as many Samples, takes the same words, and writes only to its span.</summary>
    public static void AreOne(ISampler<double> sampler, Func<Random> create)
    {
        Random sampling = create(), filling = create();
        foreach (int length in Lengths)
        {
            double[] expected = [Fence, .. Enumerable.Range(0, length).Select(_ => sampler.Sample(sampling)), .. Enumerable.Repeat(Fence, 8)];
            double[] actual = [.. Enumerable.Repeat(Fence, expected.Length)];
            sampler.Fill(filling, actual.AsSpan(1, length));

            HaveSameBits(expected, actual);
            Assert.Equal(sampling.NextInt64(), filling.NextInt64());
        }
    }

    public static void HaveSameBits(ReadOnlySpan<double> expected, ReadOnlySpan<double> actual)
    {
        Assert.Equal(expected.Length, actual.Length);
        int same = MemoryMarshal.Cast<double, long>(expected).CommonPrefixLength(MemoryMarshal.Cast<double, long>(actual));
        if (same < expected.Length)
        {
            Assert.Fail($"Value {same} of {expected.Length} should be {expected[same]}, but is {actual[same]}.");
        }
    }
}
