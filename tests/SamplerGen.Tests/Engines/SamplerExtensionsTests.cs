using System.Numerics;
using SamplerGen.Tests.Support;

namespace SamplerGen.Tests.Engines;

public class SamplerExtensionsTests
{
    private static readonly ISampler<ulong> Word = new Calling<ulong>(rng => rng.NextUInt64());

    [Fact]
    public void An_Rng_held_as_a_Random_is_used_directly()
    {
        Random random = new Rng(5);
        var middle = new ulong[3];
        ulong first = Word.Sample(random);
        Word.Fill(random, middle);

        Assert.Equal(Words.Take(new Rng(5), 6), (ulong[])[first, .. middle, .. Word.Samples(random, 2)]);
    }

    [Fact]
    public void With_a_plain_Random_Fill_equals_Samples_and_leaves_it_in_the_same_place()
    {
        Random one = new(5), other = new(5);
        Assert.Equal(Enumerable.Range(0, 1000).Select(_ => Word.Sample(one)).ToArray(), Word.Samples(other, 1000));
        Assert.Equal(one.Next(), other.Next());
    }

    [Fact]
    public void No_word_is_kept_between_calls_even_after_an_exception()
    {
        ulong expected = Word.Sample(new Random(5));
        var failing = new Calling<int>(rng => throw new SamplingException($"Shown {rng.Peek(10).Length} words."));

        Assert.Throws<SamplingException>(() => failing.Sample(new Random(6)));
        Assert.Equal(expected, Word.Sample(new Random(5)));
    }

    [Fact]
    public void A_sampler_may_sample_from_another_Random()
    {
        var inner = new Random(6);
        var nested = new Calling<ulong[]>(rng => [rng.Peek(2)[0], Word.Sample(inner), rng.NextUInt64(), rng.NextUInt64()]);
        ulong[] outer = Word.Samples(new Random(5), 2);

        Assert.Equal([outer[0], Word.Sample(new Random(6)), outer[0], outer[1]], nested.Sample(new Random(5)));
    }

    [Fact]
    public void The_stand_in_for_a_Random_cannot_be_kept()
    {
        Rng kept = new Calling<Rng>(rng => rng).Sample(new Random(5));
        Assert.Throws<InvalidOperationException>(() => kept.NextUInt64());
    }

    [Fact]
    public void Every_bit_from_a_seeded_Random_is_fair()
    {
        ulong[] words = Word.Samples(new Random(5), 40_000);
        Assert.All(Enumerable.Range(0, 64), bit => Fit.IsNear(0.5, words.Average(word => (double)((word >> bit) & 1)), 0.5 / 200));
    }

    [Fact]
    public void First_values_from_neighbouring_seeds_are_unrelated_though_those_of_Random_are_not()
    {
        static double StepsFit(Func<Random, double> first) => Fit.KolmogorovSmirnov(
            Enumerable.Range(0, 5000).Select(i => (first(new Random(2 * i)) - first(new Random((2 * i) + 1)) + 1) % 1), u => u);

        Fit.Passes(StepsFit(new Calling<double>(rng => rng.NextUniform()).Sample));
        Fit.Fails(StepsFit(random => random.NextDouble()));
    }

    [Fact]
    public void A_subclass_that_overrides_only_Sample_is_obeyed()
    {
        Assert.Equal(Word.Samples(new Random(5), 10), Word.Samples(new Overriding(new Random(5).NextDouble), 10));
    }

    [Theory]
    [InlineData(1)]
    [InlineData(-0.5)]
    [InlineData(double.NaN)]
    public void A_subclass_that_leaves_the_unit_interval_is_named(double u) =>
        Assert.Contains(nameof(Overriding), Assert.Throws<SamplingException>(() => Word.Sample(new Overriding(() => u))).Message);

    [Fact]
    public void Each_thread_has_a_generator_of_its_own()
    {
        var generator = new Calling<Rng>(rng => rng);
        Rng? other = null;
        var thread = new Thread(() => other = generator.Sample());
        thread.Start();
        thread.Join();

        Assert.Same(generator.Sample(), generator.Sample());
        Assert.NotEqual(Words.Take(generator.Sample(), 2), Words.Take(other!, 2));
    }

    [Fact]
    public void Nothing_is_allocated_for_classes_or_structs()
    {
        Random random = new(5), inner = new(6);
        var nested = new Calling<ulong>(rng => rng.NextUInt64() + Word.Sample(inner));
        Assert.Equal(0, Allocations.AfterFirstUse(() =>
        {
            nested.Fill(random, stackalloc ulong[] { nested.Sample(), nested.Sample(random) });
            default(Digit<double>).Fill(random, stackalloc double[] { default(Digit<double>).Sample(), default(Digit<double>).Sample(random) });
            default(Digit<int>).Fill(random, stackalloc int[] { default(Digit<int>).Sample(), default(Digit<int>).Sample(random) });
            default(Digit<long>).Fill(random, stackalloc long[] { default(Digit<long>).Sample(), default(Digit<long>).Sample(random) });
        }));
    }

    [Fact]
    public void A_struct_gives_the_values_that_it_gives_through_the_interface()
    {
        var random = new Random(5);
        var values = new int[20];
        values[0] = default(Digit<int>).Sample(random);
        default(Digit<int>).Fill(random, values.AsSpan(1));

        Assert.Equal(default(Digit<byte>).Samples(new Random(5), 20).Select(digit => (int)digit), values);
    }

    [Fact]
    public void Bad_arguments_are_named()
    {
        ISampler<ulong> none = null!;
        Random random = new(5), missing = null!;
        Assert.Throws<ArgumentNullException>("sampler", () => none.Sample());
        Assert.Throws<ArgumentNullException>("sampler", () => none.Sample(random));
        Assert.Throws<ArgumentNullException>("sampler", () => none.Fill(random, []));
        Assert.Throws<ArgumentNullException>("sampler", () => none.Samples(random, 1));
        Assert.Throws<ArgumentNullException>("random", () => Word.Sample(missing));
        Assert.Throws<ArgumentNullException>("random", () => Word.Fill(missing, []));
        Assert.Throws<ArgumentNullException>("random", () => default(Digit<int>).Sample(missing));
        Assert.Throws<ArgumentNullException>("rng", () => Word.Samples(missing, 1));
        Assert.Throws<ArgumentOutOfRangeException>("count", () => Word.Samples(random, -1));
    }

    private readonly struct Digit<T> : ISampler<T>
        where T : INumber<T>
    {
        public T Sample(Rng rng) => T.CreateChecked(rng.Next(10));

        public void Fill(Rng rng, Span<T> destination)
        {
            foreach (ref T value in destination)
            {
                value = Sample(rng);
            }
        }
    }

    private sealed class Overriding(Func<double> next) : Random
    {
        protected override double Sample() => next();
    }
}
