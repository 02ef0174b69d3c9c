using System.Runtime.CompilerServices;
using static SamplerGen.CompilerServices.Binary64;
using static SamplerGen.CompilerServices.Coefficients;

namespace SamplerGen.CompilerServices;

internal static partial class VectorMath
{
    /// <summary>x to the power y, for any lanes. It is too large to inline; <see cref="BlockMath"/> has the quick routes.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public static V Pow<V>(V x, V y)
        where V : struct, ILanes<V>
    {
        V size = V.Abs(x);
        V byProduct = IsShortExponent(y);
        V magnitude = size;
        if (V.MaskBits(byProduct) != 0)
        {
            V product = Product(size, V.Abs(y));
            V reciprocal = y < V.Splat(0);
            magnitude = V.Choose(reciprocal, V.Splat(1) / product, product);
            byProduct &= ~(reciprocal & (product > V.Splat(double.MaxValue)));
        }

        if (!All(byProduct))
        {
            magnitude = V.Choose(byProduct, magnitude, PowByLog(size, y));
        }

        return WithPowSign(magnitude, x, y);
    }

    [MethodImpl(Inline)]
    public static V IsShortExponent<V>(V y)
        where V : struct, ILanes<V> => IsWithin(y, ScalarMath.LongestProduct) & IsInteger(y + y);

    /// <summary>log m, where a positive normal x is m 2^k: the first half of <see cref="Pow"/>.</summary>
    [MethodImpl(Inline)]
    public static V PowLogarithm<V>(V x, out V k)
        where V : struct, ILanes<V> => LogNearOne(SplitNormal(x, out k));

    /// <summary>The second half of <see cref="Pow"/>, right in the lanes where the result is <paramref name="normal"/>.</summary>
    [MethodImpl(Inline)]
    public static V PowExponential<V>(V log, V k, V y, out V normal)
        where V : struct, ILanes<V>
    {
        V r = ReducePower(log, k, y, out V rounded);
        normal = IsWithin(rounded - V.Splat(Rounder), ScalarMath.PowNormalLimit);
        return ExpOfReduced(r, rounded);
    }

    /// <summary>As <see cref="PowLogarithm"/>, for the size of any x.</summary>
    [MethodImpl(Inline)]
    public static V AnyPowLogarithm<V>(V x, out V k)
        where V : struct, ILanes<V> => LogNearOne(Split(V.Abs(x), out k));

    /// <summary>As <see cref="PowExponential"/>, for any x and any result.</summary>
    [MethodImpl(Inline)]
    public static V AnyPowExponential<V>(V log, V k, V x, V y)
        where V : struct, ILanes<V> => WithPowSign(PowMagnitude(log, k, V.Abs(x), y), x, y);

    /// <summary>Turns |x|^y into x^y.</summary>
    [MethodImpl(Inline)]
    private static V WithPowSign<V>(V magnitude, V x, V y)
        where V : struct, ILanes<V>
    {
        V integer = IsInteger(y);
        V odd = integer & ~IsInteger(y * V.Splat(0.5));
        return V.Choose(IsPositiveFinite(-x) & ~integer, V.Splat(double.NaN), TimesSignOf(magnitude, x & odd));
    }

    [MethodImpl(Inline)]
    private static V Product<V>(V x, V y)
        where V : struct, ILanes<V>
    {
        V halves = y + y + V.Splat(Rounder);
        V product = V.Choose(HasBit(halves, 0), V.Sqrt(x), V.Splat(1));
        for (int n = (int)ScalarMath.LongestProduct; n != 0; n >>= 1)
        {
            halves = V.ShiftRight(halves, 1);
            product *= V.Choose(HasBit(halves, 0), x, V.Splat(1));
            x *= x;
        }

        return product;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static V PowByLog<V>(V x, V y)
        where V : struct, ILanes<V> => PowMagnitude(AnyPowLogarithm(x, out V k), k, x, y);

    [MethodImpl(Inline)]
    private static V PowMagnitude<V>(V log, V k, V x, V y)
        where V : struct, ILanes<V>
    {
        V r = ReducePower(log, k, y, out V rounded);
        V inRange = IsPositiveFinite(x) & IsWithin(rounded - V.Splat(Rounder), ScalarMath.PowLimit);
        V direction = y * (x - V.Splat(1));
        V edge = V.Choose(direction > V.Splat(0), V.Splat(double.PositiveInfinity), V.Splat(double.NaN) & ~(direction < V.Splat(0)));
        edge = V.Choose(V.Equal(x, V.Splat(1)), x, edge);
        return V.Choose(inRange, Scale(V.Splat(1) + ExpM1NearZero(r), rounded), edge);
    }

    [MethodImpl(Inline)]
    private static V ReducePower<V>(V log, V k, V y, out V rounded)
        where V : struct, ILanes<V>
    {
        V yHigh = y & V.SplatBits(unchecked((ulong)ScalarMath.HighPartMask));
        V whole = yHigh * k;
        V rest = (y - yHigh) * k;
        rounded = (y * V.Splat(Log2OfE) * log) + whole + V.Splat(Rounder);
        return ((whole - (rounded - V.Splat(Rounder))) * V.Splat(Ln2)) + ((y * log) + (rest * V.Splat(Ln2)));
    }
}
