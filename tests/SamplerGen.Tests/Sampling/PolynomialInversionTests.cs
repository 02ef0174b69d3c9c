using SamplerGen.CompilerServices;
using SamplerGen.Tests.Support;

namespace SamplerGen.Tests.Sampling;

/// <summary>The reader of the polynomial table, on a table written here: x = (1 + u)⁵, with rows that crowd into both tails.</summary>
public class PolynomialInversionTests
{
    private const int Cells = 512;

    private static readonly double[] Starts =
    [
        0,
        .. Enumerable.Range(6, 30).Reverse().Select(k => Math.ScaleB(1, -k)),
        .. Enumerable.Range(1, 36).Select(k => k / 37.0),
        .. Enumerable.Range(6, 30).Select(k => 1 - Math.ScaleB(1, -k)),
    ];

    private static readonly Reader Fifth = Create((u, end) => [u, Power(u, 5), 5 * Power(u, 4), 10 * Power(u, 3), 10 * Power(u, 2), 5 * Power(u, 1), 1, Power(end, 5)]);

    // Each row gives its own start, so the wrong row shows however close it is.
    private static readonly Reader Steps = Create((u, _) => [u, u, 0, 0, 0, 0, 0, u]);

    // Each row's polynomial dips below its first x, and then passes its last.
    private static readonly Reader Overshooting = Create((u, end) => [u, u, -1, 4 / (end - u), 0, 0, 0, end]);

    private static readonly double[] Edges = [.. Starts.Skip(1).SelectMany(u => new[] { u - 3e-16, u, u + 3e-16 })];

    [Fact]
    public void The_polynomial_is_evaluated_and_the_ends_are_stored()
    {
        Assert.All(Enumerable.Range(0, 1001).Select(i => i / 1000.0).Concat(Edges), u => Assert.Equal(Power(u, 5), Fifth.Method.Quantile(u), 1e-13));
        Assert.Equal((1, 32), (Steps.Method.Quantile(0), Steps.Method.Quantile(1)));
    }

    [Fact]
    public void The_row_is_the_last_that_starts_at_or_below_u() =>
        Assert.All(Edges.Append(double.Epsilon), u => Assert.Equal(Starts.Last(start => start <= u), Steps.Method.Quantile(u)));

    [Fact]
    public void A_value_stays_within_its_row()
    {
        Assert.Equal(1 / 37.0, Overshooting.Method.Quantile(1.1 / 37));
        Assert.Equal(2 / 37.0, Overshooting.Method.Quantile(1.9 / 37));
    }

    [Theory]
    [InlineData(-1e-300)]
    [InlineData(1.0000000000000002)]
    [InlineData(double.NaN)]
    public void Quantile_refuses_what_is_no_probability(double value) => Assert.Throws<ArgumentOutOfRangeException>("u", () => Fifth.Method.Quantile(value));

    [Fact]
    public void Sample_is_the_quantile_of_the_next_uniform()
    {
        Rng sampling = new(5), uniforms = new(5);
        Assert.All(Enumerable.Range(0, 1000), _ => Assert.Equal(Fifth.Method.Quantile(uniforms.NextUniform()), Fifth.Sample(sampling)));
    }

    [Fact]
    public void Fill_and_Sample_read_one_stream()
    {
        foreach (Reader reader in new[] { Fifth, Steps, Overshooting })
        {
            Streams.AreOne(reader, () => new Rng(3));
            Streams.AreOne(reader, () => new Random(3));
            Streams.AreOne(reader, () => ScriptedSource.WithUniforms(Edges));
        }
    }

    [Theory]
    [InlineData(0UL, 1)]
    [InlineData(ulong.MaxValue, 32)]
    public void An_engine_stuck_on_an_extreme_word_gives_an_end_of_the_support(ulong word, double end) =>
        Assert.All(Fifth.Samples(new Rng(new StuckSource(word)), 101), x => Assert.InRange(x, Math.Max(1, end - 1e-13), Math.Min(32, end + 1e-13)));

    [Fact]
    public void Nothing_is_allocated()
    {
        var rng = new Rng(1);
        var values = new double[1001];
        Assert.Equal(0, Allocations.AfterFirstUse(() => Fifth.Fill(rng, values)));
    }

    private static double Power(double u, int power) => Math.Pow(1 + u, power);

    private static Reader Create(Func<double, double, double[]> row)
    {
        static ulong Guide(int cell) => (ulong)Array.FindLastIndex(Starts, start => start <= (double)cell / Cells);
        double[] rows = [.. Starts.SelectMany((u, i) => row(u, i + 1 < Starts.Length ? Starts[i + 1] : 1)), 2, 0, 0, 0, 0, 0, 0, 0];
        ulong[] words =
        [
            Cells, (ulong)Starts.Length, BitConverter.DoubleToUInt64Bits(1), BitConverter.DoubleToUInt64Bits(32),
            .. Enumerable.Range(0, Cells / 2).Select(i => Guide(2 * i) | (Guide((2 * i) + 1) << 32)),
            .. rows.Select(BitConverter.DoubleToUInt64Bits),
        ];
        return new(new(new Table<Unused, double>(default, words)));
    }

    private readonly struct Unused : ITableFormula<double>
    {
        public static string Name => nameof(Unused);

        public static int Columns => 0;

        public double Min => 1;

        public double Max => 32;

        public double Density(double x) => throw new InvalidOperationException("Sampling must not call the formula.");
    }

    private sealed record Reader(PolynomialInversion<Unused, double> Method) : ISampler<double>
    {
        public double Sample(Rng rng) => Method.Sample(rng);

        public void Fill(Rng rng, Span<double> destination) => Method.Fill(rng, destination);
    }
}
