using System.Numerics;
using SamplerGen.Engines;

namespace SamplerGen.Tests.Engines;

public class TeachingEngineTests
{
    // The values here and in the next test are from std::linear_congruential_engine of libstdc++ 12.
    [Fact]
    public void The_16807_generator_gives_its_known_outputs()
    {
        Outputs.Are(new MinStd(1).NextUInt32, [16807U, 282475249U, 1622650073U], 1043618065U);
        Outputs.Are(new LinearCongruential(16807, 0, int.MaxValue, 1).NextUInt64, [16807UL, 282475249UL, 1622650073UL], 1043618065UL);
        Assert.Equal(16807 / 2147483647.0, new MinStd(1).NextDouble());
    }

    [Fact]
    public void A_mixed_generator_gives_its_known_outputs()
    {
        Outputs.Are(new LinearCongruential(22695477, 1, 1L << 32, 1).NextUInt64, [22695478UL, 2156045615UL, 2867233980UL], 3007658545UL);
        Assert.Equal(22695478 / 4294967296.0, new LinearCongruential(22695477, 1, 1L << 32, 1).NextDouble());
    }

    [Theory]
    [InlineData(32, -1)]
    [InlineData(32, 15)]
    [InlineData(63, 0)]
    [InlineData(64, -59)]
    [InlineData(64, 0)]
    public void No_product_overflows(int power, int offset)
    {
        BigInteger m = (BigInteger.One << power) + offset, a = m - 11, c = m - 1, x = m - 2;
        var engine = new LinearCongruential(a, c, m, x);
        Assert.Equal(Outputs.Take(() => (ulong)(x = ((a * x) + c) % m), 1000), Outputs.Take(engine.NextUInt64, 1000));
    }

    [Fact]
    public void The_largest_output_stays_below_one() =>
        Assert.Equal(Math.BitDecrement(1), new LinearCongruential(1, 1, BigInteger.One << 64, ulong.MaxValue - 1).NextDouble());

    [Fact]
    public void Full_periods_and_stuck_seeds_are_those_that_brute_force_finds()
    {
        foreach (int m in Enumerable.Range(2, 35).Concat([48, 54, 100]))
        {
            for (int a = 1; a < m; a++)
            {
                for (int c = 0; c < m; c++)
                {
                    int seed = (a + (2 * c)) % m, x = seed;
                    int[] orbit = Outputs.Take(() => x = ((a * x) + c) % m, m + 1);
                    if (orbit[^1] == orbit[^2])
                    {
                        Assert.Throws<ArgumentException>("seed", () => new LinearCongruential(a, c, m, seed));
                    }
                    else
                    {
                        bool full = Array.IndexOf(orbit, seed) == m - 1;
                        Assert.True(full == new LinearCongruential(a, c, m, seed).HasFullPeriod, $"a = {a}, c = {c}, m = {m}");
                    }
                }
            }
        }
    }

    [Fact]
    public void The_full_period_check_needs_no_factors_of_a_large_modulus()
    {
        const long P = 4294967291;
        Assert.True(new LinearCongruential(6364136223846793005, 1, BigInteger.One << 64, 0).HasFullPeriod);
        Assert.False(new LinearCongruential(6364136223846793007, 1, BigInteger.One << 64, 0).HasFullPeriod);
        Assert.True(new LinearCongruential(P + 1, 1, (BigInteger)P * P, 0).HasFullPeriod);
        Assert.False(new LinearCongruential(P + 1, P, (BigInteger)P * P, 0).HasFullPeriod);
    }

    [Fact]
    public void The_first_coefficient_takes_the_newest_value()
    {
        // By hand: 2 · 5 + 3 · 1 = 13, 2 · 13 + 3 · 5 = 41, 2 · 41 + 3 · 13 = 121 = 20 mod 101.
        Assert.Equal([13UL, 41UL, 20UL], Outputs.Take(new MultipleRecursive([2, 3], 101, [1, 5]).NextUInt64, 3));
        Assert.Equal(13 / 101.0, new MultipleRecursive([2, 3], 101, [1, 5]).NextDouble());
    }

    [Fact]
    public void Two_recursions_with_negative_coefficients_make_Mrg32k3a()
    {
        const long M1 = 4294967087;
        var x = new MultipleRecursive([0, 1403580, -810728], M1, [1, 2, 3]);
        var y = new MultipleRecursive([527612, 0, -1370589], 4294944443, [4, 5, 6]);
        Assert.Equal(
            Outputs.Take(new Mrg32k3a(1, 2, 3, 4, 5, 6).NextUInt32, 1000),
            Outputs.Take(() => (uint)((x.NextUInt64() + M1 - y.NextUInt64()) % M1), 1000));
    }

    // x(n) = −x(n − 1) − x(n − 2) has period 3.
    [Fact]
    public void A_recursion_takes_the_largest_modulus() =>
        Assert.Equal([long.MaxValue - 3, 1, 2], Outputs.Take(new MultipleRecursive([-1, -1], long.MaxValue, [1, 2]).NextUInt64, 3));

    // By hand, from the bits 0, 0, 0, 1. The polynomial is primitive, so the period is 15.
    [Fact]
    public void A_shift_register_gives_the_sums_of_its_taps() =>
        Assert.Equal("001101011110001001101011110001", string.Concat(Outputs.Take(new FeedbackShiftRegister([4, 3], 1).NextBit, 30)));

    [Fact]
    public void A_register_can_be_longer_than_a_word()
    {
        var seed = BigInteger.Pow(3, 150);
        List<int> bits = [.. Enumerable.Range(0, 250).Select(i => (int)((seed >> (249 - i)) & 1))];
        while (bits.Count < 1250)
        {
            bits.Add(bits[^103] ^ bits[^250]);
        }

        Assert.Equal(bits[250..], Outputs.Take(new FeedbackShiftRegister([103, 250], seed).NextBit, 1000));
    }
}
