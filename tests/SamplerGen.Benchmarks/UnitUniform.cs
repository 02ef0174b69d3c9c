namespace SamplerGen.Benchmarks;

/// <summary>A sampler that does no arithmetic: the floor under every other.</summary>
[InverseTransform(nameof(InverseCdf))]
internal sealed partial class UnitUniform
{
    private static double InverseCdf(double u) => u;
}
