using System.Reflection;
using SamplerGen.Tests.Support;

namespace SamplerGen.Tests.Engines;

public class RngAsRandomTests
{
    private const int Count = 100_000;

    [Fact]
    public void Every_virtual_method_of_Random_is_overridden()
    {
        MethodInfo[] methods = typeof(Rng).GetMethods(BindingFlags.Instance | BindingFlags.Public | BindingFlags.NonPublic);
        Assert.DoesNotContain(methods, method => method.IsVirtual && method.DeclaringType == typeof(Random));
    }

    [Fact]
    public void The_other_methods_of_Random_draw_from_the_engine()
    {
        Func<Random, string>[] draws =
        [
            random => string.Concat(random.GetItems<int>([1, 2, 3], 40)),
            random => string.Concat(random.GetItems<int>([1, 2, 3, 4], 40)),
            random => random.GetHexString(40),
            random => random.GetString("abc", 40),
            random =>
            {
                int[] items = [.. Enumerable.Range(0, 40)];
                random.Shuffle(items);
                return string.Join(' ', items);
            },
        ];

        // The base class has the same seed in every Rng, so only the engine can make these differ.
        Assert.All(draws, draw => Assert.NotEqual(draw(new Rng(1)), draw(new Rng(2))));
        Assert.All(draws, draw => Assert.Equal(draw(new Rng(1)), draw(new Rng(1))));
    }

    [Fact]
    public void The_largest_word_stays_below_every_bound()
    {
        var rng = new Rng(new StuckSource(ulong.MaxValue));
        Assert.Equal(int.MaxValue - 1, rng.Next());
        Assert.Equal(9, rng.Next(10));
        Assert.Equal(int.MaxValue - 1, rng.Next(int.MinValue, int.MaxValue));
        Assert.Equal(long.MaxValue - 1, rng.NextInt64());
        Assert.Equal(long.MaxValue - 1, rng.NextInt64(long.MinValue, long.MaxValue));
        Assert.Equal(Math.BitDecrement(1.0), rng.NextDouble());
        Assert.Equal(MathF.BitDecrement(1f), rng.NextSingle());
    }

    [Fact]
    public void A_small_word_gives_every_lower_bound()
    {
        var rng = new Rng(new StuckSource(1));
        Assert.Equal(0, rng.Next());
        Assert.Equal(int.MinValue, rng.Next(int.MinValue, int.MaxValue));
        Assert.Equal(long.MinValue, rng.NextInt64(long.MinValue, long.MaxValue));
        Assert.Equal(0, rng.NextDouble());
        Assert.Equal(0, rng.NextSingle());
    }

    [Fact]
    public void An_empty_range_gives_its_bound()
    {
        var rng = new Rng(1);
        Assert.Equal([0, 0, -5, 0, long.MinValue], [rng.Next(0), rng.Next(1), rng.Next(-5, -5), rng.NextInt64(0), rng.NextInt64(long.MinValue, long.MinValue)]);
    }

    [Fact]
    public void Bad_arguments_are_refused_as_Random_refuses_them()
    {
        Assert.All([new Random(1), new Rng(1)], random =>
        {
            Assert.Throws<ArgumentOutOfRangeException>("maxValue", () => random.Next(-1));
            Assert.Throws<ArgumentOutOfRangeException>("minValue", () => random.Next(2, 1));
            Assert.Throws<ArgumentOutOfRangeException>("maxValue", () => random.NextInt64(-1));
            Assert.Throws<ArgumentOutOfRangeException>("minValue", () => random.NextInt64(2, 1));
            Assert.Throws<ArgumentNullException>("buffer", () => random.NextBytes(null!));
        });
    }

    [Fact]
    public void Values_are_uniform()
    {
        var rng = new Rng(1);
        Fit.Passes(Fit.ChiSquared(Draw(() => rng.Next(-3, 4)), k => Math.Clamp((k + 4) / 7, 0, 1)));
        Assert.All<Func<double>>(
            [rng.NextUniform, rng.NextDouble, () => rng.NextSingle(), () => rng.Next() / (double)int.MaxValue, () => rng.NextInt64() / (double)long.MaxValue],
            draw => Fit.Passes(Fit.KolmogorovSmirnov(Draw(draw), u => u)));
    }

    [Fact]
    public void A_wide_range_has_no_bias_where_plain_scaling_has()
    {
        // Eight words fall on every three results, as 3, 3 and 2.
        const long Bound = 3L << 61;
        var rng = new Rng(1);
        static double Thirds(double k) => Math.Clamp((k + 1) / 3, 0, 1);

        Fit.Passes(Fit.ChiSquared(Draw(() => rng.NextInt64(Bound) % 3), Thirds));
        Fit.Fails(Fit.ChiSquared(Draw(() => Math.BigMul(rng.NextUInt64(), Bound, out _) % 3), Thirds));
    }

    [Fact]
    public void A_stuck_engine_throws_instead_of_hanging()
    {
        var error = Assert.Throws<SamplingException>(() => new Rng(new StuckSource(0)).Next(3));
        Assert.Contains(nameof(StuckSource), error.Message);
    }

    [Fact]
    public void Bytes_are_the_words_lowest_byte_first()
    {
        var rng = new Rng(new ScriptedSource(0x0807_0605_0403_0201, 0xFFFF_FFFF_FF0B_0A09, 77));
        var bytes = new byte[11];
        rng.NextBytes(bytes);
        rng.NextBytes(Span<byte>.Empty);

        Assert.Equal([1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11], bytes);
        Assert.Equal(77UL, rng.NextUInt64());
    }

    private static IEnumerable<double> Draw(Func<double> next) => Enumerable.Range(0, Count).Select(_ => next());
}
