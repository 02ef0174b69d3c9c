using System.ComponentModel;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;

namespace SamplerGen.CompilerServices;

/// <summary>
/// Scalar operations in the forms that keep a processor busy. A jump on a random value, for one, cannot be predicted.
/// For generated code only.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class Scalars
{
    /// <summary><c>left &lt; right ? whenTrue : whenFalse</c>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double IfLess(double left, double right, double whenTrue, double whenFalse) => Vector128.IsHardwareAccelerated
        ? Vector128.ConditionalSelect(Vector128.LessThan(Lane(left), Lane(right)), Lane(whenTrue), Lane(whenFalse)).ToScalar()
        : left < right ? whenTrue : whenFalse;

    /// <summary><c>left &lt;= right ? whenTrue : whenFalse</c>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double IfLessOrEqual(double left, double right, double whenTrue, double whenFalse) => Vector128.IsHardwareAccelerated
        ? Vector128.ConditionalSelect(Vector128.LessThanOrEqual(Lane(left), Lane(right)), Lane(whenTrue), Lane(whenFalse)).ToScalar()
        : left <= right ? whenTrue : whenFalse;

    /// <summary>The square root. The JIT's scalar instruction would wait for whatever last wrote its target register.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double Sqrt(double value) => Sse2.IsSupported ? Sse2.SqrtScalar(Lane(value), Lane(value)).ToScalar() : Math.Sqrt(value);

    /// <summary>A whole number that fits an <see cref="int"/>, without the tests by which a cast saturates.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int ToInt32(double value) => Sse2.IsSupported ? Sse2.ConvertToInt32WithTruncation(Lane(value)) : (int)value;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector128<double> Lane(double value) => Vector128.CreateScalarUnsafe(value);
}
