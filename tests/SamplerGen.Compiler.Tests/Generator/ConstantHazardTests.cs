using SamplerGen.Compiler.Tests.Support;

namespace SamplerGen.Compiler.Tests.Generator;

/// <summary>A fault that folds to a constant still compiles, and throws only where the user's code reaches it.</summary>
public sealed class ConstantHazardTests
{
    [Fact]
    public void A_constant_NaN_cast_in_an_opaque_operand_throws_at_run_time()
    {
        var sampler = TestBuild.Of("""
            [InverseTransform(nameof(F))]
            partial class Subject
            {
                static double F(double u) => u < 0.5 ? (int)Math.Sqrt(-1) >> (int)(u * 9) : u;
            }
            """).Sampler<double>("Subject");

        var error = Assert.Throws<SamplingException>(() => sampler.Samples(new Rng(1), 100));
        Assert.Contains("converts NaN to int", error.Message, StringComparison.Ordinal);
    }
}
