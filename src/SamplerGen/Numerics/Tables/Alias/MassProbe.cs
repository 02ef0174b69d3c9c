namespace SamplerGen.CompilerServices;

/// <summary>A mass function at one integer, and what is proved of the gap up to the next probe.</summary>
internal readonly struct MassProbe(long k, double value, double level)
{
    public long K => k;

    /// <summary>The function as the user wrote it.</summary>
    public double Value => value;

    /// <summary>The logarithm of the mass; −∞ if it is zero or <see cref="IsBad"/>.</summary>
    public double Level => level;

    /// <summary>A bound on the level in the gap; +∞ if there is none, and NaN before it is sought.</summary>
    public double Proved { get; init; } = double.NaN;

    /// <summary>Whether the function is NaN or +∞, as real formulas are far from their mass.</summary>
    public bool IsBad => !(Value < double.PositiveInfinity);

    /// <summary>Whether a double holds the integer, so that the function was asked about this very one.</summary>
    public bool IsExact => K is >= -(1L << 53) and <= 1L << 53;

    public static MassProbe At(TableInput input, long k)
    {
        double value = input.At(k);
        if (!input.IsLog && value < 0)
        {
            throw new TableException(TableFault.BadDensity, k, $"the probability is negative, {value}, at k = {k}. Check its parameters, or narrow the support with [Support].");
        }

        return new(k, value, value < double.PositiveInfinity ? LevelOf(input, value) : double.NegativeInfinity);
    }

    public static double LevelOf(TableInput input, double value) => input.IsLog ? value : value > 0 ? ScalarMath.Log(value) : double.NegativeInfinity;

    public TableException Fault() => new(
        TableFault.BadDensity,
        K,
        $"the probability is {(double.IsNaN(Value) ? "NaN" : "infinite")} at k = {K}, in or next to its mass. Check its parameters, narrow the support with [Support], or use IsLog if a part of the formula overflows.");
}
