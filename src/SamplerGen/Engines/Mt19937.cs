using System.Numerics;
using SamplerGen.Distributions;

namespace SamplerGen.Engines;

/// <summary>
/// The 32-bit Mersenne Twister (Matsumoto and Nishimura, 1998), with a period of 2^19937 − 1. Its outputs are those
/// of C++'s <c>std::mt19937(seed)</c> and of <c>numpy.random.RandomState(seed)</c>.
/// </summary>
public sealed class Mt19937 : IBitSource, ISavableEngine
{
    private const int Size = 624;
    private const int Middle = 397;
    private const uint TopBit = 0x8000_0000;

    private readonly uint[] state = new uint[Size];
    private int taken = Size;

    /// <summary>Seeds the engine as its authors' version of 2002 does.</summary>
    /// <param name="seed">An integer of any type, from 0 to 2^32 − 1.</param>
    public Mt19937(BigInteger seed)
    {
        state[0] = (uint)Require.InRange(seed, 0, uint.MaxValue);
        for (uint i = 1; i < Size; i++)
        {
            state[i] = (1812433253 * (state[i - 1] ^ (state[i - 1] >> 30))) + i;
        }
    }

    internal Mt19937(ulong[] saved)
    {
        SavedState.ExpectLength(saved, Size + 1);
        state = Array.ConvertAll(saved[..Size], word => (uint)Require.InRange(word, 0, uint.MaxValue));
        taken = (int)Require.InRange(saved[Size], 0, Size, nameof(taken));
        SavedState.Expect(state[0] >= TopBit || state.AsSpan(1).ContainsAnyExcept(0u), "The state must not be all zeros.");
    }

    /// <summary>Takes the next output.</summary>
    public uint NextUInt32()
    {
        if (taken == Size)
        {
            Twist();
        }

        uint y = state[taken++];
        y ^= y >> 11;
        y ^= (y << 7) & 0x9D2C_5680;
        y ^= (y << 15) & 0xEFC6_0000;
        return y ^ (y >> 18);
    }

    /// <summary>Makes each word from two outputs, of which the first is the upper half.</summary>
    /// <param name="words">The span to fill.</param>
    public void Fill(Span<ulong> words)
    {
        foreach (ref ulong word in words)
        {
            word = ((ulong)NextUInt32() << 32) | NextUInt32();
        }
    }

    ulong[] ISavableEngine.Save() => [.. Array.ConvertAll(state, word => (ulong)word), (ulong)taken];

    private void Twist()
    {
        for (int i = 0; i < Size; i++)
        {
            uint joined = (state[i] & TopBit) | (state[i + 1 < Size ? i + 1 : 0] & ~TopBit);
            state[i] = state[i < Size - Middle ? i + Middle : i + Middle - Size] ^ (joined >> 1) ^ ((joined & 1) * 0x9908_B0DF);
        }

        taken = 0;
    }
}
