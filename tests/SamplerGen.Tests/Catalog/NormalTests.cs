using SamplerGen.Distributions;
using SamplerGen.Tests.Support;
using static SamplerGen.Tests.Catalog.CatalogChecks;
using Peer = MathNet.Numerics.Distributions;

namespace SamplerGen.Tests.Catalog;

/// <summary>The normal and log-normal distributions, and each branch of the ziggurat on its own.</summary>
public sealed class NormalTests
{
    private static readonly double TailStart = Ziggurat.Widths[1];

    [Theory]
    [InlineData(0, 1)]
    [InlineData(-3, 0.25)]
    [InlineData(5, 4)]
    public void Each_agrees_with_its_namesake(double mu, double sigma)
    {
        var peer = new Peer.LogNormal(mu, sigma);

        Agrees(new Normal(mu, sigma), x => Peer.Normal.CDF(mu, sigma, x), x => Peer.Normal.PDFLn(mu, sigma, x), mu, sigma * sigma);
        Agrees(new LogNormal(mu, sigma), peer.CumulativeDistribution, peer.DensityLn, peer.Mean, peer.Variance);
    }

    [Fact]
    public void A_slightly_wrong_distribution_does_not_fit()
    {
        DoesNotFit(new Normal(0, 1.05), Law.StandardNormal.Cdf);
        DoesNotFit(new LogNormal(0.03, 1), x => Peer.LogNormal.CDF(0, 1, x));
    }

    [Fact]
    public void Without_spread_there_is_one_value()
    {
        var rng = new Rng(1);

        Assert.All(new Normal(3, 0).Samples(rng, 2000).Append(new Normal(3, 0).Sample(rng)), x => Assert.Equal(3, x));
        Assert.All(new LogNormal(0, 0).Samples(rng, 2000), x => Assert.Equal(1, x));
        Assert.Equal([double.PositiveInfinity, 0, 0], [new Normal(3, 0).Density(3), new Normal(3, 0).Density(3.1), new LogNormal(400, 0).Variance]);
    }

    [Fact]
    public void The_variance_of_a_narrow_log_normal_does_not_cancel() => Assert.Equal(1, new LogNormal(0, 1e-7).Variance / 1e-14, 1e-12);

    [Fact]
    public void Any_parameters_give_an_error_or_values_in_the_support()
    {
        SurvivesAnyParameters((a, b, _) => new Normal(a, b));
        SurvivesAnyParameters((a, b, _) => new LogNormal(a, b));
        RefusesNaN("mean", nan => new Normal(nan, 1));
        RefusesNaN("stddev", nan => new Normal(0, nan));
        RefusesNaN("mu", nan => new LogNormal(nan, 1));
        RefusesNaN("sigma", nan => new LogNormal(0, nan));
    }

    [Fact]
    public void A_stuck_engine_gives_values_or_throws()
    {
        Assert.All(new Normal().Samples(new Rng(new StuckSource(0)), 100), x => Assert.InRange(x, 0, 1e-15));
        Assert.Throws<SamplingException>(() => new Normal().Samples(new Rng(new StuckSource(ulong.MaxValue)), 100));
    }

    [Fact]
    public void The_layers_have_one_area_and_end_at_the_top()
    {
        double[] widths = Ziggurat.Widths.ToArray();

        Assert.Equal((Ziggurat.Layers + 1, 0), (widths.Length, widths[^1]));
        Assert.Equal(1, widths[0] * Curve(TailStart) / Ziggurat.Area, 1e-13);
        Assert.Equal(1, ((TailStart * Curve(TailStart)) + AreaBeyond(TailStart)) / Ziggurat.Area, 1e-13);
        Assert.All(Enumerable.Range(1, Ziggurat.Layers - 1), i => Assert.Equal(1, widths[i] * (Curve(widths[i + 1]) - Curve(widths[i])) / Ziggurat.Area, 1e-11));
    }

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(500)]
    [InlineData(1022)]
    [InlineData(1023)]
    public void A_wedge_keeps_the_points_under_the_curve(int layer)
    {
        const int Trials = 40_000;
        double inner = Ziggurat.Widths[layer + 1], outer = Ziggurat.Widths[layer];
        double AreaUpTo(double x) => AreaBeyond(inner) - AreaBeyond(x) - ((x - inner) * Curve(outer));
        var random = new Rng(layer);
        ulong[] points = [.. Enumerable.Range(0, Trials).Select(_ => OutsideCore(layer, random))];

        // The words that follow the script give values outside the wedge, which mark its end.
        double[] Kept(Func<ulong> height) => [.. new Normal()
            .Samples(new Rng(new ScriptedSource([.. points.SelectMany(point => new[] { point, height() }), ScriptedSource.WordFor(0.93)])), Trials + 1)
            .Select(Math.Abs)
            .TakeWhile(x => x >= inner && x <= outer)];

        double[] kept = Kept(random.NextUInt64);
        double share = AreaUpTo(outer) / ((outer - inner) * (Curve(inner) - Curve(outer)));
        Fit.IsNear(share, (double)kept.Length / Trials, Math.Sqrt(share * (1 - share) / Trials));
        Fit.Passes(Fit.KolmogorovSmirnov(kept, x => AreaUpTo(x) / AreaUpTo(outer)));
        Fit.Fails(Fit.KolmogorovSmirnov(Kept(() => (ulong)(0.8 * random.NextUInt64())), x => AreaUpTo(x) / AreaUpTo(outer)));
    }

    [Fact]
    public void The_tail_has_the_shape_of_the_curve()
    {
        const int Count = 200_000;
        var random = new Rng(1);
        double[] tail = new Normal().Samples(new Rng(new ScriptedSource([.. Enumerable.Range(0, Count).Select(_ => OutsideCore(0, random))])), Count);

        Fit.HasShare(0.5, tail, x => x < 0);
        Fit.Passes(Fit.KolmogorovSmirnov(tail.Select(Math.Abs), x => 1 - (AreaBeyond(x) / AreaBeyond(TailStart))));

        // The exponential that Marsaglia's tail method proposes from.
        Fit.Fails(Fit.KolmogorovSmirnov(tail.Select(Math.Abs), x => 1 - Math.Exp(-TailStart * (x - TailStart))));
        Assert.InRange(new Normal().Sample(new Rng(new ScriptedSource(ulong.MaxValue << 12))), 9, StandardNormal.Largest);
    }

    [Fact]
    public void The_tail_and_the_wedges_come_as_often_as_they_should()
    {
        const int Rounds = 5000, Length = 4096;
        const double Count = (double)Rounds * Length;
        var values = new double[Length];
        int inTail = 0;
        long words = Words.UsedBy(rng =>
        {
            for (int round = 0; round < Rounds; round++)
            {
                new Normal().Fill(rng, values);
                foreach (double x in values)
                {
                    inTail += Math.Abs(x) > TailStart ? 1 : 0;
                }
            }
        });

        // A trial takes a second word in a wedge, and passes with the curve's share of the layers' area.
        double tail = AreaBeyond(TailStart) / AreaBeyond(0), passes = AreaBeyond(0) / (Ziggurat.Layers * Ziggurat.Area);
        double wedge = Enumerable.Range(1, Ziggurat.Layers - 1).Sum(i => 1 - (Ziggurat.Widths[i + 1] / Ziggurat.Widths[i])) / Ziggurat.Layers;
        Fit.IsNear(tail, inTail / Count, Math.Sqrt(tail / Count));
        Fit.IsNear((1 + wedge) / passes, words / Count, Math.Sqrt((wedge + (3 * (1 - passes))) / Count));
    }

    private static double Curve(double x) => Math.Exp(-x * x / 2);

    private static double AreaBeyond(double x) => Math.Sqrt(2 * Math.PI) * Peer.Normal.CDF(0, 1, -x);

    // A word of either sign whose point is uniform on the part of a layer that juts out from the one above.
    private static ulong OutsideCore(int layer, Rng random)
    {
        double core = Ziggurat.Widths[layer + 1] / Ziggurat.Widths[layer];
        return ScriptedSource.WordFor(core + ((1 - core) * random.NextUniform())) | (random.NextUInt64() & (1 << 11)) | (uint)layer;
    }
}
