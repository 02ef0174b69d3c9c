using System.Runtime.CompilerServices;

namespace SamplerGen.CompilerServices;

/// <summary>
/// Vector forms of <see cref="SpecialMath"/> functions. They do the scalar code's operations in its order, and so
/// give its bits. A case that no lane needs is skipped.
/// </summary>
internal static partial class SpecialLanes<T>
    where T : struct, ILanes<T>
{
    /// <summary><see cref="SpecialMath.NormalQuantile"/>, for any lanes.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static T NormalQuantile(T p)
    {
        T q = p - T.Splat(0.5);
        T product = p * (T.Splat(1) - p);
        T centre = q * (T.Splat(SpecialMath.SqrtTwoPi) + q * q * QuantileCentreFit(product));
        T inCentre = product >= T.Splat(SpecialMath.QuantileCentreStart);
        return VectorMath.All(inCentre) ? centre : T.Choose(inCentre, centre, QuantileTail(p));
    }

    /// <summary><see cref="SpecialMath.LogGamma"/>, for positive lanes.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static T LogGamma(T x)
    {
        T one = T.Splat(1);
        T small = x < T.Splat(0.5);
        T shifted = T.Choose(small, x + one, x);
        T value = LogGamma(shifted, T.Choose(small, x, x - one), x - T.Choose(small, one, T.Splat(2)));
        return T.MaskBits(small) == 0 ? value : LessLog(value, small, x);
    }

    /// <summary><see cref="SpecialMath.LogFactorial"/>, for any lanes.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static T LogFactorial(T n) =>
        T.Choose(n >= T.Splat(0), LogGamma(n + T.Splat(1), n, n - T.Splat(1)), T.Splat(double.NaN));

    // The JIT stops inlining in a method that has grown too large, so each big piece stays a method of its own.
    [MethodImpl(Passes.Pass)]
    private static T QuantileTail(T p)
    {
        T lower = p < T.Splat(0.5);
        T tail = T.Choose(lower, p, T.Splat(1) - p);
        T root = T.Sqrt(T.Splat(-2) * VectorMath.Log(tail));
        T size = T.Choose(T.Equal(tail, T.Splat(0)), root, root - QuantileTailFit(root));
        return T.Choose(tail >= T.Splat(0), T.Choose(lower, -size, size), T.Splat(double.NaN));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static T LogGamma(T x, T lessOne, T lessTwo)
    {
        T large = x >= T.Splat(SpecialMath.StirlingStart);
        if (VectorMath.All(large))
        {
            return LogGammaLarge(x);
        }

        T middle = LogGammaMiddle(x, lessOne, lessTwo);
        return T.MaskBits(large) == 0 ? middle : T.Choose(large, LogGammaLarge(x), middle);
    }

    [MethodImpl(Passes.Pass)]
    private static T LogGammaMiddle(T x, T lessOne, T lessTwo) => lessOne * lessTwo * LogGammaFit(x) + T.Splat(0);

    [MethodImpl(Passes.Pass)]
    private static T LogGammaLarge(T x)
    {
        T inverse = T.Splat(1) / x;
        T rest = T.Splat(SpecialMath.StirlingConstant) + inverse * StirlingFit(inverse * inverse);
        return (x - T.Splat(0.5)) * (VectorMath.Log(x) - T.Splat(1)) + rest;
    }

    [MethodImpl(Passes.Pass)]
    private static T LessLog(T value, T mask, T x) => value - (mask & VectorMath.Log(x));
}
