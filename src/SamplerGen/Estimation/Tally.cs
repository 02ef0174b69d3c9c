using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using SamplerGen.CompilerServices;

namespace SamplerGen;

/// <summary>
/// The count, mean and spread of some values. The mean is kept in two doubles, so that a late chunk still moves a large one.
/// The spread is the root of the sum of squared deviations, so that values near 1e-200 or 1e200 lose nothing to squaring.
/// </summary>
internal readonly record struct Tally(long Count, double Mean, double Remainder, double Spread)
{
    public double StandardError => Spread / Math.Sqrt((double)Count * (Count - 1));

    public bool IsFinite => double.IsFinite(Mean) && double.IsFinite(Remainder) && double.IsFinite(Spread);

    /// <summary>Two passes over at least one finite value: the mean of the distances from the first, then the squares.</summary>
    public static Tally Of(ReadOnlySpan<double> values)
    {
        double origin = values[0], offset = Sum(values, origin, 0, 1, squared: false) / values.Length;
        double scale = 1, squares = Sum(values, origin, offset, scale, squared: true);
        if (squares is not (> 1e-250 and < 1e250))
        {
            scale = Math.ScaleB(1, squares < 1 ? 600 : -600);
            squares = Sum(values, origin, offset, scale, squared: true);
        }

        return Normalised(values.Length, origin, offset, 0, Math.Sqrt(squares) / scale);
    }

    /// <summary>The update of Chan, Golub and LeVeque, "Algorithms for computing the sample variance", 1983.</summary>
    public Tally With(Tally next)
    {
        if (Count == 0)
        {
            return next;
        }

        long count = Count + next.Count;
        double share = (double)next.Count / count, step = (next.Mean - Mean) + (next.Remainder - Remainder);
        double spread = ScalarMath.Hypot(Spread, ScalarMath.Hypot(next.Spread, step * Math.Sqrt(Count * share)));
        return Normalised(count, Mean, step * share, Remainder, spread);
    }

    public Estimate ToEstimate() => IsFinite ? new(Mean, StandardError, Count) : throw Overflow();

    public static SamplingException Overflow() => new("MonteCarlo: the values are so large that their sum or spread overflows. Scale them down.");

    // Knuth's two-sum: the mean is first + second + third, with the rounding error kept.
    private static Tally Normalised(long count, double first, double second, double third, double spread)
    {
        double rest = second + third, sum = first + rest, taken = sum - first;
        return new(count, sum, (first - (sum - taken)) + (rest - taken), spread);
    }

    // Four running sums on every machine, whatever its vectors are, so that the bits are the same.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static double Sum(ReadOnlySpan<double> values, double origin, double offset, double scale, bool squared)
    {
        Vector256<double> sums = default, origins = Vector256.Create(origin), offsets = Vector256.Create(offset);
        for (; values.Length >= 4; values = values[4..])
        {
            Vector256<double> deviations = (Vector256.Create(values) - origins - offsets) * scale;
            sums += squared ? deviations * deviations : deviations;
        }

        double sum = (sums[0] + sums[1]) + (sums[2] + sums[3]);
        foreach (double value in values)
        {
            double deviation = (value - origin - offset) * scale;
            sum += squared ? deviation * deviation : deviation;
        }

        return sum;
    }
}
