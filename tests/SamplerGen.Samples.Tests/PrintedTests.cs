using Xunit.Sdk;

namespace SamplerGen.Samples.Tests;

public class PrintedTests
{
    [Theory]
    [InlineData("Wait: 4.05 ± 0.01 (n = 2,000), exact 4")]
    [InlineData("Wait: 4.01 ± 0.5 (n = 2,000), exact 4")]
    [InlineData("Wait: 4.01 ± 0.01 (n = 2,000), exact 4.01")]
    [InlineData("Wait: NaN ± 0.01 (n = 2,000), exact 4")]
    public void A_biased_mean_a_vague_one_a_wrong_answer_and_a_NaN_are_refused(string line)
    {
        Printed.AssertEstimate("Wait: 4.01 ± 0.01 (n = 2,000), exact 4", "Wait", truth: 4, resolution: 0.1);
        Assert.ThrowsAny<XunitException>(() => Printed.AssertEstimate(line, "Wait", truth: 4, resolution: 0.1));
    }
}
