namespace SamplerGen.Tests.Sampling;

// Each is right for a uniform below 0.9. The faulty numbers are parameters, so that no analyzer can refuse them.

[InverseTransform(nameof(InverseCdf))]
[Support(0, 1)]
internal sealed partial class FaultyInverse(double fault)
{
    double InverseCdf(double u) => u < 0.9 ? u : fault;
}

[InverseTransform(nameof(InverseCdf), Vectorize = false)]
[Support(0, 1)]
internal sealed partial class FaultyScalarInverse(double fault)
{
    double InverseCdf(double u) => u < 0.9 ? u : fault;
}

[InverseTransform(nameof(InverseCdf))]
internal sealed partial class FaultyUnboundedInverse(double fault)
{
    double InverseCdf(double u) => u < 0.9 ? u : fault;
}

[InverseTransform(nameof(InverseCdf))]
internal sealed partial class FaultyInt(double fault)
{
    int InverseCdf(double u) => (int)(u < 0.9 ? 10 * u : fault);
}

[InverseTransform(nameof(InverseCdf))]
internal sealed partial class FaultyLong(double fault)
{
    long InverseCdf(double u) => (long)(u < 0.9 ? 10 * u : fault);
}

[InverseTransform(nameof(InverseCdf))]
[Support(0, 9)]
internal sealed partial class FaultyDigit(int fault)
{
    int InverseCdf(double u) => u < 0.9 ? (int)(10 * u) : fault;
}

[AcceptanceRejection(nameof(Density), Envelope = nameof(Envelope), EnvelopeInverseCdf = nameof(Draw), C = 1.25)]
[Support(0, 1)]
internal sealed partial class FaultyRejection(double density = 1, double envelope = 1, double drawn = 0.9375)
{
    double Density(double x) => x < 0.9 ? 1 : density;
    double Envelope(double x) => x < 0.9 ? 1 : envelope;
    double Draw(double u) => u < 0.9 ? u : drawn;
}

[AcceptanceRejection(nameof(Density), Envelope = nameof(Flat), EnvelopeInverseCdf = nameof(Draw), C = 1.25, Vectorize = false)]
internal sealed partial class FaultyScalarRejection(double density)
{
    double Density(double x) => x < 0.9 ? 1 : density;
    static double Flat(double x) => 1;
    static double Draw(double u) => u;
}

[AcceptanceRejection(nameof(LogDensity), Envelope = nameof(Flat), EnvelopeInverseCdf = nameof(Draw), C = 1.25, IsLog = true)]
internal sealed partial class FaultyLogRejection(double logDensity)
{
    double LogDensity(double x) => x < 0.9 ? 0 : logDensity;
    static double Flat(double x) => 0;
    static double Draw(double u) => u;
}

[AcceptanceRejection(nameof(Density), Proposal = nameof(Proposal), Envelope = nameof(Flat), C = 1.25)]
internal sealed partial class FaultyWithProposal(double density, ISampler<double> proposal)
{
    ISampler<double> Proposal => proposal;

    double Density(double x) => x < 0.9 ? 1 : density;
    static double Flat(double x) => 1;
}

[AcceptanceRejection(nameof(Mass), Envelope = nameof(Flat), EnvelopeInverseCdf = nameof(Draw), C = 1.25)]
internal sealed partial class FaultyMass(double mass = 1, double drawn = 93)
{
    double Mass(int k) => k < 90 ? 1 : mass;
    static double Flat(int k) => 1;
    int Draw(double u) => (int)(u < 0.9 ? 100 * u : drawn);
}

[AcceptanceRejection(nameof(Density), Envelope = nameof(Flat), EnvelopeInverseCdf = nameof(Draw), Squeeze = nameof(Squeeze), C = 1.25)]
internal sealed partial class FaultySqueeze(double squeeze)
{
    static double Density(double x) => 0.75;
    double Squeeze(double x) => x < 0.9 ? 0.5 : squeeze;
    static double Flat(double x) => 1;
    static double Draw(double u) => u;
}

/// <summary>A flat density whose every setting can be made wrong.</summary>
[AcceptanceRejection(nameof(Density), Envelope = nameof(Flat), EnvelopeInverseCdf = nameof(Draw), CFrom = nameof(C))]
[Support(MinFrom = nameof(Min), MaxFrom = nameof(Max))]
internal sealed partial class FaultySettings(double height = 1, double c = 1, double min = 0, double max = 1)
{
    double C => c;
    double Min => min;
    double Max => max;

    double Density(double x) => height;
    static double Flat(double x) => 1;
    static double Draw(double u) => u;
}
