using SamplerGen.Distributions;
using SamplerGen.Engines;
using SamplerGen.Tests.Support;

namespace SamplerGen.Tests.Engines;

public class SavedStateTests
{
    // Each fixture is BuiltIn.After(name, 1000).SaveState() as the first release wrote it. They must never be made again.
    private const int FixtureWords = 1000;

    [Theory]
    [MemberData(nameof(BuiltIn.Names), MemberType = typeof(BuiltIn))]
    public void A_restored_generator_goes_on_from_the_same_word(string name)
    {
        ulong[] expected = Words.Take(BuiltIn.After(name, 0), 1800);
        foreach (int taken in new[] { 0, 1, 259, 511, 512, 513 })
        {
            Rng original = BuiltIn.After(name, taken), restored = Rng.Restore(original.SaveState());
            Assert.Equal(expected[taken..], Words.Take(restored, expected.Length - taken));
            Assert.Equal(expected[taken..], Words.Take(original, expected.Length - taken));
        }
    }

    [Theory]
    [MemberData(nameof(BuiltIn.Names), MemberType = typeof(BuiltIn))]
    public void A_run_that_is_restored_after_every_fill_gives_the_same_values(string name)
    {
        var sampler = new Exponential(2);
        Rng rng = BuiltIn.After(name, 0);
        var values = new double[1515];
        for (int start = 0; start < values.Length; start += 101)
        {
            sampler.Fill(rng, values.AsSpan(start, 101));
            rng = Rng.Restore(rng.SaveState());
        }

        Streams.HaveSameBits(sampler.Samples(BuiltIn.After(name, 0), values.Length), values);
    }

    [Fact]
    public void An_engine_is_saved_in_the_middle_of_its_own_block()
    {
        Philox philox = new(7);
        Mt19937 twister = new(7);
        _ = (philox.NextUInt64(), twister.NextUInt32());
        Assert.All(
            new Rng[] { new(philox), new(twister) },
            rng => Assert.Equal(Words.Take(Rng.Restore(rng.SaveState()), 700), Words.Take(rng, 700)));
    }

    [Fact]
    public void An_unseeded_generator_can_be_saved()
    {
        var rng = new Rng();
        Assert.Equal(Words.Take(Rng.Restore(rng.SaveState()), 10), Words.Take(rng, 10));
    }

    [Theory]
    [MemberData(nameof(BuiltIn.Names), MemberType = typeof(BuiltIn))]
    public void A_state_of_version_1_opens(string name)
    {
        byte[] saved = File.ReadAllBytes(Path.Combine(AppContext.BaseDirectory, "Engines", "Version1", name + ".bin"));
        Assert.Equal(Words.Take(BuiltIn.After(name, FixtureWords), 1500), Words.Take(Rng.Restore(saved), 1500));
        Assert.Equal(saved, Rng.Restore(saved).SaveState());
    }

    [Fact]
    public void The_bytes_are_as_documented()
    {
        Assert.Equal(0xE3069283, Crc32C("123456789"u8.ToArray()));
        Assert.Equal(Build(6, [5, 3, 15, 7]), new Rng(new LinearCongruential(5, 3, 16, 7)).SaveState());
        Assert.Equal(Build(8, [7, 6, 3, 1, 2]), new Rng(new MultipleRecursive([-1, 3], 7, [1, 2])).SaveState());
    }

    [Fact]
    public void More_unread_words_than_a_buffer_holds_are_kept()
    {
        ulong[] unread = Words.Take(new Rng(1), 5000);
        Assert.Equal([.. unread, .. Words.Take(new Rng(new MinStd(9)), 600)], Words.Take(Rng.Restore(Build(7, [9], unread)), 5600));
    }

    [Fact]
    public void Every_truncation_and_an_extra_byte_are_refused()
    {
        byte[] saved = BuiltIn.After(nameof(InterleavedXoshiro), 509).SaveState();
        Assert.All(Enumerable.Range(0, saved.Length), length => Assert.Contains("truncated", Refusal(saved[..length])));
        Assert.Contains("damaged", Refusal([.. saved, 0]));
    }

    [Fact]
    public void Every_flipped_bit_is_refused()
    {
        byte[] saved = BuiltIn.After(nameof(InterleavedXoshiro), 509).SaveState();
        for (int bit = 0; bit < 8 * saved.Length; bit++)
        {
            byte[] damaged = [.. saved];
            damaged[bit / 8] ^= (byte)(1 << (bit % 8));
            Assert.Contains(bit < 32 ? "not a saved state" : "damaged", Refusal(damaged));
        }
    }

    [Fact]
    public void A_newer_version_or_engine_is_named()
    {
        Assert.Matches("version 2.*newer", Refusal(Build(7, [9], version: 2)));
        Assert.Matches("unknown engine, number 10.*newer", Refusal(Build(10, [9])));
        Assert.Contains("unknown engine", Refusal(Build(0, [9])));
    }

    [Fact]
    public void An_impossible_state_with_a_right_checksum_is_refused()
    {
        ulong[] ones = [.. Enumerable.Repeat(1UL, 624)];
        (uint Engine, ulong[] State)[] states =
        [
            .. Enumerable.Range(1, 9).Select(engine => ((uint)engine, Array.Empty<ulong>())),
            (1, [.. Enumerable.Range(0, 32).Select(i => (ulong)(i % 8))]),
            (2, [1, 1, 2, 1]),
            (3, [1, 1, 1, 1, 1, 1, 5]),
            (4, new ulong[625]),
            (4, [.. ones, 625]),
            (4, [1UL << 32, .. ones]),
            (5, [1, 1, 1, 1, 1, ulong.MaxValue]),
            (6, [5, 0, 15, 0]),
            (7, [0]),
            (8, [7]),
            (8, [7, ulong.MaxValue, 1]),
            (9, [7, 3, 1]),
        ];
        Assert.All(states, bad => Assert.Contains("is not a valid", Refusal(Build(bad.Engine, bad.State))));
    }

    [Fact]
    public void A_custom_engine_cannot_be_saved() =>
        Assert.Contains("StuckSource cannot be saved", Assert.Throws<NotSupportedException>(new Rng(new StuckSource(1)).SaveState).Message);

    private static string Refusal(byte[] saved) => Assert.Throws<ArgumentException>("state", () => Rng.Restore(saved)).Message;

    /// <summary>Writes the format from its description in docs/engines.md.</summary>
    private static byte[] Build(uint engine, ulong[] state, ulong[]? unread = null, uint version = 1)
    {
        unread ??= [];
        using var bytes = new MemoryStream();
        using var writer = new BinaryWriter(bytes);
        writer.Write("SGRS"u8);
        Array.ForEach([version, engine, (uint)state.Length, (uint)unread.Length], writer.Write);
        Array.ForEach<ulong>([.. state, .. unread], writer.Write);
        writer.Write(Crc32C(bytes.ToArray()));
        return bytes.ToArray();
    }

    private static uint Crc32C(byte[] bytes)
    {
        uint crc = uint.MaxValue;
        for (int bit = 0; bit < 8 * bytes.Length; bit++)
        {
            crc = (crc >> 1) ^ (((crc ^ ((uint)bytes[bit / 8] >> (bit % 8))) & 1) * 0x82F63B78);
        }

        return ~crc;
    }
}
