using System.Buffers.Binary;
using System.Numerics;

namespace SamplerGen.Engines;

/// <summary>The bytes of a saved generator, as docs/engines.md describes them. Every version must open for ever.</summary>
internal static class SavedState
{
    private const uint Version = 1;
    private const int VersionAt = 4, EngineAt = 8, StateCountAt = 12, UnreadCountAt = 16, WordsAt = 20;

    // An engine's number in the format is its place here, counted from 1: add only at the end.
    private static readonly (Type Type, Func<ulong[], IBitSource> Load)[] Engines =
    [
        (typeof(InterleavedXoshiro), saved => new InterleavedXoshiro(saved)),
        (typeof(Pcg64), saved => new Pcg64(saved)),
        (typeof(Philox), saved => new Philox(saved)),
        (typeof(Mt19937), saved => new Mt19937(saved)),
        (typeof(Mrg32k3a), Mrg32k3a.Load),
        (typeof(LinearCongruential), LinearCongruential.Load),
        (typeof(MinStd), MinStd.Load),
        (typeof(MultipleRecursive), MultipleRecursive.Load),
        (typeof(FeedbackShiftRegister), saved => new FeedbackShiftRegister(saved)),
    ];

    private static ReadOnlySpan<byte> Magic => "SGRS"u8;

    /// <summary>Saves an engine, and the words that it has given but that nobody has used.</summary>
    public static byte[] Write(ISavableEngine engine, ReadOnlySpan<ulong> unread)
    {
        ulong[] words = [.. engine.Save(), .. unread];
        var saved = new byte[WordsAt + (words.Length * sizeof(ulong)) + sizeof(uint)];
        Span<byte> bytes = saved;
        Magic.CopyTo(bytes);
        BinaryPrimitives.WriteUInt32LittleEndian(bytes[VersionAt..], Version);
        BinaryPrimitives.WriteInt32LittleEndian(bytes[EngineAt..], Array.FindIndex(Engines, known => known.Type == engine.GetType()) + 1);
        BinaryPrimitives.WriteInt32LittleEndian(bytes[StateCountAt..], words.Length - unread.Length);
        BinaryPrimitives.WriteInt32LittleEndian(bytes[UnreadCountAt..], unread.Length);
        for (int i = 0; i < words.Length; i++)
        {
            BinaryPrimitives.WriteUInt64LittleEndian(bytes[(WordsAt + (i * sizeof(ulong)))..], words[i]);
        }

        BinaryPrimitives.WriteUInt32LittleEndian(bytes[^sizeof(uint)..], Checksum(bytes[..^sizeof(uint)]));
        return saved;
    }

    /// <summary>Checks saved bytes, and rebuilds what <see cref="Write"/> was given.</summary>
    public static (IBitSource Engine, ulong[] Unread) Read(ReadOnlySpan<byte> state)
    {
        if (FindDamage(state) is string damage)
        {
            throw new ArgumentException(damage, nameof(state));
        }

        uint number = Field(state, EngineAt);
        if (number == 0 || number > Engines.Length)
        {
            throw new ArgumentException($"The saved state is of an unknown engine, number {number}. A newer SamplerGen may open it.", nameof(state));
        }

        var words = new ulong[(state.Length - WordsAt) / sizeof(ulong)];
        for (int i = 0; i < words.Length; i++)
        {
            words[i] = BinaryPrimitives.ReadUInt64LittleEndian(state[(WordsAt + (i * sizeof(ulong)))..]);
        }

        int stateCount = (int)Field(state, StateCountAt);
        (Type type, Func<ulong[], IBitSource> load) = Engines[number - 1];
        try
        {
            return (load(words[..stateCount]), words[stateCount..]);
        }
        catch (ArgumentException cause)
        {
            throw new ArgumentException($"The saved state is not a valid {type.Name}. {cause.Message}", nameof(state), cause);
        }
    }

    /// <summary>Refuses saved words that break a rule of their engine.</summary>
    public static void Expect(bool holds, string rule)
    {
        if (!holds)
        {
            throw new ArgumentException(rule);
        }
    }

    /// <summary>Refuses saved words that are too few or too many.</summary>
    public static void ExpectLength(ulong[] saved, int length) =>
        Expect(saved.Length == length, $"The engine has {length} words of state, not {saved.Length}.");

    private static string? FindDamage(ReadOnlySpan<byte> state)
    {
        if (!state.StartsWith(Magic) && !Magic.StartsWith(state))
        {
            return "These bytes are not a saved state of an Rng: they do not start with \"SGRS\".";
        }

        if (state.Length < WordsAt + sizeof(uint))
        {
            return $"The saved state is truncated: it has only {state.Length} bytes.";
        }

        uint version = Field(state, VersionAt);
        if (version != Version)
        {
            return $"The saved state has version {version}, but this SamplerGen reads version {Version}. It is from a newer release, or damaged.";
        }

        long length = WordsAt + (((long)Field(state, StateCountAt) + Field(state, UnreadCountAt)) * sizeof(ulong)) + sizeof(uint);
        if (length != state.Length)
        {
            return $"The saved state is truncated or damaged: it has {state.Length} bytes, but its header calls for {length}.";
        }

        return Field(state, state.Length - sizeof(uint)) == Checksum(state[..^sizeof(uint)]) ? null : "The saved state is damaged: its checksum is wrong.";
    }

    private static uint Field(ReadOnlySpan<byte> state, int offset) => BinaryPrimitives.ReadUInt32LittleEndian(state[offset..]);

    private static uint Checksum(ReadOnlySpan<byte> bytes)
    {
        uint crc = uint.MaxValue;
        foreach (byte value in bytes)
        {
            crc = BitOperations.Crc32C(crc, value);
        }

        return ~crc;
    }
}
