using SamplerGen.Examples;

namespace SamplerGen.Tests.Sampling;

/// <summary>A half-normal, proposed by another generated sampler.</summary>
[AcceptanceRejection(nameof(Density), Proposal = nameof(proposal), Envelope = nameof(Envelope), C = 1.65)]
[Support(0, double.PositiveInfinity)]
internal sealed partial class ProposalWithEnvelope
{
    private readonly ExponentialWait proposal = new(1);

    static double Density(double x) => Math.Exp(-x * x / 2);
    static double Envelope(double x) => Math.Exp(-x);
}

/// <summary>An exponential with rate 1 that knows its density, and takes a varying number of words.</summary>
internal sealed class KnownExponential : ISampler<double>, IDensity<double>
{
    public double Density(double x) => Math.Exp(LogDensity(x));

    public double LogDensity(double x) => x >= 0 ? -x : double.NegativeInfinity;

    public double Sample(Rng rng)
    {
        // An exponential forgets: past ln 2, which is half of the time, it starts again.
        double start = 0, u;
        while ((u = rng.NextUniform()) < 0.5)
        {
            start += Math.Log(2);
        }

        return start - Math.Log(u);
    }

    public void Fill(Rng rng, Span<double> destination)
    {
        foreach (ref double x in destination)
        {
            x = Sample(rng);
        }
    }
}

[AcceptanceRejection(nameof(Density), Proposal = nameof(Proposal), C = 1.65)]
internal sealed partial class ProposalWithItsOwnDensity
{
    static KnownExponential Proposal { get; } = new();

    static double Density(double x) => Math.Exp(-x * x / 2);
}

[AcceptanceRejection(nameof(LogDensity), Proposal = nameof(Proposal), C = 1.65, IsLog = true)]
internal sealed partial class ProposalWithItsOwnLogDensity
{
    static KnownExponential Proposal { get; } = new();

    static double LogDensity(double x) => -x * x / 2;
}

/// <summary>Beta(3, 2), proposed by a sampler that itself rejects.</summary>
[AcceptanceRejection(nameof(Density), Proposal = nameof(proposal), Envelope = nameof(Envelope), C = 1)]
[Support(0, 1)]
internal sealed partial class ProposalThatRejects
{
    private readonly BetaTwoTwo proposal = new();

    static double Density(double x) => x * x * (1 - x);
    static double Envelope(double x) => x * (1 - x);
}

/// <summary>Poisson(4) as a <see cref="long"/>, cut to 2..7.</summary>
[AcceptanceRejection(nameof(LogMass), Proposal = nameof(proposal), Envelope = nameof(LogEnvelope), C = 27, IsLog = true)]
[Support(2, 7)]
internal sealed partial class DiscreteProposal
{
    private readonly FailuresBeforeSuccess proposal = new(0.2);

    static double LogMass(long k) => k * Math.Log(4) - SpecialMath.LogGamma(k + 1);
    static double LogEnvelope(long k) => k * Math.Log(0.8);
}

/// <summary>Masses in proportion to 1, 2, 3 and 4, on integers that a double cannot tell apart.</summary>
[AcceptanceRejection(nameof(Mass), Envelope = nameof(Flat), EnvelopeInverseCdf = nameof(Draw), C = 4)]
internal sealed partial class HugeLongs
{
    public const long First = (1L << 60) + 1;

    static double Mass(long k) => k - First + 1;
    static double Flat(long k) => 1;
    static long Draw(double u) => First + (long)(4 * u);
}

#pragma warning disable SMP010 // Leaving C out is what these two test.
[AcceptanceRejection(nameof(Density), Envelope = nameof(Envelope), EnvelopeInverseCdf = nameof(Draw))]
[Support(0, double.PositiveInfinity)]
internal sealed partial class GammaWithoutC
{
    public double Shape { get; set; } = 1.3;

    double Density(double x) => Math.Pow(x, Shape - 1) * Math.Exp(-5.6 * x);
    static double Envelope(double x) => 4 * Math.Exp(-4 * x);
    static double Draw(double u) => -Math.Log(u) / 4;
}

[AcceptanceRejection(nameof(Mass), Proposal = nameof(proposal), Envelope = nameof(Envelope))]
internal sealed partial class PoissonWithoutC
{
    private readonly FailuresBeforeSuccess proposal = new(0.2);

    static double Mass(long k) => Math.Exp(k * Math.Log(4) - SpecialMath.LogGamma(k + 1));
    static double Envelope(long k) => Math.Pow(0.8, k);
}
#pragma warning restore SMP010

/// <summary>Beta(2, 2) as <see cref="BetaTwoTwo"/> has it, with a triangle under the density.</summary>
[AcceptanceRejection(nameof(Density), Envelope = nameof(Flat), EnvelopeInverseCdf = nameof(Draw), Squeeze = nameof(Triangle), C = 1.5)]
[Support(0, 1)]
internal sealed partial class Squeezed
{
    static double Density(double x) => 6 * x * (1 - x);
    static double Triangle(double x) => 2.9 * Math.Min(x, 1 - x);
    static double Flat(double x) => 1;
    static double Draw(double u) => u;
}

/// <summary>A half-normal whose density and envelope would underflow if they were not logarithms.</summary>
[AcceptanceRejection(nameof(LogDensity),
    Envelope = nameof(LogEnvelope), EnvelopeInverseCdf = nameof(Draw), Squeeze = nameof(LogSqueeze), C = 1.65, IsLog = true)]
[Support(0, double.PositiveInfinity)]
internal sealed partial class TinyLogDensity
{
    static double LogDensity(double x) => -1e5 - x * x / 2;
    static double LogSqueeze(double x) => -1e5 - 0.1 - x * x;
    static double LogEnvelope(double x) => -1e5 - x;
    static double Draw(double u) => -Math.Log(u);
}

/// <summary>A normal cut to bounds that can be changed.</summary>
[AcceptanceRejection(nameof(Density), Envelope = nameof(Cauchy), EnvelopeInverseCdf = nameof(Draw), C = 1.22)]
[Support(MinFrom = nameof(Low), MaxFrom = nameof(High))]
internal sealed partial class CutNormal
{
    public double Low { get; set; }

    public double High { get; set; }

    static double Density(double x) => Math.Exp(-x * x / 2);
    static double Cauchy(double x) => 1 / (1 + x * x);
    static double Draw(double u) => Math.Tan(Math.PI * (u - 0.5));
}

/// <summary>Outside its support the density is NaN on one side and above the bound on the other: neither is a fault.</summary>
[AcceptanceRejection(nameof(Density), Envelope = nameof(Flat), EnvelopeInverseCdf = nameof(Draw), C = 1)]
[Support(0, 1)]
internal sealed partial class WildOutsideTheSupport
{
    static double Density(double x) => Math.Sqrt(x);
    static double Flat(double x) => 1;
    static double Draw(double u) => 3 * u - 1;
}

/// <summary>The array would throw for a proposal outside the support.</summary>
[AcceptanceRejection(nameof(Mass), Envelope = nameof(Flat), EnvelopeInverseCdf = nameof(Draw), C = 4)]
[Support(0, 3)]
internal sealed partial class LookupInsideTheSupport
{
    private readonly double[] weights = [1, 2, 3, 4];

    double Mass(int k) => weights[k];
    static double Flat(int k) => 1;
    static int Draw(double u) => (int)(8 * u) - 2;
}

/// <summary>The array would throw for a lane that the range check turns away.</summary>
[InverseTransform(nameof(InverseCdf))]
internal sealed partial class LookupBehindARangeCheck
{
    private readonly int[] head = [0, 1, 1, 2, 2, 2];

    int InverseCdf(double u)
    {
        int tenth = (int)(10 * u);
        return tenth < head.Length ? head[tenth] : 3;
    }
}

/// <summary>A uniform that hands its upper half to code that the generator cannot read.</summary>
[InverseTransform(nameof(InverseCdf))]
internal sealed partial class OpaqueUpperHalf(Func<double, double> upper)
{
    double InverseCdf(double u) => u < 0.5 ? u : upper(u);
}

[InverseTransform(nameof(InverseCdf), Vectorize = false)]
internal sealed partial class ScalarPareto
{
    public static double InverseCdf(double u) => 2 * Math.Pow(1 - u, -1 / 3.0);
}

[AcceptanceRejection(nameof(Density), Envelope = nameof(Flat), EnvelopeInverseCdf = nameof(Draw), C = 0.25, Vectorize = false)]
[Support(0, 1)]
internal sealed partial class ScalarBeta
{
    static double Density(double x) => x * (1 - x);
    static double Flat(double x) => 1;
    static double Draw(double u) => u;
}

[InverseTransform(nameof(InverseCdf))]
[Support(0, double.PositiveInfinity, MinFrom = nameof(Start))]
internal sealed partial class AdjustableWait
{
    public double Rate { get; set; } = 1;

    public double Start { get; set; }

    double InverseCdf(double u) => Start - Math.Log(u) * (1 / Rate);
}

[InverseTransform(nameof(InverseCdf))]
internal readonly partial record struct StructWait(double Rate)
{
    double InverseCdf(double u) => -Math.Log(u) / Rate;
}
