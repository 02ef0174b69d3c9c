namespace Gallery;

/// <summary>A function of a value, whose mean is known exactly.</summary>
internal sealed record Quantity(string Name, Func<double, double> Of, double Exact)
{
    public static Quantity Mean(double exact) => new("mean", x => x, exact);

    public static Quantity Variance(double mean, double exact) => new("variance", x => (x - mean) * (x - mean), exact);
}
