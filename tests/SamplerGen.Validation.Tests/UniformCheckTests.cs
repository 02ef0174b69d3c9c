using SamplerGen.Engines;
using static SamplerGen.Validation.Tests.GoodnessOfFitTests;
using static SamplerGen.Validation.Tests.SamplerCheckTests;

namespace SamplerGen.Validation.Tests;

public class UniformCheckTests
{
    [Fact]
    public void GoodSourcesPass()
    {
        var rng = new Rng(1);
        SamplerCheck.Uniform(rng);
        SamplerCheck.Uniform(rng.NextUniform, count: 1000);
        SamplerCheck.Uniform(new Pcg64(1), count: 20_000);

        // Floats are coarse, and one of them may well be 0.
        SamplerCheck.Uniform([0, .. Enumerable.Range(0, 20_000).Select(_ => rng.NextSingle())]);
    }

    [Fact]
    public void ARampPassesKolmogorovSmirnovAndFailsTheCheckEvenWhenShuffled()
    {
        double[] ramp = [.. Enumerable.Range(0, 10_000).Select(i => i / 9999.0)];
        Assert.Equal(1, GoodnessOfFit.KolmogorovSmirnov(ramp, u => u).PValue, 1e-12);
        Fails("Serial correlation", () => SamplerCheck.Uniform(ramp));
        new Rng(1).Shuffle(ramp);
        Fails("more evenly than chance", () => SamplerCheck.Uniform(ramp));
    }

    [Fact]
    public void WeakSourcesFail()
    {
        var (rng, randu, older, old) = (new Rng(1), 1L, 0.1234, 0.7071);
        Fails("Triples", () => SamplerCheck.Uniform(() => (randu = randu * 65539 % (1L << 31)) / (double)(1L << 31)));
        Fails("Triples", () => SamplerCheck.Uniform(() => ((older, old) = (old, (older + old) % 1)).old, count: 20_000));
        Fails("Chi-squared", () => SamplerCheck.Uniform(() => rng.Next(256) / 256.0, count: 20_000));
        Fails("Worst range", () => SamplerCheck.Uniform(() => 0.5, count: 1000));
        Fails("Impossible values", () => SamplerCheck.Uniform(() => 1.01 * rng.NextDouble(), count: 1000));
    }

    [Fact]
    public void WordsThatAreWeakOnlyInSomeBitsFail()
    {
        var (rng, state) = (new Rng(1), 1UL);
        Fails("low bits", () => SamplerCheck.Uniform(new Words(() => state = unchecked(state * 6364136223846793005 + 1)), count: 5000));
        Fails("Bit 32 is set in 100%", () => SamplerCheck.Uniform(new Words(() => rng.NextUInt64() | 1UL << 32), count: 5000));
    }

    [Fact]
    public void TooFewValuesAreRefused() => Refused("at least 1000 values", () => SamplerCheck.Uniform([0.1, 0.5]));

    private sealed class Words(Func<ulong> next) : IBitSource
    {
        public void Fill(Span<ulong> words) => Enumerable.Range(0, words.Length).Select(_ => next()).ToArray().CopyTo(words);
    }
}
