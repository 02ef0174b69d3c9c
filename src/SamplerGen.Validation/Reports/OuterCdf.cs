namespace SamplerGen.Validation;

/// <summary>
/// Continues a CDF beyond the drawn values. Pictures reach a little past them, and so perhaps past the support,
/// where a formula such as 1 − exp(−x) is no CDF any more, and where a library's function may throw.
/// </summary>
internal sealed class OuterCdf(Func<double, double> cdf, double least, double greatest)
{
    private const double Noise = 1e-9;

    private readonly double first = Math.Clamp(cdf(least), 0, 1), last = Math.Clamp(cdf(greatest), 0, 1);

    public double At(double x) =>
        x < least ? (Outside(x) is var below && below <= first + Noise ? Math.Clamp(below, 0, first) : 0)
        : x > greatest ? (Outside(x) is var above && above >= last - Noise ? Math.Clamp(above, last, 1) : 1)
        : cdf(x) is var share && !double.IsNaN(share) ? Math.Clamp(share, 0, 1)
        : throw Require.Error(nameof(cdf), $"The CDF is NaN at x = {x}, which lies between the sampler's values.");

    private double Outside(double x)
    {
        try
        {
            return cdf(x);
        }
        catch (Exception error) when (error is ArgumentException or ArithmeticException or IndexOutOfRangeException or KeyNotFoundException)
        {
            return double.NaN;
        }
    }
}
