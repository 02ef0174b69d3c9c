using System.Runtime.CompilerServices;

namespace SamplerGen.CompilerServices;

/// <summary>
/// The loops behind <see cref="BlockMath"/>'s powers. Each quick loop stops at the first vector that it cannot do
/// and returns that lane; <see cref="VectorMath.Pow"/> does the rest.
/// </summary>
internal static unsafe class PowerPasses
{
    private interface IExponents<V>
        where V : struct, ILanes<V>
    {
        V At(int lane);

        bool HasShort(int lane);
    }

    public static void Raise<V>(Column x, Column y, Column result, int count)
        where V : struct, ILanes<V> => ByLogarithm<V, Varying<V>>(x, new(y.Start), result, count);

    public static void Raise<V>(Column x, double y, Column result, int count)
        where V : struct, ILanes<V>
    {
        if (ScalarMath.IsShortExponent(y))
        {
            Finish<V, Fixed<V>>(x, new(y), result, count, Multiply<V>(x, y, result, count));
        }
        else
        {
            ByLogarithm<V, Fixed<V>>(x, new(y), result, count);
        }
    }

    /// <summary>Two loops, because one long chain of dependent operations would leave the processor's units idle.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    private static void ByLogarithm<V, TExponents>(Column x, TExponents y, Column result, int count)
        where V : struct, ILanes<V>
        where TExponents : struct, IExponents<V>
    {
        double* space = stackalloc double[Block.Doubles(2)];
        var halfway = new Block(space);
        int done = TakeLogarithms<V, TExponents>(x, y, halfway[0], halfway[1], count);
        done = Exponentiate<V, TExponents>(halfway[0], halfway[1], y, result, done);
        if (done < count)
        {
            done = RaiseAnyBase<V, TExponents>(x, y, halfway, result, count, done);
            Finish<V, TExponents>(x, y, result, count, done);
        }
    }

    /// <summary>The same two loops for zero, negative and infinite bases, and for results out of range.</summary>
    [MethodImpl(Passes.Pass)]
    private static int RaiseAnyBase<V, TExponents>(Column x, TExponents y, Block halfway, Column result, int count, int start)
        where V : struct, ILanes<V>
        where TExponents : struct, IExponents<V>
    {
        int end = start;
        for (; end < count && !y.HasShort(end); end += V.Count)
        {
            V.Store(halfway[0], end, VectorMath.AnyPowLogarithm(V.Load(x, end), out V k));
            V.Store(halfway[1], end, k);
        }

        ExponentiateAny<V, TExponents>(x, y, halfway, result, end, start);
        return end;
    }

    [MethodImpl(Passes.Pass)]
    private static void ExponentiateAny<V, TExponents>(Column x, TExponents y, Block halfway, Column result, int count, int start)
        where V : struct, ILanes<V>
        where TExponents : struct, IExponents<V>
    {
        for (int i = start; i < count; i += V.Count)
        {
            V.Store(result, i, VectorMath.AnyPowExponential(V.Load(halfway[0], i), V.Load(halfway[1], i), V.Load(x, i), y.At(i)));
        }
    }

    [MethodImpl(Passes.Pass)]
    private static int TakeLogarithms<V, TExponents>(Column x, TExponents y, Column logs, Column binades, int count)
        where V : struct, ILanes<V>
        where TExponents : struct, IExponents<V>
    {
        int i = 0;
        for (; i < count; i += V.Count)
        {
            V value = V.Load(x, i);
            if (!VectorMath.AllWithin(value, Binary64.SmallestNormal, double.MaxValue) || y.HasShort(i))
            {
                break;
            }

            V.Store(logs, i, VectorMath.PowLogarithm(value, out V k));
            V.Store(binades, i, k);
        }

        return i;
    }

    [MethodImpl(Passes.Pass)]
    private static int Exponentiate<V, TExponents>(Column logs, Column binades, TExponents y, Column result, int count)
        where V : struct, ILanes<V>
        where TExponents : struct, IExponents<V>
    {
        int i = 0;
        for (; i < count; i += V.Count)
        {
            V power = VectorMath.PowExponential(V.Load(logs, i), V.Load(binades, i), y.At(i), out V normal);
            if (!VectorMath.All(normal))
            {
                break;
            }

            V.Store(result, i, power);
        }

        return i;
    }

    [MethodImpl(Passes.Pass)]
    private static int Multiply<V>(Column x, double y, Column result, int count)
        where V : struct, ILanes<V>
    {
        int halves = (int)(2 * Math.Abs(y));
        int i = 0;
        for (; i < count; i += V.Count)
        {
            V square = V.Load(x, i);
            V product = V.Splat(1);
            if ((halves & 1) != 0)
            {
                // Unlike the square root, the power takes -0 and -∞ as positive.
                square = V.Choose(square < V.Splat(double.MinValue), -square, square + V.Splat(0));
                product = V.Sqrt(square);
            }

            for (int n = halves >> 1; n != 0; n >>= 1)
            {
                if ((n & 1) != 0)
                {
                    product *= square;
                }

                square *= square;
            }

            if (y < 0)
            {
                if (V.MaskBits(V.Abs(product) > V.Splat(double.MaxValue)) != 0)
                {
                    break;
                }

                product = V.Splat(1) / product;
            }

            V.Store(result, i, product);
        }

        return i;
    }

    [MethodImpl(Passes.Pass)]
    private static void Finish<V, TExponents>(Column x, TExponents y, Column result, int count, int start)
        where V : struct, ILanes<V>
        where TExponents : struct, IExponents<V>
    {
        for (int i = start; i < count; i += V.Count)
        {
            V.Store(result, i, VectorMath.Pow(V.Load(x, i), y.At(i)));
        }
    }

    /// <summary>One exponent, whose class <see cref="Raise{V}(Column, double, Column, int)"/> has already tested.</summary>
    private readonly struct Fixed<V>(double y) : IExponents<V>
        where V : struct, ILanes<V>
    {
        [MethodImpl(Binary64.Inline)]
        public V At(int lane) => V.Splat(y);

        [MethodImpl(Binary64.Inline)]
        public bool HasShort(int lane) => false;
    }

    private readonly struct Varying<V>(double* y) : IExponents<V>
        where V : struct, ILanes<V>
    {
        [MethodImpl(Binary64.Inline)]
        public V At(int lane) => V.Load(new Column(y), lane);

        [MethodImpl(Binary64.Inline)]
        public bool HasShort(int lane) => V.MaskBits(VectorMath.IsShortExponent(At(lane))) != 0;
    }
}
