using System.Numerics;

namespace SamplerGen.Engines;

/// <summary>
/// PCG XSL RR 128/64 (O'Neill, 2014), with a period of 2^128. Its words are those of <c>numpy.random.PCG64(seed)</c>.
/// </summary>
public sealed class Pcg64 : IBitSource, ISavableEngine
{
    private readonly UInt128 increment;
    private UInt128 state;

    /// <summary>Seeds the engine as NumPy does.</summary>
    /// <param name="seed">An integer of any type and size that is not negative.</param>
    public Pcg64(BigInteger seed)
    {
        ulong[] words = SeedSequence.Expand(seed, 4);
        increment = (new UInt128(words[2], words[3]) << 1) | 1;
        state = Step(increment + new UInt128(words[0], words[1]));
    }

    internal Pcg64(ulong[] saved)
    {
        SavedState.ExpectLength(saved, 4);
        SavedState.Expect(saved[2] % 2 == 1, "The increment must be odd.");
        state = new UInt128(saved[1], saved[0]);
        increment = new UInt128(saved[3], saved[2]);
    }

    /// <summary>Takes the next word.</summary>
    public ulong NextUInt64()
    {
        UInt128 next = state = Step(state);
        ulong high = (ulong)(next >> 64);
        return BitOperations.RotateRight(high ^ (ulong)next, (int)(high >> 58));
    }

    /// <inheritdoc/>
    public void Fill(Span<ulong> words)
    {
        foreach (ref ulong word in words)
        {
            word = NextUInt64();
        }
    }

    ulong[] ISavableEngine.Save() => [(ulong)state, (ulong)(state >> 64), (ulong)increment, (ulong)(increment >> 64)];

    private UInt128 Step(UInt128 x) => (x * new UInt128(0x2360_ED05_1FC6_5DA4, 0x4385_DF64_9FCC_F645)) + increment;
}
