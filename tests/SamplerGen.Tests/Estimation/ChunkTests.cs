using System.Text.Json;
using SamplerGen.Distributions;

namespace SamplerGen.Tests.Estimation;

public class ChunkTests
{
    private static readonly Poisson Poisson = new(4);

    [Theory]
    [InlineData(2)]
    [InlineData(64)]
    [InlineData(65)]
    [InlineData(4_194_240)] // The end of the short chunks.
    [InlineData(4_194_241)]
    [InlineData(5_000_000)]
    public void Chunks_that_are_computed_apart_sent_shuffled_and_repeated_merge_to_the_same_bits(long count)
    {
        var received = new List<EstimateChunk>();
        for (long first = 0; first < MonteCarlo.ChunkCount(count); first += 100)
        {
            string json = JsonSerializer.Serialize(MonteCarlo.Chunks(Poisson, k => Math.Sqrt(k), count, 8, first, length: 110));
            received.AddRange(JsonSerializer.Deserialize<EstimateChunk[]>(json)!);
        }

        EstimateChunk[] shuffled = [.. received];
        new Rng(1).Shuffle(shuffled);
        Assert.Equal(MonteCarlo.Estimate(Poisson, k => Math.Sqrt(k), count, 8), MonteCarlo.Merge(shuffled));
    }

    [Fact]
    public void The_last_chunk_of_the_longest_run_can_be_computed()
    {
        long last = MonteCarlo.ChunkCount(long.MaxValue) - 1;

        Assert.Equal(last, Assert.Single(MonteCarlo.Chunks(_ => 1, long.MaxValue, 1, last, length: 5)).Index);
        Assert.Empty(MonteCarlo.Chunks(_ => 1, long.MaxValue, 1, last + 1, length: 5));
        Assert.Throws<ArgumentOutOfRangeException>("first", () => MonteCarlo.Chunks(_ => 1, long.MaxValue, 1, last + 2, length: 5));
    }

    [Fact]
    public void A_set_that_is_not_one_whole_estimate_is_refused()
    {
        EstimateChunk[] all = MonteCarlo.Chunks(rng => rng.NextUniform(), 10, 1, 0, 10);

        Refused("no chunks", []);
        Refused("Chunk 0 is missing", all[1..]);
        Refused("Chunk 9 is missing", all[..^1]);
        Refused("Chunk 3 came twice", [.. all, all[3] with { Mean = 2 }]);
        Refused("different estimates", [.. all[..^1], all[9] with { Seed = 2 }]);
        Refused("Chunk 9 is damaged", [.. all[..^1], all[9] with { Spread = double.NaN }]);
        Refused("Chunk 0 is damaged", [default]);

        static void Refused(string cause, EstimateChunk[] chunks) =>
            Assert.Contains(cause, Assert.Throws<ArgumentException>(() => MonteCarlo.Merge(chunks)).Message, StringComparison.Ordinal);
    }
}
