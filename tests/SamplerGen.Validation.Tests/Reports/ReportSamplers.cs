using SamplerGen.Distributions;

namespace SamplerGen.Validation.Tests.Reports;

/// <summary>A sampler from a function, right or wrong.</summary>
internal sealed class Drawn<T>(Func<Rng, T> draw) : ISampler<T>
{
    public T Sample(Rng rng) => draw(rng);

    public void Fill(Rng rng, Span<T> destination)
    {
        for (int i = 0; i < destination.Length; i++)
        {
            destination[i] = draw(rng);
        }
    }
}

/// <summary>A normal cut off at a parameter, in logarithms, under a proposal of the catalog. C is √(2π).</summary>
[AcceptanceRejection(nameof(LogDensity), Proposal = nameof(proposal), C = 2.5066283, IsLog = true)]
[Support(MinFrom = nameof(least))]
internal sealed partial class NormalAbove(double least)
{
    private readonly Normal proposal = new(0, 1);

    private static double LogDensity(double x) => -x * x / 2;
}

#pragma warning disable SMP010
/// <summary>The density 3x², which needs C = 3 and leaves the sampler to find it.</summary>
[AcceptanceRejection(nameof(Parabola), Envelope = nameof(One), EnvelopeInverseCdf = nameof(Same))]
internal sealed partial class WithoutBound
{
    private static double Parabola(double x) => 3 * x * x;

    private static double One(double x) => 1;

    private static double Same(double u) => u;
}
#pragma warning restore SMP010
