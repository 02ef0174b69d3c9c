using System.Numerics;
using SamplerGen.Distributions;

namespace SamplerGen.Engines;

/// <summary>
/// x(n) = (multiplier · x(n − 1) + increment) mod modulus. For teaching and for old results only: the period is at most
/// the modulus, consecutive outputs lie on few hyperplanes, and with a modulus of 2^k the low bits have short periods.
/// </summary>
public sealed class LinearCongruential : IBitSource, ISavableEngine
{
    // No prime divides a modulus more often than this.
    private const int MaxExponent = 64;

    private readonly ulong multiplier;
    private readonly ulong increment;
    private readonly UInt128 modulus;
    private readonly WordPacker packer;
    private ulong state;

    /// <summary>Creates the engine from integers of any type.</summary>
    /// <param name="multiplier">From 1 to modulus − 1.</param>
    /// <param name="increment">From 0 to modulus − 1.</param>
    /// <param name="modulus">From 2 to 2^64.</param>
    /// <param name="seed">x(0), from 0 to modulus − 1. It must not lead to a value that repeats for ever.</param>
    public LinearCongruential(BigInteger multiplier, BigInteger increment, BigInteger modulus, BigInteger seed)
    {
        this.modulus = (UInt128)Require.InRange(modulus, 2, BigInteger.One << 64);
        this.multiplier = (ulong)Require.InRange(multiplier, 1, modulus - 1);
        this.increment = (ulong)Require.InRange(increment, 0, modulus - 1);
        state = (ulong)Require.InRange(seed, 0, modulus - 1);

        // Each step multiplies the difference between neighbouring outputs by the multiplier.
        if (((Step(state) - seed) * BigInteger.ModPow(multiplier, MaxExponent, modulus) % modulus).IsZero)
        {
            throw new ArgumentException($"From the seed {seed}, these parameters end in one value that repeats for ever.", nameof(seed));
        }

        // With no increment and a prime modulus, the cycle leaves out 0. With an even one, it lies evenly in cells that start at 0.
        packer = new WordPacker(NextUInt64, increment.IsZero && !modulus.IsEven ? 1UL : 0, (ulong)(modulus - 1));
    }

    /// <summary>
    /// Whether the period equals the modulus. By Hull and Dobell (1962) it does just when the increment is coprime to the
    /// modulus, and multiplier − 1 is a multiple of every prime that divides the modulus, and of 4 if 4 does.
    /// </summary>
    public bool HasFullPeriod =>
        BigInteger.GreatestCommonDivisor(increment, modulus).IsOne
        && BigInteger.ModPow(multiplier - 1, MaxExponent, modulus).IsZero
        && (modulus % 4 != 0 || multiplier % 4 == 1);

    /// <summary>Takes the next x(n), which is below the modulus.</summary>
    public ulong NextUInt64() => state = Step(state);

    /// <summary>Takes the next x(n) / modulus: at least 0 and below 1.</summary>
    public double NextDouble() => Residues.Fraction(NextUInt64(), modulus);

    /// <summary>Makes each word from the leading bits of several outputs. Uniform outputs give uniform words.</summary>
    /// <param name="words">The span to fill.</param>
    public void Fill(Span<ulong> words) => packer.Fill(words);

    ulong[] ISavableEngine.Save() => [multiplier, increment, (ulong)(modulus - 1), state];

    internal static LinearCongruential Load(ulong[] saved)
    {
        SavedState.ExpectLength(saved, 4);
        return new(saved[0], saved[1], saved[2] + BigInteger.One, saved[3]);
    }

    private ulong Step(ulong x) => Residues.MultiplyAdd(multiplier, x, increment, modulus);
}
