using System.Numerics;
using SamplerGen.Distributions;

namespace SamplerGen.Engines;

/// <summary>
/// Philox4x64-10 (Salmon, Moraes, Dror and Shaw, "Parallel random numbers: as easy as 1, 2, 3", 2011), which scrambles
/// a 256-bit counter under a key. Its words are those of <c>numpy.random.Philox(seed)</c>.
/// </summary>
public sealed class Philox : IBitSource, ISavableEngine
{
    private const int Width = 4;
    private const int Rounds = 10;

    private readonly ulong[] key;
    private readonly ulong[] counter = new ulong[Width];
    private readonly ulong[] block = new ulong[Width];
    private int taken = Width;

    /// <summary>Seeds the engine as NumPy does.</summary>
    /// <param name="seed">An integer of any type and size that is not negative.</param>
    public Philox(BigInteger seed) => key = SeedSequence.Expand(seed, 2);

    internal Philox(ulong[] saved)
    {
        SavedState.ExpectLength(saved, 7);
        key = saved[..2];
        counter = saved[2..6];
        taken = (int)Require.InRange(saved[6], 0, Width, nameof(taken));
        Scramble();
    }

    /// <summary>Takes the next word.</summary>
    public ulong NextUInt64()
    {
        if (taken == Width)
        {
            int digit = 0;
            while (digit < Width && ++counter[digit] == 0)
            {
                digit++;
            }

            Scramble();
            taken = 0;
        }

        return block[taken++];
    }

    /// <inheritdoc/>
    public void Fill(Span<ulong> words)
    {
        foreach (ref ulong word in words)
        {
            word = NextUInt64();
        }
    }

    ulong[] ISavableEngine.Save() => [.. key, .. counter, (ulong)taken];

    private void Scramble()
    {
        ulong a = counter[0], b = counter[1], c = counter[2], d = counter[3], key0 = key[0], key1 = key[1];
        for (int round = 0; round < Rounds; round++)
        {
            ulong highA = Math.BigMul(a, 0xD2E7_470E_E14C_6C93, out ulong lowA);
            ulong highC = Math.BigMul(c, 0xCA5A_8263_9512_1157, out ulong lowC);
            (a, b, c, d) = (highC ^ b ^ key0, lowC, highA ^ d ^ key1, lowA);
            key0 += SplitMix.Gamma;
            key1 += 0xBB67_AE85_84CA_A73B;
        }

        (block[0], block[1], block[2], block[3]) = (a, b, c, d);
    }
}
