using SamplerGen.CompilerServices;

namespace SamplerGen.Tests.QuantileTables;

/// <summary>A builder's input made of delegates. It refuses points outside the support, and counts the others.</summary>
internal sealed class Sketch(Func<double, double> function, Func<Interval, Interval>? range) : TableInput
{
    public int Calls { get; private set; }

    public static Sketch Of(
        Func<double, double> function,
        double min = double.NegativeInfinity,
        double max = double.PositiveInfinity,
        bool isLog = false,
        bool isCdf = false,
        double center = double.NaN,
        double tolerance = 1e-10,
        Func<Interval, Interval>? range = null) =>
        new(function, range) { Min = min, Max = max, IsLog = isLog, IsCdf = isCdf, Center = center, Tolerance = tolerance, HasRange = range is not null };

    public override double At(double x)
    {
        Calls++;
        return x >= Min && x <= Max && double.IsFinite(x) ? function(x) : throw new ArgumentOutOfRangeException(nameof(x), x, "Outside the support.");
    }

    public override Interval Over(Interval x)
    {
        Calls++;
        return range!(x);
    }

    public override double SlopeAt(double x) => throw new NotSupportedException();
}
