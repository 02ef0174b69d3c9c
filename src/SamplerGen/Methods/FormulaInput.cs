namespace SamplerGen.CompilerServices;

/// <summary>A generated formula, as a table's builder sees it.</summary>
internal sealed class FormulaInput<TFormula, T>(TFormula formula) : TableInput
    where TFormula : struct, ITableFormula<T>
    where T : unmanaged
{
    private readonly Dictionary<double, SamplingException> overflows = [];

    public static FormulaInput<TFormula, T> Of(TFormula formula)
    {
        bool isInteger = Variate<T>.IsInteger;
        (double min, double max) = isInteger ? Whole(formula.Min, formula.Max, typeof(T) == typeof(int) ? 32 : 64) : (formula.Min, formula.Max);
        if (!(isInteger ? min <= max : min < max))
        {
            throw Faults.EmptySupport(TFormula.Name, formula.Min, formula.Max);
        }

        return new(formula)
        {
            Min = min,
            Max = max,
            IsCutBelow = isInteger && min > Math.Ceiling(formula.Min),
            IsCutAbove = isInteger && max < Math.Floor(formula.Max),
            IsInteger = isInteger,
            IsLog = TFormula.IsLog,
            IsCdf = TFormula.IsCdf,
            Center = formula.Center,
            Tolerance = formula.Tolerance,
            UMax = formula.UMax,
            VMin = formula.VMin,
            VMax = formula.VMax,
            HasRange = TFormula.HasRange,
            HasSlope = TFormula.HasSlope,
        };
    }

    // A builder looks far past the mass, where an overflow does no harm.
    public override double At(double x)
    {
        try
        {
            return formula.Density(Variate<T>.FromDouble(x));
        }
        catch (SamplingException overflow)
        {
            overflows[x] = overflow;
            return double.NaN;
        }
    }

    public override Interval Over(Interval x) => TFormula.HasRange ? formula.Enclose(x) : Interval.Entire.WithNaN(true);

    public override double SlopeAt(double x) => formula.Slope(x);

    /// <summary>The error behind a NaN that <see cref="At"/> gave, if there was one.</summary>
    public SamplingException? OverflowAt(double x) => overflows.GetValueOrDefault(x);
}
