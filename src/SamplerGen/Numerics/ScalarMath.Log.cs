using System.ComponentModel;
using System.Runtime.CompilerServices;
using static SamplerGen.CompilerServices.Binary64;
using static SamplerGen.CompilerServices.Coefficients;

namespace SamplerGen.CompilerServices;

/// <summary>
/// Elementary functions that give the same bits on every machine and at every vector width: they use only
/// operations that IEEE 754 rounds correctly, and none fused. Special values are those of <see cref="Math"/>.
/// For generated code only.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static partial class ScalarMath
{
    /// <summary>The natural logarithm.</summary>
    [MethodImpl(Inline)]
    public static double Log(double x) => IsPositiveNormal(x) ? LogOfParts(SplitNormal(x, out double k), k) : LogOfUnusual(x);

    /// <summary>The logarithm to base 2, exact on powers of two.</summary>
    public static double Log2(double x) =>
        IsPositiveFinite(x) ? (LogNearOne(Split(x, out double k)) * Log2OfE) + k : LogAtEdge(x);

    /// <summary>The logarithm to base 10, exact on powers of ten that are not subnormal.</summary>
    public static double Log10(double x) =>
        IsPositiveFinite(x) ? (LogNearOne(Split(x, out double k)) * Log10OfE) + (k * Log10Of2Low) + (k * Log10Of2High) : LogAtEdge(x);

    /// <summary>log(1 + x), accurate for small x.</summary>
    public static double Log1P(double x)
    {
        double sum = 1 + x;
        if (!IsPositiveNormal(sum))
        {
            return LogAtEdge(sum);
        }

        // The second term restores, to first order, what rounding took from the sum.
        return TimesSignOf(Math.Abs(Log(sum) + ((x - (sum - 1)) / sum)), x);
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static double LogOfUnusual(double x) => IsPositiveFinite(x) ? LogOfParts(Split(x, out double k), k) : LogAtEdge(x);

    private static double LogAtEdge(double x) => x == 0 ? double.NegativeInfinity : x > 0 ? x : double.NaN;

    [MethodImpl(Inline)]
    private static bool IsPositiveFinite(double x) => (ulong)(ToBits(x) - 1) < InfinityBits - 1;

    /// <summary>The m in [1/√2, √2) for which a positive normal x is m 2^k.</summary>
    [MethodImpl(Inline)]
    private static double SplitNormal(double x, out double k)
    {
        long offset = ToBits(x) - SqrtHalfBits;
        k = offset >> FractionWidth;
        return FromBits((offset & FractionMask) + SqrtHalfBits);
    }

    /// <summary>As <see cref="SplitNormal"/>, for subnormals too.</summary>
    [MethodImpl(Inline)]
    private static double Split(double x, out double k)
    {
        if (x >= SmallestNormal)
        {
            return SplitNormal(x, out k);
        }

        double m = SplitNormal(x * SubnormalScale, out k);
        k -= SubnormalShift;
        return m;
    }

    [MethodImpl(Inline)]
    private static double LogOfParts(double m, double k) => m - 1 + (k * Ln2Low) - LogShortfall(m) + (k * Ln2High);

    [MethodImpl(Inline)]
    private static double LogNearOne(double m) => m - 1 - LogShortfall(m);

    /// <summary>
    /// f - log m, where f = m - 1. With s = f/(m + 1), log m = 2 atanh s; writing 2s as f - sf leaves the exact f
    /// as the leading term, so that the rounding of s hardly counts.
    /// </summary>
    [MethodImpl(Inline)]
    private static double LogShortfall(double m)
    {
        double f = m - 1;
        double s = f / (m + 1);
        double z = s * s;
        double z2 = z * z;
        double low = (f - (LogP0 * z)) - (z2 * (LogP1 + (LogP2 * z)));
        double high = (LogP3 + (LogP4 * z)) + (z2 * (LogP5 + (LogP6 * z)));
        return s * (low - (z2 * z2 * high));
    }
}
