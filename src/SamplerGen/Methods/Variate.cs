using System.Runtime.CompilerServices;

namespace SamplerGen.CompilerServices;

/// <summary>Moves between a sampler's value type (double, int or long) and the doubles that columns hold.</summary>
internal static class Variate<T>
    where T : unmanaged
{
    public static bool IsInteger => typeof(T) != typeof(double);

    /// <summary>The largest magnitude that a column may hold for this type; larger values go through scalar code.</summary>
    public static double LaneLimit =>
        typeof(T) == typeof(double) ? double.MaxValue : typeof(T) == typeof(int) ? int.MaxValue : (1L << 51) - 1;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double ToDouble(T value) =>
        typeof(T) == typeof(double) ? Unsafe.BitCast<T, double>(value)
        : typeof(T) == typeof(int) ? Unsafe.BitCast<T, int>(value)
        : Unsafe.BitCast<T, long>(value);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static T FromDouble(double value) =>
        typeof(T) == typeof(double) ? Unsafe.BitCast<double, T>(value)
        : typeof(T) == typeof(int) ? Unsafe.BitCast<int, T>((int)value)
        : Unsafe.BitCast<long, T>((long)value);

    /// <summary>Whether a value is finite and within a formula's support.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool IsInSupport<TFormula>(ref TFormula formula, T value)
        where TFormula : struct, IFormula
    {
        double x = ToDouble(value);
        return x >= formula.Min && x <= formula.Max && (IsInteger || double.IsFinite(x));
    }

    /// <summary>The part of a formula's support that a column may hold.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static (double Min, double Max) LaneRange<TFormula>(ref TFormula formula)
        where TFormula : struct, IFormula => (Math.Max(formula.Min, -LaneLimit), Math.Min(formula.Max, LaneLimit));
}
