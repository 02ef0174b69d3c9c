namespace SamplerGen.Engines;

/// <summary>The parts of SplitMix64 (Steele, Lea and Flood, "Fast splittable pseudorandom number generators", 2014).</summary>
internal static class SplitMix
{
    /// <summary>2^64 divided by the golden ratio. It is odd, so its multiples differ.</summary>
    public const ulong Gamma = 0x9E37_79B9_7F4A_7C15;

    /// <summary>Stafford's variant 13: a bijection that keeps 0, in which every bit in changes every bit out.</summary>
    public static ulong Mix(ulong z)
    {
        z = (z ^ (z >> 30)) * 0xBF58_476D_1CE4_E5B9;
        z = (z ^ (z >> 27)) * 0x94D0_49BB_1331_11EB;
        return z ^ (z >> 31);
    }
}
