namespace SamplerGen.Engines;

/// <summary>Arithmetic on values below a modulus of up to 2^64.</summary>
internal static class Residues
{
    private const double LargestBelowOne = 1 - (1.0 / (1L << 53));

    /// <summary>(a · x + c) mod modulus.</summary>
    public static ulong MultiplyAdd(ulong a, ulong x, ulong c, UInt128 modulus)
    {
        if (UInt128.IsPow2(modulus))
        {
            return ((a * x) + c) & ((ulong)modulus - 1);
        }

        return modulus <= uint.MaxValue ? ((a * x) + c) % (ulong)modulus : (ulong)((((UInt128)a * x) + c) % modulus);
    }

    /// <summary>x / modulus, kept from rounding up to 1.</summary>
    public static double Fraction(ulong x, UInt128 modulus) => Math.Min(Round(x) / Round(modulus), LargestBelowOne);

    // Both halves convert exactly. The built-in conversion rounds twice on some runtimes.
    private static double Round(UInt128 value) => ((long)(value >> 32) * 4294967296.0) + (uint)value;
}
