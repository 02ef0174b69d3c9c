using System.Runtime.InteropServices;
using SamplerGen.CompilerServices;
using SamplerGen.Tests.Support;

namespace SamplerGen.Tests.Engines;

public class RngBufferTests
{
    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void The_words_do_not_depend_on_how_they_are_taken(bool unbuffered)
    {
        Rng rng = unbuffered ? Rng.Unbuffered(new Counter()) : new Rng(new Counter());
        var choices = new Random(1);
        ulong next = 0;
        for (int step = 0; step < 5000; step++)
        {
            int atLeast = choices.Next(Rng.MaxPeek + 1);
            ulong[] shown = rng.Peek(atLeast).ToArray();
            Assert.True(shown.Length >= atLeast);
            Assert.True(shown.Index().All(word => word.Item == next + (ulong)word.Index));

            int taken = choices.Next(shown.Length + 1);
            rng.Advance(taken);
            next += (ulong)taken;
            for (int singles = choices.Next(3); singles > 0; singles--)
            {
                Assert.Equal(next++, rng.NextUInt64());
            }
        }
    }

    [Fact]
    public void An_unbuffered_generator_fetches_only_the_missing_words()
    {
        var source = new Counter();
        var rng = Rng.Unbuffered(source);
        Assert.Equal(5, rng.Peek(5).Length);
        rng.Advance(3);
        Assert.Equal([3UL, 4, 5, 6], rng.Peek(4).ToArray());
        Assert.Equal(7UL, source.Next);
    }

    [Fact]
    public void An_engine_that_throws_loses_no_word()
    {
        var source = new Counter();
        var rng = new Rng(source);
        int batch = rng.Peek(1).Length;
        rng.Advance(batch - 2);

        source.IsBroken = true;
        Assert.Throws<IOException>(() => rng.Peek(10).Length);
        source.IsBroken = false;

        Assert.Equal(Enumerable.Range(batch - 2, 5).Select(i => (ulong)i), Words.Take(rng, 5));
    }

    [Fact]
    public void A_null_engine_is_refused() => Assert.Throws<ArgumentNullException>("source", () => new Rng(null!));

    [Fact]
    public void Uniforms_are_the_midpoints_of_2_to_the_52_cells()
    {
        ulong[] words = [0, ulong.MaxValue, 0xFFF, 0x1000, 1UL << 63, (1UL << 63) - 1, .. Words.Take(new Rng(1), 1000)];
        double[] expected = [.. words.Select(word => Math.ScaleB((word >> 12) + 0.5, -52))];
        var rng = new Rng(new ScriptedSource(words));

        Assert.Equal(expected, words.Select(_ => rng.NextUniform()).ToArray());
        Assert.Equal(expected, InVectors<Lanes2>(words));
        Assert.Equal((Math.ScaleB(1, -53), Math.BitDecrement(1.0)), (expected[0], expected[1]));
    }

    private static double[] InVectors<TLanes>(ulong[] words)
        where TLanes : struct, ILanes<TLanes>
    {
        double[] values = MemoryMarshal.Cast<ulong, double>(words.AsSpan()).ToArray();
        for (int i = 0; i + TLanes.Count <= values.Length; i += TLanes.Count)
        {
            TLanes.Write(ref values[i], Uniforms.FromWords(TLanes.Read(in values[i])));
        }

        return values;
    }

    private sealed class Counter : IBitSource
    {
        public ulong Next { get; private set; }

        public bool IsBroken { get; set; }

        public void Fill(Span<ulong> words)
        {
            foreach (ref ulong word in words)
            {
                word = IsBroken ? throw new IOException() : Next++;
            }
        }
    }
}
