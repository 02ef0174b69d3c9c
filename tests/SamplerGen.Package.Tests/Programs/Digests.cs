using System;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using SamplerGen;
using SamplerGen.Distributions;

// Prints what it runs on, then for each sampler a digest of its values by Sample and another by Fill.
Console.WriteLine($".NET {Environment.Version.Major} {(RuntimeFeature.IsDynamicCodeCompiled ? "JIT" : "without JIT")}");
Print(new Lifetime(1.7));
Print(new Retries(0.2));
Print(new HalfBell());
Print(new Bump());
Print(new Skewed(2.5));
Print(new Wedge());
Print(new Hyperbolic(3));
Print(new Quartic());
Print(new Leaning(0.5));
Print(new Bell());
Print(new Decay(0.8));
Print(new Dice());
Print(new Radius(new Normal(0, 1)));
Print(new Normal(1, 2));
Print(new Exponential(5));
Print(new Gamma(0.4, 2));
Print(new Beta(2, 6));
Print(new StudentT(0, 1, 5));
Print(new VonMises(0, 2));
Print(new Poisson(1000));
Print(new Binomial(0.3, 20));
Print(new Zipf(2, 100));

static void Print<T>(ISampler<T> sampler)
    where T : struct
{
    T[] sampled = new T[5003], filled = new T[5003];
    var rng = new Rng(42);
    for (int i = 0; i < sampled.Length; i++)
    {
        sampled[i] = sampler.Sample(rng);
    }

    sampler.Fill(new Rng(42), filled);
    Console.WriteLine($"{sampler.GetType().Name} {Digest(sampled):x16} {Digest(filled):x16}");
}

// Each step is a bijection, so one changed byte always shows.
static ulong Digest<T>(T[] values)
    where T : struct
{
    ulong digest = 1;
    foreach (byte part in MemoryMarshal.AsBytes(values.AsSpan()))
    {
        digest = unchecked((digest ^ part) * 0x100_0000_01B3);
    }

    return digest;
}

[InverseTransform(nameof(Inverse))]
partial class Lifetime(double shape)
{
    double Inverse(double u) => Math.Pow(-Math.Log(u), 1 / shape);
}

[InverseTransform(nameof(Inverse))]
readonly partial record struct Retries(double P)
{
    long Inverse(double u) => (long)Math.Floor(Math.Log(u) / SpecialMath.Log1P(-P));
}

[AcceptanceRejection(nameof(Density), Envelope = nameof(Envelope), EnvelopeInverseCdf = nameof(Draw), C = 1.65)]
[Support(0, double.PositiveInfinity)]
partial class HalfBell
{
    static double Density(double x) => Math.Exp(-x * x / 2);
    static double Envelope(double x) => Math.Exp(-x);
    static double Draw(double u) => -Math.Log(u);
}

// Each table method comes twice: the compiler builds the first table, and the running program the second.
[NumericalInversion(nameof(Density))]
[Support(0, Math.PI)]
partial class Bump
{
    static double Density(double x) => Math.Sin(x) * Math.Exp(-x);
}

[NumericalInversion(nameof(Density))]
[Support(0, double.PositiveInfinity)]
partial class Skewed(double power)
{
    double Density(double x) => Math.Pow(x, power) * Math.Exp(-x * x);
}

[LogConcave(nameof(LogDensity))]
partial class Wedge
{
    static double LogDensity(double x) => x - Math.Exp(x);
}

[LogConcave(nameof(LogDensity))]
partial class Hyperbolic(double steepness)
{
    double LogDensity(double x) => -steepness * Math.Sqrt(1 + x * x);
}

[RatioOfUniforms(nameof(Density))]
partial class Quartic
{
    static double Density(double x) => Math.Exp(-x * x * x * x);
}

[RatioOfUniforms(nameof(LogDensity), IsLog = true)]
partial class Leaning(double slope)
{
    double LogDensity(double x) => slope * x - x * x;
}

[Discrete(nameof(Mass))]
[Support(-20, 20)]
partial class Bell
{
    static double Mass(int k) => Math.Exp(-k * k / 18.0);
}

[Discrete(nameof(Mass))]
partial class Decay(double ratio)
{
    double Mass(int k) => Math.Pow(ratio, k) / (k + 1.0);
}

[Transformation(nameof(Sum), nameof(Die), nameof(Die))]
partial class Dice
{
    static DiscreteUniform Die { get; } = new(1, 6);

    static long Sum(long first, long second) => first + second;
}

[Transformation(nameof(Length), nameof(Z), nameof(Z))]
partial class Radius(ISampler<double> z)
{
    ISampler<double> Z => z;

    static double Length(double x, double y) => Math.Sqrt(x * x + y * y);
}
