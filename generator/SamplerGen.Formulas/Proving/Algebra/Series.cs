using SamplerGen.CompilerServices;

namespace SamplerGen.Formulas;

/// <summary>
/// f(z) / z by its Taylor series, for functions with f(0) = 0. Writing f(z) as z times this keeps a zero of f
/// cancellable, as in sin(x) / x. Within the radius, each series and its derivative are monotone on either side of 0.
/// </summary>
internal static class Series
{
    public const double Radius = 0.25;

    // 0.26^32 is below the rounding of a double.
    private const int Length = 32;
    private const double Error = 1e-14;

    private static readonly Dictionary<Op, double[]> Coefficients = new()
    {
        [Op.ExpM1] = Table(k => 1 / Factorial(k + 1)),
        [Op.Log1P] = Table(k => (k % 2 == 0 ? 1.0 : -1.0) / (k + 1)),
        [Op.Sin] = Table(k => Alternating(k) / Factorial(k + 1)),
        [Op.Atan] = Table(k => Alternating(k) / (k + 1)),
        [Op.Erf] = Table(k => Alternating(k) * 2 / Math.Sqrt(Math.PI) / Factorial(k / 2) / (k + 1)),
    };

    public static bool Covers(Interval z) => z.Low >= -Radius && z.High <= Radius;

    public static Interval Value(Op op, Interval z) => Enclose(op, z, derivative: false);

    public static Interval Derivative(Op op, Interval z) => Enclose(op, z, derivative: true);

    private static Interval Enclose(Op op, Interval z, bool derivative)
    {
        if (!(z.Low >= -Radius - 0.01 && z.High <= Radius + 0.01))
        {
            return Interval.Entire;
        }

        double[] table = Coefficients[op];
        double At(double point)
        {
            double sum = 0;
            for (int k = Length - 1; k >= (derivative ? 1 : 0); k--)
            {
                sum = (sum * point) + (derivative ? k * table[k] : table[k]);
            }

            return sum;
        }

        double a = At(z.Low), b = At(z.High), c = z.Contains(0) ? At(0) : a;
        double low = Math.Min(Math.Min(a, b), c), high = Math.Max(Math.Max(a, b), c);
        return new Interval(low - (Error * Math.Abs(low)), high + (Error * Math.Abs(high)));
    }

    private static double[] Table(Func<int, double> coefficient) => [.. Enumerable.Range(0, Length).Select(coefficient)];

    private static double Alternating(int k) => k % 2 == 1 ? 0 : k % 4 == 0 ? 1 : -1;

    private static double Factorial(int n) => Enumerable.Range(1, n).Aggregate(1.0, (product, factor) => product * factor);
}
