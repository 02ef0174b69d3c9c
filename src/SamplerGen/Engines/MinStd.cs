using System.Numerics;
using SamplerGen.Distributions;

namespace SamplerGen.Engines;

/// <summary>
/// Park and Miller's "minimal standard" (1988), x(n) = 16807 · x(n − 1) mod (2^31 − 1): C++'s <c>std::minstd_rand0</c>.
/// For teaching and for old results only: its period of 2^31 − 2 is soon used up, and its outputs lie on few hyperplanes.
/// </summary>
public sealed class MinStd : IBitSource, ISavableEngine
{
    private const uint Modulus = int.MaxValue;

    private readonly WordPacker packer;
    private uint state;

    /// <summary>Creates the engine.</summary>
    /// <param name="seed">x(0): an integer of any type, from 1 to 2^31 − 2.</param>
    public MinStd(BigInteger seed)
    {
        state = (uint)Require.InRange(seed, 1, Modulus - 1);
        packer = new WordPacker(() => NextUInt32(), 1, Modulus - 1);
    }

    /// <summary>Takes the next x(n), from 1 to 2^31 − 2.</summary>
    public uint NextUInt32() => state = (uint)(16807UL * state % Modulus);

    /// <summary>Takes the next x(n) / (2^31 − 1): above 0 and below 1.</summary>
    public double NextDouble() => (double)NextUInt32() / Modulus;

    /// <summary>Makes each word from the leading bits of several outputs. Uniform outputs give uniform words.</summary>
    /// <param name="words">The span to fill.</param>
    public void Fill(Span<ulong> words) => packer.Fill(words);

    ulong[] ISavableEngine.Save() => [state];

    internal static MinStd Load(ulong[] saved)
    {
        SavedState.ExpectLength(saved, 1);
        return new(saved[0]);
    }
}
