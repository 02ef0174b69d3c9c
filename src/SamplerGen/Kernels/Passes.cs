using System.Runtime.CompilerServices;

namespace SamplerGen.CompilerServices;

/// <summary>The loops behind <see cref="BlockMath"/>.</summary>
internal static class Passes
{
    /// <summary>A pass has an inlining budget of its own, and runs at full speed from its first call.</summary>
    public const MethodImplOptions Pass = MethodImplOptions.NoInlining | MethodImplOptions.AggressiveOptimization;

    public interface IUnary
    {
        static abstract V Of<V>(V x)
            where V : struct, ILanes<V>;
    }

    /// <summary>A function that has a shorter form, in two halves and with the same bits, for the usual arguments.</summary>
    public interface IUnaryWithShortcut : IUnary
    {
        static abstract bool IsOrdinary<V>(V x)
            where V : struct, ILanes<V>;

        static abstract Reduced<V> Reduce<V>(V x)
            where V : struct, ILanes<V>;

        static abstract V Finish<V>(Reduced<V> x)
            where V : struct, ILanes<V>;
    }

    public interface IBinary
    {
        static abstract V Of<V>(V first, V second)
            where V : struct, ILanes<V>;
    }

    [MethodImpl(Pass)]
    public static void Map<V, TFunction>(Column x, Column result, int count, int start = 0)
        where V : struct, ILanes<V>
        where TFunction : struct, IUnary
    {
        for (int i = start; i < count; i += V.Count)
        {
            V.Store(result, i, TFunction.Of(V.Load(x, i)));
        }
    }

    [MethodImpl(Pass)]
    public static void Map<V, TFunction>(Column first, Column second, Column result, int count)
        where V : struct, ILanes<V>
        where TFunction : struct, IBinary
    {
        for (int i = 0; i < count; i += V.Count)
        {
            V.Store(result, i, TFunction.Of(V.Load(first, i), V.Load(second, i)));
        }
    }

    /// <summary>
    /// Takes the shortcut up to the first unusual vector and the full form from there on. That keeps calls out
    /// of the loop, and mispredicts at most one branch in a block. Each turn reduces one vector and finishes the
    /// one before: two short chains of dependent operations keep the processor busier than a long one.
    /// </summary>
    [MethodImpl(Pass)]
    public static void MapQuickly<V, TFunction>(Column x, Column result, int count)
        where V : struct, ILanes<V>
        where TFunction : struct, IUnaryWithShortcut
    {
        int i = 0;
        if (count > 0 && TFunction.IsOrdinary(V.Load(x, 0)))
        {
            Reduced<V> current = TFunction.Reduce(V.Load(x, 0));
            V ahead;
            do
            {
                // The last turn reduces its own vector again: a second copy of Finish would not be inlined on .NET 8.
                ahead = V.Load(x, i + V.Count < count ? i + V.Count : i);
                Reduced<V> next = TFunction.Reduce(ahead);
                V.Store(result, i, TFunction.Finish(current));
                current = next;
                i += V.Count;
            }
            while (i < count && TFunction.IsOrdinary(ahead));
        }

        if (i < count)
        {
            Map<V, TFunction>(x, result, count, i);
        }
    }
}
