using SamplerGen;

namespace Cluster;

/// <summary>The estimate to make: what an insurer pays for a claim, when it pays at most 10.</summary>
internal static class Job
{
    public const long Count = 200_000_000, Seed = 42;

    private const double Shape = 3, Scale = 2, Limit = 10;

    public static ISampler<double> Claims { get; } = new Claim(Shape, Scale);

    public static double Exact => Scale * (Shape - Math.Pow(Scale / Limit, Shape - 1)) / (Shape - 1);

    // Across different machines, keep to arithmetic here and leave Math.Exp and its like to a tagged type,
    // whose functions give the same bits everywhere.
    public static double Payout(double claim) => Math.Min(claim, Limit);
}

/// <summary>Pareto, from its inverse CDF.</summary>
[InverseTransform(nameof(InverseCdf))]
internal sealed partial class Claim(double shape, double scale)
{
    private double InverseCdf(double u) => scale * Math.Pow(u, -1 / shape);
}
