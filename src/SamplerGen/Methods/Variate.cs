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

    /// <summary>As <see cref="FromDouble"/>, for a value within <see cref="LaneLimit"/>, which needs no saturation.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static T FromLane(double value)
    {
        long whole = Binary64.ToBits(value + Binary64.Rounder) - Binary64.ToBits(Binary64.Rounder);
        return typeof(T) == typeof(double) ? Unsafe.BitCast<double, T>(value)
            : typeof(T) == typeof(int) ? Unsafe.BitCast<int, T>((int)whole)
            : Unsafe.BitCast<long, T>(whole);
    }

    /// <summary>Whether a value is finite and within a formula's support.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool IsInSupport<TFormula>(ref TFormula formula, T value)
        where TFormula : struct, IFormula
    {
        // The JIT folds the tests of bounds that are constants.
        double x = ToDouble(value), min = formula.Min, max = formula.Max;
        return IsInteger
            ? (min == double.NegativeInfinity || x >= min) && (max == double.PositiveInfinity || x <= max)
            : (min == double.NegativeInfinity ? x > min : x >= min) && (max == double.PositiveInfinity ? x < max : x <= max);
    }

    /// <summary>The part of a formula's support that a column may hold.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static (double Min, double Max) LaneRange<TFormula>(ref TFormula formula)
        where TFormula : struct, IFormula => (Math.Max(formula.Min, -LaneLimit), Math.Min(formula.Max, LaneLimit));
}
