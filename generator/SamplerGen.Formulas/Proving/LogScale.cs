using SamplerGen.CompilerServices;

namespace SamplerGen.Formulas;

/// <summary>The size of a closed formula where doubles would overflow or underflow.</summary>
public static class LogScale
{
    private const int Steps = 60_000;

    /// <summary>Encloses log |density| in real arithmetic, on a box of one sign or at a point.</summary>
    public static Interval Enclose(Expr density, bool isLog, double low, double high)
    {
        try
        {
            var ratio = new LogRatio(density, isLog ? 0.0 : 1.0, isLog, new Budget(Steps, CancellationToken.None)) { IgnoresSign = true };
            return low == high ? ratio.At(low) : low > 0 || high < 0 ? ratio.Value(ratio.FormsOn(low, high), low, high) : Interval.Entire;
        }
        catch (OutOfBudgetException)
        {
            return Interval.Entire;
        }
    }
}
