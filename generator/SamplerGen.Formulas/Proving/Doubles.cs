namespace SamplerGen.Formulas;

/// <summary>Steps through the doubles, or the integers, of one sign.</summary>
internal static class Doubles
{
    /// <summary>The next point above, for a point that is not 0.</summary>
    public static double Next(double x, bool isInteger) =>
        isInteger && x + 1 > x ? x + 1 : BitConverter.Int64BitsToDouble(BitConverter.DoubleToInt64Bits(x) + (x > 0 ? 1 : -1));

    /// <summary>A point in [low, high) that halves the box: by ratio if it is wide, else by length.</summary>
    public static double Middle(double low, double high, bool isInteger)
    {
        double middle = low / high is > 0.25 and < 4 ? low + ((high - low) / 2) : Math.Sign(low) * Math.Sqrt(Math.Abs(low)) * Math.Sqrt(Math.Abs(high));
        middle = isInteger ? Math.Floor(middle) : middle;
        return middle > low && middle < high ? middle : low;
    }
}
