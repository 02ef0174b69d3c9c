using System.Runtime.Intrinsics.X86;
using SamplerGen.CompilerServices;

namespace SamplerGen.Tests.Kernels;

/// <summary>The lane permutations, at each width that the machine has.</summary>
public sealed class PermutationTests
{
    [Fact]
    public void Compress_and_unzip_move_the_right_lanes()
    {
        Check<Lanes2>();
        if (Lanes4.IsSupported)
        {
            Check<Lanes4>();
        }

        if (Lanes8.IsSupported)
        {
            Check<Lanes8>();
        }

        // The places that eight lanes are permuted by need BMI2 alone, so they are checked without AVX-512 too.
        for (uint mask = 0; Bmi2.X64.IsSupported && mask < 256; mask++)
        {
            int[] places = Places(mask, 8);
            Assert.Equal(places, places.Select((_, i) => (int)(SetBits.OfByte(mask) >> (8 * i)) & 7));
        }
    }

    private static int[] Places(uint mask, int lanes) => [.. Enumerable.Range(0, lanes).Where(lane => ((mask >> lane) & 1) != 0)];

    private static void Check<TLanes>()
        where TLanes : struct, ILanes<TLanes>
    {
        double[] ramp = [.. Enumerable.Range(0, 2 * TLanes.Count).Select(i => (double)i)];
        static IEnumerable<int> Lanes(TLanes vector)
        {
            double[] values = new double[TLanes.Count];
            TLanes.Write(ref values[0], vector);
            return values.Select(value => (int)value);
        }

        for (uint mask = 0; mask < 1 << TLanes.Count; mask++)
        {
            Assert.Equal(Places(mask, TLanes.Count), Lanes(TLanes.Compress(TLanes.Read(in ramp[0]), mask)).Take((int)uint.PopCount(mask)));
        }

        TLanes.Unzip(TLanes.Read(in ramp[0]), TLanes.Read(in ramp[TLanes.Count]), out TLanes even, out TLanes odd);
        Assert.Equal(Enumerable.Range(0, TLanes.Count).Select(i => 2 * i), Lanes(even));
        Assert.Equal(Enumerable.Range(0, TLanes.Count).Select(i => (2 * i) + 1), Lanes(odd));
    }
}
