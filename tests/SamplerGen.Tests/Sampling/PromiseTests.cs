using System.Diagnostics;
using SamplerGen.Examples;
using SamplerGen.Tests.Support;

namespace SamplerGen.Tests.Sampling;

/// <summary>The five promises, for every registered example. <see cref="GuardTests"/> has the loud half of the first.</summary>
public class PromiseTests
{
    public static TheoryData<string> Names => [.. Registry.All.Select(example => example.Name)];

    [Theory]
    [MemberData(nameof(Names))]
    public void Extreme_words_give_finite_values_inside_the_support(string name)
    {
        const ulong Ones = ulong.MaxValue;
        Example example = Registry.Named(name);
        ulong[][] patterns = [[0], [Ones], [0, Ones], [Ones, 0], [1UL << 63, 0]];
        foreach (ulong[] pattern in patterns)
        {
            Rng Create() => new(new ScriptedSource([.. Enumerable.Repeat(pattern, 40).SelectMany(words => words)]));

            Assert.All(example.Samples(Create(), 100), x => Assert.True(Answers.ByName[name].Law.Holds(x), $"{x}"));
            Streams.AreOne(example, Create);
        }
    }

    // One example of each kind, since giving up takes ten million trials.
    [Theory]
    [InlineData(nameof(ExponentialWait))]
    [InlineData(nameof(TrialsToSuccess))]
    [InlineData(nameof(BetaTwoTwo))]
    [InlineData(nameof(RepairTime))]
    public void A_stuck_engine_gives_values_inside_the_support_or_throws(string name)
    {
        foreach (ulong word in new[] { 0UL, ulong.MaxValue })
        {
            var values = new double[300];
            Exception? error = Record.Exception(() => Registry.Named(name).Fill(new Rng(new StuckSource(word)), values));

            Assert.True(error is null ? values.All(Answers.ByName[name].Law.Holds) : error is SamplingException, $"{word}: {error}");
        }
    }

    [Theory]
    [MemberData(nameof(Names))]
    public void Fill_and_Sample_read_one_stream(string name)
    {
        Streams.AreOne(Registry.Named(name), () => new Rng(3));
        Streams.AreOne(Registry.Named(name), () => new Random(3));
    }

    // On a processor that lacks an instruction set, turning it off leaves the width as it is.
    [Theory]
    [InlineData("DOTNET_EnableAVX512", 256)]
    [InlineData("DOTNET_EnableAVX2", 128)]
    [InlineData("DOTNET_EnableHWIntrinsic", 0)]
    [InlineData("DOTNET_TieredCompilation", 512)]
    public async Task The_bits_are_the_same_with_this_turned_off(string setting, int widest)
    {
        string host = Environment.GetEnvironmentVariable("DOTNET_HOST_PATH") ?? "dotnet";
        var start = new ProcessStartInfo(host, [typeof(Registry).Assembly.Location, "7"]) { RedirectStandardOutput = true };
        start.Environment[setting] = "0";
        using Process child = Process.Start(start)!;
        string[] lines = (await child.StandardOutput.ReadToEndAsync()).Split(Environment.NewLine, StringSplitOptions.RemoveEmptyEntries);
        await child.WaitForExitAsync();

        Assert.Equal(0, child.ExitCode);
        Assert.Equal($"Vector width: {Math.Min(widest, Digests.VectorWidth)}", lines[0]);
        Assert.Equal(Registry.All.Concat(CatalogExamples.All).Select(example => Digests.Line(example, 7)), lines[1..]);
    }

    [Fact]
    public void A_digest_notices_a_change_in_the_last_bits() => Assert.NotEqual(
        Digests.Line(Example.Of(new ExponentialWait(5)), 7),
        Digests.Line(Example.Of(new ExponentialWait(Math.BitIncrement(5.0))), 7));

    [Theory]
    [MemberData(nameof(Names))]
    public void Nothing_is_allocated(string name)
    {
        Example example = Registry.Named(name);
        var values = new double[3000];
        foreach (Random random in new[] { new Rng(1), new Random(1) })
        {
            Assert.Equal(0, Allocations.AfterFirstUse(() =>
            {
                example.Fill(random, values);
                for (int i = 0; i < 600; i++)
                {
                    example.Sample(random);
                }
            }));
        }
    }

    [Theory]
    [MemberData(nameof(Names))]
    public async Task Threads_that_share_a_sampler_get_what_each_would_get_alone(string name)
    {
        const int Threads = 4;
        Example example = Registry.Named(name);
        double[] Draw(int stream)
        {
            var rng = new Rng(1, stream);
            return [.. Enumerable.Range(0, 50).SelectMany(_ => example.Samples(rng, 1000).Append(example.Sample(rng)))];
        }

        double[][] together = await Together.Run(Threads, Draw);

        Assert.All(together, (values, stream) => Streams.HaveSameBits(Draw(stream), values));
    }
}
