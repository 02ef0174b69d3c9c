using System.ComponentModel;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace SamplerGen.CompilerServices;

/// <summary>Scalar choices without a jump, which a processor could not predict for a random value. For generated code only.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class Branchless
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

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector128<double> Lane(double value) => Vector128.CreateScalarUnsafe(value);
}
