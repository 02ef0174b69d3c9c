using System.Runtime.CompilerServices;

namespace SamplerGen.CompilerServices;

/// <summary>Moves between a sampler's value type (double, int or long) and the doubles that columns hold.</summary>
internal static class Variate<T>
    where T : unmanaged
{
    public static bool IsInteger
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => typeof(T) != typeof(double);
    }

    /// <summary>The largest magnitude that a column may hold for this type; larger values go through scalar code.</summary>
    public static double LaneLimit
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => typeof(T) == typeof(double) ? double.MaxValue : typeof(T) == typeof(int) ? int.MaxValue : (1L << 51) - 1;
    }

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

    /// <summary>Writes a vector as <see cref="FromLane"/> would, lane by lane.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Write<V>(ref T destination, V values)
        where V : struct, ILanes<V>
    {
        if (typeof(T) == typeof(int))
        {
            V.WriteInt32(ref Unsafe.As<T, int>(ref destination), values);
        }
        else
        {
            V.Write(ref Unsafe.As<T, double>(ref destination), typeof(T) == typeof(double) ? values : V.SubtractBits(values + V.Splat(Binary64.Rounder), V.Splat(Binary64.Rounder)));
        }
    }

    /// <summary>Whether a value is finite and within a formula's support.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool IsInSupport<TFormula>(ref TFormula formula, T value)
        where TFormula : struct, IFormula => IsWithin(value, formula.Min, formula.Max);

    /// <summary>Whether a value is finite and within closed bounds.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool IsWithin(T value, double min, double max)
    {
        // The JIT folds the tests of bounds that are constants.
        if (min == double.NegativeInfinity && max == double.PositiveInfinity)
        {
            return IsInteger || Math.Abs(ToDouble(value)) <= double.MaxValue;
        }

        double x = ToDouble(value);
        double low = min == double.NegativeInfinity ? double.MinValue : min, high = max == double.PositiveInfinity ? double.MaxValue : max;
        return x >= low && x <= high;
    }

    /// <summary>The part of a formula's support that a column may hold.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static (double Min, double Max) LaneRange<TFormula>(ref TFormula formula)
        where TFormula : struct, IFormula => (Math.Max(formula.Min, -LaneLimit), Math.Min(formula.Max, LaneLimit));
}
