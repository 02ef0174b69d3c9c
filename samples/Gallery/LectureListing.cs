using SamplerGen;
using SamplerGen.Distributions;
using SamplerGen.Validation;

namespace Gallery;

/// <summary>
/// The gamma example with a slip: its envelope has rate 5.6 where it needs 4. It is a hand-written loop,
/// since a type that is tagged with these formulas does not compile.
/// </summary>
internal sealed class LectureListing : ISampler<double>
{
    private const double C = 1.2;
    private static readonly Gamma Target = new(1.3, 5.6);
    private static readonly Exponential Envelope = new(5.6);

    public static RejectionScheme Scheme { get; } = RejectionScheme.Of(Target.Density, Envelope, C);

    public double Sample(Rng rng)
    {
        while (true)
        {
            double x = Envelope.Sample(rng);
            if (rng.NextUniform() * C * Envelope.Density(x) < Target.Density(x))
            {
                return x;
            }
        }
    }

    public void Fill(Rng rng, Span<double> destination)
    {
        foreach (ref double value in destination)
        {
            value = Sample(rng);
        }
    }
}
