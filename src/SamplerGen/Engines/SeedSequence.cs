using System.Buffers.Binary;
using System.Numerics;

namespace SamplerGen.Engines;

/// <summary>The hash by which NumPy's SeedSequence turns an integer into an engine's state (after O'Neill's seed_seq_fe, 2015).</summary>
internal static class SeedSequence
{
    private const int PoolSize = 4;

    /// <summary>The words of <c>SeedSequence(seed).generate_state(count, uint64)</c>.</summary>
    public static ulong[] Expand(BigInteger seed, int count)
    {
        uint[] pool = Pool(seed);
        var hash = new Hash(0x8B51_F9DD, 0x58F3_8DED);
        var words = new ulong[count];
        for (int half = 0; half < 2 * count; half++)
        {
            words[half / 2] |= (ulong)hash.Next(pool[half % PoolSize]) << (32 * (half % 2));
        }

        return words;
    }

    private static uint[] Pool(BigInteger seed)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(seed);
        int digits = Math.Max(PoolSize, (seed.GetByteCount(isUnsigned: true) + 3) / sizeof(uint));
        byte[] bytes = seed.ToByteArray(isUnsigned: true);
        Array.Resize(ref bytes, digits * sizeof(uint));
        uint Digit(int i) => BinaryPrimitives.ReadUInt32LittleEndian(bytes.AsSpan(i * sizeof(uint)));

        var hash = new Hash(0x43B0_D7E5, 0x931E_8875);
        var pool = new uint[PoolSize];
        for (int i = 0; i < PoolSize; i++)
        {
            pool[i] = hash.Next(Digit(i));
        }

        // Each word of the pool is stirred into the others, then each further digit into them all.
        for (int from = 0; from < digits; from++)
        {
            for (int to = 0; to < PoolSize; to++)
            {
                if (to != from)
                {
                    uint stirred = hash.Next(from < PoolSize ? pool[from] : Digit(from));
                    pool[to] = Fold((0xCA01_F9DD * pool[to]) - (0x4973_F715 * stirred));
                }
            }
        }

        return pool;
    }

    private static uint Fold(uint value) => value ^ (value >> 16);

    private struct Hash(uint key, uint multiplier)
    {
        public uint Next(uint value)
        {
            value ^= key;
            key *= multiplier;
            return Fold(value * key);
        }
    }
}
