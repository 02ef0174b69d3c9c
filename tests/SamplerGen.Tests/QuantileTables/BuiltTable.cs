using SamplerGen.CompilerServices;

namespace SamplerGen.Tests.QuantileTables;

/// <summary>Reads a table by its documented layout, apart from the sampler.</summary>
internal sealed class BuiltTable(TableInput input)
{
    public ulong[] Words { get; } = PolynomialTable.Build(input);

    public int Rows => (int)Words[1];

    private int Guide => (int)Words[0];

    public double Quantile(double u)
    {
        int g = (int)(u * Guide), row = (int)(uint)(Words[4 + (g / 2)] >> (32 * (g & 1)));
        while (At(row + 1, 0) <= u)
        {
            row++;
        }

        double t = u - At(row, 0), x = 0;
        for (int k = 6; k > 0; k--)
        {
            x = At(row, k) + (t * x);
        }

        return Math.Min(Math.Max(x, At(row, 1)), At(row, 7));
    }

    /// <summary>Rising values of u, from the first to the last of every row.</summary>
    public IEnumerable<double> Probes()
    {
        const int PerRow = 41;
        for (int row = 0; row < Rows; row++)
        {
            double start = At(row, 0), last = Math.BitDecrement(Math.Min(At(row + 1, 0), 1));
            for (int i = 0; i <= PerRow; i++)
            {
                yield return Math.Min(start + ((last - start) * i / PerRow), last);
            }
        }
    }

    /// <summary>The largest u-error, or infinity if the quantile falls. Where steps between doubles exceed the tolerance, so many are free.</summary>
    public double WorstError(Func<double, double> cdf, int steps = 1)
    {
        double worst = 0, previous = double.NegativeInfinity;
        foreach (double u in Probes())
        {
            double x = Quantile(u), error = Math.Abs(cdf(x) - u);
            if (error > input.Tolerance)
            {
                (double left, double right) = (x, x);
                for (int i = 0; i < steps; i++)
                {
                    (left, right) = (Math.BitDecrement(left), Math.BitIncrement(right));
                }

                double below = left >= input.Min ? cdf(left) : 0, above = right <= input.Max ? cdf(right) : 1;
                error = above - below > input.Tolerance ? Math.Max(below - u, u - above) : error;
            }

            worst = x >= previous && x >= input.Min && x <= input.Max ? Math.Max(worst, error) : double.PositiveInfinity;
            previous = x;
        }

        return worst;
    }

    private double At(int row, int column) => BitConverter.UInt64BitsToDouble(Words[4 + (Guide / 2) + (8 * row) + column]);
}
