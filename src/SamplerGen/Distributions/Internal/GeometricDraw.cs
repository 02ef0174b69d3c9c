using System.Runtime.CompilerServices;
using SamplerGen.CompilerServices;

namespace SamplerGen.Distributions;

/// <summary>
/// Geometric values from <c>first</c> on, by inversion. For a tiny p one uniform would skip integers, so the failures
/// are split into whole runs of 2^30 and a remainder. The two are independent, and each takes a word.
/// </summary>
internal readonly partial struct GeometricDraw
{
    private const long Run = 1L << 30;

    private readonly Steps steps;
    private readonly double logFailure;
    private readonly long first;
    private readonly bool isSplit;

    public GeometricDraw(double p, long first)
    {
        Require.That(p, p is > 0 and <= 1, "must be above 0 and at most 1");
        Require.That(p, p >= 4e-18, "must be at least 4e-18, or values would overflow a long");
        logFailure = ScalarMath.Log1P(-p);
        isSplit = p < 1.0 / (4 * Run);
        steps = isSplit ? new Steps(1 / (Run * logFailure), 0) : new Steps(1 / logFailure, first);
        this.first = first;
    }

    public double LogDensity(double p, long x) => x < first ? double.NegativeInfinity : ScalarMath.Log(p) + (x == first ? 0 : (x - first) * logFailure);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public long Sample(Rng rng) => isSplit ? SampleInTwoParts(rng) : steps.Sample(rng);

    public void Fill(Rng rng, Span<long> destination)
    {
        if (!isSplit)
        {
            steps.Fill(rng, destination);
            return;
        }

        ArgumentNullException.ThrowIfNull(rng);
        foreach (ref long value in destination)
        {
            value = SampleInTwoParts(rng);
        }
    }

    private long SampleInTwoParts(Rng rng)
    {
        long runs = steps.Sample(rng);
        double remainder = ScalarMath.Log1P(rng.NextUniform() * ScalarMath.ExpM1(Run * logFailure)) / logFailure;
        return first + (runs * Run) + Math.Min((long)remainder, Run - 1);
    }

    [InverseTransform(nameof(InverseCdf))]
    private readonly partial struct Steps(double factor, double first)
    {
        private long InverseCdf(double u) => (long)(Math.Floor(Math.Log(u) * factor) + first);
    }
}
