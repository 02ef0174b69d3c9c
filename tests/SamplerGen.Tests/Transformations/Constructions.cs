using SamplerGen.Examples;

namespace SamplerGen.Tests.Transformations;

[InverseTransform(nameof(Inverse))]
internal sealed partial class Gauss
{
    private static double Inverse(double u) => SpecialMath.NormalQuantile(u);
}

/// <summary>Rayleigh, as the length of two normals from a source that takes a varying number of words.</summary>
[Transformation(nameof(Length), nameof(Z), nameof(Z))]
internal sealed partial class NormalsLength
{
    private static readonly NormalFromLaplace Z = new();

    private static double Length(double x, double y) => Math.Sqrt((x * x) + (y * y));
}

/// <summary>Chi-squared(4), as twice the sum of two unit exponentials.</summary>
[Transformation(nameof(Twice), nameof(E), nameof(E))]
internal sealed partial class ChiSquaredFour
{
    private static readonly ExponentialWait E = new(1);

    private static double Twice(double a, double b) => 2 * (a + b);
}

[Transformation(nameof(Ratio), nameof(z), nameof(chi))]
internal sealed partial class StudentFour(double freedom)
{
    private readonly Gauss z = new();
    private readonly ChiSquaredFour chi = new();

    private double Ratio(double normal, double chiSquared) => normal / Math.Sqrt(chiSquared / freedom);
}

/// <summary>A negative binomial, as a sum of geometrics whose long values go into ints.</summary>
[Transformation(nameof(Sum), nameof(First), nameof(Second))]
internal readonly partial record struct FailuresBeforeTwo(FailuresBeforeSuccess First, FailuresBeforeSuccess Second)
{
    private static int Sum(int a, int b) => a + b;
}

[Transformation(nameof(IsLow), nameof(U))]
internal sealed partial class Coin
{
    private static readonly UniformBetween U = new(0, 1);

    private static bool IsLow(double u) => u < 0.25;
}

[Transformation(nameof(Pair), nameof(Side), nameof(Z))]
internal sealed partial class Labelled
{
    private static Coin Side { get; } = new();

    private static Gauss Z { get; } = new();

    private static (string Name, double Value) Pair(bool isLow, double z) => (isLow ? "low" : "high", z);
}

[Transformation(nameof(Root), nameof(Source))]
[Support(0, 3)]
internal sealed partial record SquareRoot(ISampler<double>? Source)
{
    private static double Root(double x) => Math.Sqrt(x);
}
