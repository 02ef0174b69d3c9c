namespace SamplerGen.CompilerServices.Quantiles;

/// <summary>
/// One side of a pole. Doubles cannot resolve the mass next to it, so the masses of octaves that close in on it
/// are summed to their limit by the epsilon algorithm (Wynn, 1956), which is exact for a sum of power laws.
/// </summary>
/// <param name="x">The pole.</param>
/// <param name="step">The signed distance to its neighbour on this side.</param>
internal sealed class Pole(double x, double step)
{
    private const int FirstOctave = 11;

    public double X => x;

    /// <summary>The other end of the range whose mass is extrapolated.</summary>
    public double Edge { get; private set; }

    public double Mass { get; private set; }

    public double Error { get; private set; } = double.PositiveInfinity;

    /// <summary>The sides of x on which the density follows a power law with a mass above <paramref name="negligible"/>.</summary>
    public static List<Pole> At(ScaledDensity density, double x, double negligible)
    {
        List<Pole> sides = [];
        foreach (int sign in new[] { -1, 1 })
        {
            Pole pole = new(x, sign * Math.Max(Math.Abs(Axis.Move(x, sign) - x), Axis.Finest));
            if (pole.IsPowerLaw(density, negligible))
            {
                pole.Extrapolate(density);
                sides.Add(pole);
            }
        }

        return sides;
    }

    /// <summary>The point of a cell at which a pole would be.</summary>
    public static double Locate(ScaledDensity density, Cell cell)
    {
        double start = !(cell.Fa < cell.Highest) ? cell.A : !(cell.Fb < cell.Highest) ? cell.B : double.IsNaN(cell.Outlier.X) ? cell.A : cell.Outlier.X;
        (double low, double high) = Axis.Reach(density.Input);
        double top = density.Climb(Math.Max(low, cell.A - cell.Width), start, Math.Min(high, cell.B + cell.Width), stopWhenLevel: false);

        // A formula may guard its pole, and give 0 there.
        double height = density.At(top);
        return new[] { top - Axis.Step(top), Axis.Move(top, -1), Axis.Move(top, 1), top + Axis.Step(top) }
            .Where(near => near >= low && near <= high && height > 0 && !(density.At(near) > height / 1000))
            .OrderBy(near => Math.Abs(near - top)).DefaultIfEmpty(top).First();
    }

    public bool Covers(double point) => point >= Math.Min(x, Edge) && point <= Math.Max(x, Edge);

    public bool Adjoins(Cell cell) => step > 0 ? cell.A == x : cell.B == x;

    public IEnumerable<double> Breaks() => Enumerable.Range(0, 200).Select(Octave).TakeWhile(Covers).Concat([x]);

    // The mass inside the first of 2 * order terms, which run outwards.
    private static double Remainder(List<double> masses, int first, int order)
    {
        int count = (2 * order) + 1;
        double[] column = new double[count], previous = new double[count];
        for (int i = 1; i < count; i++)
        {
            column[i] = column[i - 1] - (masses[first + i - 1] / masses[first]);
        }

        for (int length = count - 1; length > 0; length--)
        {
            for (int i = 0; i < length; i++)
            {
                previous[i] = previous[i + 1] + (1 / (column[i + 1] - column[i]));
            }

            (column, previous) = (previous, column);
        }

        return column[0] * masses[first];
    }

    private double Octave(int k) => x + (step * Binary64.TwoTo(k));

    private bool Reaches(ScaledDensity density, int k) => Octave(k) >= density.Input.Min && Octave(k) <= density.Input.Max;

    private bool IsPowerLaw(ScaledDensity density, double negligible)
    {
        if (!Reaches(density, 20))
        {
            return false;
        }

        double near = density.At(Octave(2)), middle = density.At(Octave(10)), far = density.At(Octave(18));
        double inner = near / middle, outer = middle / far;
        return far > 0 && outer > 1.02 && inner > 1.02 && inner > outer / 2 && inner < outer * 4 && middle * Math.Abs(step) * 1024 > negligible;
    }

    private void Extrapolate(ScaledDensity density)
    {
        // There is room beside 0 for longer terms, which steady the sum for exponents near -1.
        int stride = x == 0 && Reaches(density, 120) ? 8 : 1, terms = stride == 1 ? 34 : 10;
        List<double> masses = [];
        for (int k = FirstOctave; masses.Count < terms && Reaches(density, k + stride); k += stride)
        {
            masses.Add(Enumerable.Range(k, stride).Sum(octave => MassOf(density, octave)));
        }

        int typical = Math.Min(8, masses.Count - 2);
        if (masses[typical] >= masses[typical + 1] * (1 - 1e-7) && masses[0] >= masses[1] * (1 - 1e-3))
        {
            throw new TableException(TableFault.BadDensity, x, $"the density has no finite integral: it grows like 1/distance, or faster, towards x = {x:R}. Keep the support away from that point.");
        }

        Edge = Octave(FirstOctave);
        for (int order = 1; order <= 3; order++)
        {
            double[] sums = [.. Enumerable.Range(0, Math.Max(0, masses.Count - (2 * order) + 1)).Select(first => Remainder(masses, first, order))];
            for (int i = 0; i + 2 < sums.Length; i++)
            {
                double error = Math.Abs(sums[i] + masses[i] - sums[i + 1]) + Math.Abs(sums[i + 1] + masses[i + 1] - sums[i + 2]);

                // Far out, the terms could pass over another feature; the innermost sum would then disagree.
                double inner = sums[i] - masses.Take(i).Sum(), rough = Remainder(masses, 0, 1);
                if (error < Error && sums[i] > 0 && Math.Abs(inner - rough) < rough / 2)
                {
                    (Error, Mass, Edge) = (error, sums[i], Octave(FirstOctave + (i * stride)));
                }
            }
        }
    }

    private double MassOf(ScaledDensity density, int octave)
    {
        double a = Math.Min(Octave(octave), Octave(octave + 1)), b = Math.Max(Octave(octave), Octave(octave + 1));
        Cell cell = new(a, density.At(a), b, density.At(b));
        cell.Fit(density);
        return cell.Mass;
    }
}
