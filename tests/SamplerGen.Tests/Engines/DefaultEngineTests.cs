using System.Numerics;
using SamplerGen.CompilerServices;
using SamplerGen.Engines;
using SamplerGen.Tests.Support;

namespace SamplerGen.Tests.Engines;

public class DefaultEngineTests
{
    private static void AssertWords(InterleavedXoshiro engine, Action<Span<ulong>> fill, params int[] lengths)
    {
        ulong[][] lanes = LanesOf(engine);
        foreach (int length in lengths)
        {
            var words = new ulong[length];
            fill(words);
            Assert.Equal(Enumerable.Range(0, length).Select(i => Reference(lanes[i % 8])).ToArray(), words);
        }
    }

    private static readonly long[] Awkward = [long.MinValue, long.MaxValue, 1L << 32, unchecked((long)SplitMix.Gamma), unchecked(-(long)SplitMix.Gamma)];

    [Fact]
    public void The_reference_gives_the_first_words_of_xoshiro256_plus_plus()
    {
        // By hand: 5 · 2^23 + 1, and then, from the state (7, 0, 2^18 + 2, 6 · 2^45), 7 · 2^23 + 6 · 2^4 + 7.
        ulong[] state = [1, 2, 3, 4];
        Assert.Equal(41943041UL, Reference(state));
        Assert.Equal(58720359UL, Reference(state));
    }

    // A width that the processor lacks is emulated by the runtime. Width 0 is the form that the engine picks.
    [Theory]
    [InlineData(0)]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(4)]
    [InlineData(8)]
    public void Every_width_gives_the_words_of_eight_interleaved_generators(int width)
    {
        var engine = new InterleavedXoshiro(7, 3);
        Action<Span<ulong>> fill = width switch
        {
            8 => engine.FillVectors<Lanes8>,
            4 => engine.FillVectors<Lanes4>,
            2 => engine.FillVectors<Lanes2>,
            1 => engine.FillScalars,
            _ => engine.Fill,
        };
        AssertWords(engine, fill, 8, 512, 0, 24);
    }

    [Fact]
    public void Two_steps_at_a_time_give_the_same_words()
    {
        var engine = new InterleavedXoshiro(7, 3);
        AssertWords(engine, engine.FillPairsOfRows, 16, 512, 0, 48);
    }

    [Fact]
    public void Rng_hands_out_the_words_in_order_across_refills()
    {
        ulong[][] lanes = LanesOf(new InterleavedXoshiro(7, 3));
        Assert.Equal(Enumerable.Range(0, 2000).Select(i => Reference(lanes[i % 8])).ToArray(), Words.Take(new Rng(7, 3), 2000));
    }

    [Theory]
    [InlineData(0, 0, 0x40AE521F1B18506AUL, 0x90DDEDB1D9C25838UL, 0x14E4ED21355A5C9EUL)]
    [InlineData(42, 0, 0x671157E8B09F8E2FUL, 0x3AE7732D93D8B26FUL, 0xC38DD9A43E3E84B3UL)]
    [InlineData(42, 1, 0x873C30666576F14BUL, 0xC8220C4D255DA90DUL, 0xDA93ACF7E82869E9UL)]
    [InlineData(-1, -7, 0x1EB330E88E0C238AUL, 0x5B52AD3893FDFDADUL, 0x0587BB430F8C77DBUL)]
    public void The_words_for_a_seed_never_change(long seed, long stream, ulong first, ulong second, ulong tenThousandth)
    {
        ulong[] words = Words.Take(new Rng(seed, stream), 10_000);
        Assert.Equal((first, second, tenThousandth), (words[0], words[1], words[^1]));
    }

    [Fact]
    public void Neighbouring_swapped_and_negative_pairs_share_no_word_of_state()
    {
        long[] values = [.. Enumerable.Range(-20, 41).Select(i => (long)i), .. Awkward];
        HashSet<ulong> seen = [0];
        foreach ((long seed, long stream) in values.SelectMany(seed => values.Select(stream => (seed, stream))))
        {
            Assert.True(new InterleavedXoshiro(seed, stream).State.ToArray().All(seen.Add), $"seed {seed}, stream {stream}");
        }
    }

    [Theory]
    [InlineData(1, 0)]
    [InlineData(0, 1)]
    [InlineData(long.MinValue, 0)]
    [InlineData(0, long.MinValue)]
    public void One_changed_bit_changes_half_the_bits_of_every_lane(long seedBit, long streamBit)
    {
        const int Pairs = 2000;
        var changed = new double[8];
        for (int i = 0; i < 2 * Pairs; i += 2)
        {
            Rng one = new(i, i), other = new(i ^ seedBit, i ^ streamBit);
            for (int lane = 0; lane < 8; lane++)
            {
                changed[lane] += BitOperations.PopCount(one.NextUInt64() ^ other.NextUInt64());
            }
        }

        Assert.All(changed, bits => Fit.IsNear(32, bits / Pairs, 4 / Math.Sqrt(Pairs)));
    }

    [Fact]
    public void Unseeded_generators_differ() => Assert.NotEqual(Words.Take(new Rng(), 2), Words.Take(new Rng(), 2));

    [Fact]
    public void A_partial_row_is_refused() => Assert.Throws<ArgumentException>(() => new InterleavedXoshiro(1, 0).Fill(new ulong[9]));

    private static ulong[][] LanesOf(InterleavedXoshiro engine)
    {
        ulong[] state = engine.State.ToArray();
        return [.. Enumerable.Range(0, 8).Select(lane => state.Where((_, i) => i % 8 == lane).ToArray())];
    }

    /// <summary>One step of xoshiro256++, as the matrix in Blackman and Vigna's paper has it.</summary>
    private static ulong Reference(ulong[] s)
    {
        (ulong a, ulong b, ulong c, ulong d) = (s[0], s[1], s[2], s[3]);
        (s[0], s[1], s[2], s[3]) = (a ^ b ^ d, a ^ b ^ c, a ^ (b << 17) ^ c, ulong.RotateLeft(b ^ d, 45));
        return ulong.RotateLeft(a + d, 23) + a;
    }
}
