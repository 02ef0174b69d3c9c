namespace SamplerGen.Examples;

/// <summary>Exponential, from the falling form of its inverse CDF.</summary>
[InverseTransform(nameof(InverseCdf))]
public partial class ExponentialWait(double rate)
{
    double InverseCdf(double u) => -Math.Log(u) / rate;
}

/// <summary>Exponential, from the rising form.</summary>
[InverseTransform(nameof(InverseCdf))]
public partial class RisingExponentialWait(double rate)
{
    double InverseCdf(double u) => -Math.Log(1 - u) / rate;
}

/// <summary>Pareto.</summary>
[InverseTransform(nameof(InverseCdf))]
public partial class ClaimSize(double shape, double scale)
{
    double InverseCdf(double u) => scale * Math.Pow(1 - u, -1 / shape);
}

/// <summary>Rayleigh.</summary>
[InverseTransform(nameof(InverseCdf))]
public partial class WindSpeed(double sigma)
{
    double InverseCdf(double u) => sigma * Math.Sqrt(-2 * Math.Log(1 - u));
}

/// <summary>The density (x + 1) / 2 on [−1, 1].</summary>
[InverseTransform(nameof(InverseCdf))]
[Support(-1, 1)]
public partial class Ramp
{
    static double InverseCdf(double u) => 2 * Math.Sqrt(u) - 1;
}

/// <summary>Cauchy: where a beam at a uniform angle meets a wall.</summary>
[InverseTransform(nameof(InverseCdf))]
public partial class BeamPosition
{
    static double InverseCdf(double u) => Math.Tan(Math.PI * (u - 0.5));
}

/// <summary>Uniform on an interval.</summary>
[InverseTransform(nameof(InverseCdf))]
public partial class UniformBetween(double low, double high)
{
    double InverseCdf(double u) => low + (high - low) * u;
}

/// <summary>Geometric, counting the trials up to the first success.</summary>
[InverseTransform(nameof(InverseCdf))]
public partial class TrialsToSuccess(double p)
{
    long InverseCdf(double u) => (long)Math.Ceiling(Math.Log(u) / SpecialMath.Log1P(-p));
}

/// <summary>Geometric, counting the failures before the first success.</summary>
[InverseTransform(nameof(InverseCdf))]
public partial class FailuresBeforeSuccess(double p)
{
    long InverseCdf(double u) => (long)Math.Ceiling(Math.Log(u) / Math.Log(1 - p)) - 1;
}

/// <summary>Bernoulli.</summary>
[InverseTransform(nameof(InverseCdf))]
public partial class CoinFlip(double p)
{
    int InverseCdf(double u) => u < p ? 1 : 0;
}

/// <summary>The values 0 to 4, with probabilities 0.1, 0.2, 0.2, 0.2 and 0.3.</summary>
[InverseTransform(nameof(InverseCdf))]
public partial class DailyDemand
{
    static int InverseCdf(double u) => u switch
    {
        <= 0.1 => 0,
        <= 0.3 => 1,
        <= 0.5 => 2,
        <= 0.7 => 3,
        _ => 4,
    };
}
