using SamplerGen.Engines;
using SamplerGen.Tests.Support;

namespace SamplerGen.Tests.Engines;

public class EngineWordTests
{
    private const int Count = 40_000;

    // Made with Python's integers, from the recurrences and the rule for words in docs/engines.md.
    [Theory]
    [InlineData(nameof(Mrg32k3a), 0x2083518B4F27D36BUL, 0x29ACA31A688FA856UL)]
    [InlineData(nameof(LinearCongruential), 0x00F692B39E2BEBB7UL, 0x78CE06CC46FE3283UL)]
    [InlineData(nameof(MinStd), 0x0015864CBC464368UL, 0xF547A809CE5E3686UL)]
    [InlineData(nameof(MultipleRecursive), 0x4003699FB4AC4D9EUL, 0xF8C39636AAE8531AUL)]
    [InlineData(nameof(FeedbackShiftRegister), 0xEE04990714319382UL, 0x54A6ABEDF622E6CCUL)]
    public void The_words_of_a_narrow_engine_never_change(string name, ulong first, ulong tenThousandth) =>
        Outputs.Are(BuiltIn.After(name, 0).NextUInt64, [first], tenThousandth);

    [Theory]
    [MemberData(nameof(BuiltIn.Names), MemberType = typeof(BuiltIn))]
    public void The_top_and_bottom_bits_are_uniform(string name)
    {
        ulong[] words = Words.Take(BuiltIn.After(name, 0), Count);
        Fit.Passes(FitOfByte(words, 56));
        Fit.Passes(FitOfByte(words, 0));
    }

    // Full-period generators whose moduli are far from a power of 2, or whose cells do not fill a word evenly.
    [Theory]
    [InlineData(3141592621, 2718281829, 10_000_000_000)]
    [InlineData(2654435761, 1, 3L << 30)]
    [InlineData(2718281828461, 1, 1L << 42)]
    public void The_top_bits_are_uniform_for_any_modulus(long multiplier, long increment, long modulus)
    {
        var engine = new LinearCongruential(multiplier, increment, modulus, 1);
        Assert.True(engine.HasFullPeriod);
        Fit.Passes(FitOfByte(Words.Take(new Rng(engine), Count), 56));
    }

    [Fact]
    public void Outputs_that_are_only_shifted_up_fail_the_same_test()
    {
        var engine = new LinearCongruential(2654435761, 1, 63L << 26, 1);
        Fit.Fails(FitOfByte(Outputs.Take(() => engine.NextUInt64() << 32, Count), 56));
    }

    [Fact]
    public void The_top_bits_of_a_word_are_the_top_bits_of_an_output()
    {
        static LinearCongruential Create() => new(2718281828461, 1, 1L << 42, 1);
        ulong[] x = Outputs.Take(Create().NextUInt64, 4);
        Assert.Equal((x[0] >> 21 << 43) | (x[1] >> 21 << 22) | (x[2] >> 21 << 1) | (x[3] >> 41), new Rng(Create()).NextUInt64());
    }

    [Fact]
    public void Every_cell_gets_as_many_outputs_and_most_outputs_are_used()
    {
        for (ulong max = 2; max <= 300; max++)
        {
            int bits = (int)Math.Ceiling(Math.Ceiling(Math.Log2(max)) / 2);
            var counts = new int[1 << bits];
            var word = new ulong[1];
            for (ulong output = 1; output <= max; output++)
            {
                int calls = 0;
                new WordPacker(() => calls++ == 0 ? output : 1, 1, max).Fill(word);
                bool skipped = (calls - 1) * bits >= 64;
                counts[word[0] >> (64 - bits)] += skipped ? 0 : 1;
            }

            Assert.Single(counts.Distinct());
            Assert.True(2 * counts.Sum() > (int)max, $"outputs from 1 to {max}");
        }
    }

    // The outputs 10 and 9 alternate, and both lie past the last of four cells of two.
    [Fact]
    public void A_cycle_that_gives_no_bits_is_reported()
    {
        var rng = new Rng(new LinearCongruential(10, 8, 11, 9));
        Assert.StartsWith("LinearCongruential: ", Assert.Throws<SamplingException>(() => rng.NextUInt64()).Message);
    }

    [Theory]
    [MemberData(nameof(BuiltIn.Names), MemberType = typeof(BuiltIn))]
    public void Fill_allocates_nothing_and_may_be_split(string name)
    {
        IBitSource engine = BuiltIn.Create(name);
        int split = engine is InterleavedXoshiro ? 8 : 3;
        var words = new ulong[40];
        engine.Fill(words.AsSpan(..split));
        engine.Fill([]);
        engine.Fill(words.AsSpan(split..));
        Assert.Equal(Words.Take(BuiltIn.After(name, 0), words.Length), words);
        Assert.Equal(0, Allocations.AfterFirstUse(() => engine.Fill(words)));
    }

    private static double FitOfByte(ulong[] words, int shift) =>
        Fit.ChiSquared(words.Select(word => (double)((word >> shift) & 255)), k => Math.Clamp((k + 1) / 256, 0, 1));
}
