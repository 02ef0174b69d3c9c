using System.Globalization;
using System.Runtime.Intrinsics;

namespace SamplerGen.Examples;

/// <summary>Fingerprints of the examples' values, to compare between machines and instruction sets.</summary>
public static class Digests
{
    private const int Count = 20_011;

    /// <summary>The bits in the widest vector that this process uses, or 0.</summary>
    public static int VectorWidth =>
        Vector512.IsHardwareAccelerated ? 512 : Vector256.IsHardwareAccelerated ? 256 : Vector128.IsHardwareAccelerated ? 128 : 0;

    /// <summary>The example's name, and the digests of its values through <c>Sample</c> and through <c>Fill</c>.</summary>
    public static string Line(Example example, long seed)
    {
        var rng = new Rng(seed);
        ulong sampled = Of(Enumerable.Range(0, Count).Select(_ => example.Sample(rng)));
        ulong filled = Of(example.Samples(new Rng(seed), Count));
        return string.Create(CultureInfo.InvariantCulture, $"{example.Name,-28} {sampled:x16} {filled:x16}");
    }

    // Each step is a bijection of the digest and of the value, so one changed value always shows.
    private static ulong Of(IEnumerable<double> values) => values.Aggregate(
        1UL, (digest, value) => ulong.RotateLeft((digest ^ BitConverter.DoubleToUInt64Bits(value)) * 0x9E37_79B9_7F4A_7C15, 29));
}
