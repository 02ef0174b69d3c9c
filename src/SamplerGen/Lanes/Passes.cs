using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace SamplerGen.CompilerServices;

/// <summary>The passes over columns that the sampling methods share.</summary>
internal static unsafe class Passes<TLanes>
    where TLanes : struct, ILanes<TLanes>
{
    /// <summary>Takes the next words as uniforms: at least one, at most <paramref name="wanted"/> or a block.</summary>
    public static int DrawUniforms(Rng rng, Column uniforms, int wanted)
    {
        ToUniforms(in TakeWords(rng, wanted, out int count), uniforms, count);
        return count;
    }

    /// <summary>Takes as many words as <see cref="DrawUniforms"/> would. They stay in place until the generator is used again.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ref readonly double TakeWords(Rng rng, int wanted, out int count)
    {
        ReadOnlySpan<ulong> words = rng.Peek(Math.Min(wanted, 64));
        count = Math.Min(Math.Min(wanted, words.Length), Block.Capacity);
        rng.Advance(count);
        return ref Unsafe.As<ulong, double>(ref MemoryMarshal.GetReference(words));
    }

    /// <summary>Turns words into uniforms.</summary>
    public static void ToUniforms(ref readonly double words, Column uniforms, int count)
    {
        for (int i = 0; i < count; i += TLanes.Count)
        {
            TLanes.Store(uniforms, i, Uniforms.FromWords(TLanes.Read(in Unsafe.Add(ref Unsafe.AsRef(in words), (uint)i))));
        }
    }

    /// <summary>Takes the next words as pairs of uniforms: at least one pair, at most <paramref name="wanted"/> or a block.</summary>
    /// <remarks>The second of each pair is multiplied by <paramref name="scale"/>.</remarks>
    public static int DrawUniformPairs(Rng rng, Column first, Column second, int wanted, double scale = 1)
    {
        TLanes factor = TLanes.Splat(scale);
        ReadOnlySpan<ulong> words = rng.Peek(2 * Math.Min(wanted, 32));
        int count = Math.Min(Math.Min(wanted, words.Length / 2), Block.Capacity);
        ref double source = ref Unsafe.As<ulong, double>(ref MemoryMarshal.GetReference(words));
        for (int i = 0; i < count; i += TLanes.Count)
        {
            ref double pair = ref Unsafe.Add(ref source, 2 * (uint)i);
            TLanes.Unzip(TLanes.Read(in pair), TLanes.Read(in Unsafe.Add(ref pair, TLanes.Count)), out TLanes even, out TLanes odd);
            TLanes.Store(first, i, Uniforms.FromWords(even));
            TLanes.Store(second, i, Uniforms.FromWords(odd) * factor);
        }

        rng.Advance(2 * count);
        return count;
    }

    /// <summary>One bit for each lane of a vector that is in use, when <paramref name="left"/> lanes remain.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static uint Used(int left) => (1u << Math.Min(left, TLanes.Count)) - 1;

    /// <summary>Whether every value lies in a closed range. NaN does not.</summary>
    public static bool AllWithin(Column values, int count, double min, double max)
    {
        TLanes low = TLanes.Splat(min), high = TLanes.Splat(max);
        TLanes inside = TLanes.SplatBits(ulong.MaxValue);
        int i = 0;
        for (; i + TLanes.Count < count; i += TLanes.Count)
        {
            inside = TLanes.AndWithin(inside, TLanes.Load(values, i), low, high);
        }

        return VectorMath.All(inside) && (~TLanes.WithinBits(TLanes.Load(values, i), low, high) & Used(count - i)) == 0;
    }

    /// <summary>A bit for each of at most 64 values that lies in a closed range. The bits from <paramref name="count"/> on are unspecified.</summary>
    public static ulong Within(Column values, int count, double min, double max)
    {
        TLanes low = TLanes.Splat(min), high = TLanes.Splat(max);
        ulong inside = 0;
        for (int i = 0; i < count; i += TLanes.Count)
        {
            inside |= (ulong)TLanes.WithinBits(TLanes.Load(values, i), low, high) << i;
        }

        return inside;
    }

    /// <summary>As <see cref="Within"/>, for the lanes whose <paramref name="left"/> is below their <paramref name="right"/>.</summary>
    public static ulong Less(Column left, Column right, int count)
    {
        ulong less = 0;
        for (int i = 0; i < count; i += TLanes.Count)
        {
            less |= (ulong)TLanes.LessBits(TLanes.Load(left, i), TLanes.Load(right, i)) << i;
        }

        return less;
    }

    /// <summary>Writes a column to the caller's span if every value lies in a closed range. If not, the span's contents are unspecified.</summary>
    public static bool TryCopyOut<T>(Column values, Span<T> destination, double min, double max)
        where T : unmanaged
    {
        if (destination.Length < TLanes.Count)
        {
            CopyOut(values, destination);
            return AllWithin(values, destination.Length, min, max);
        }

        // The last vector overlaps the one before it, and so ends with the span.
        ref T target = ref MemoryMarshal.GetReference(destination);
        TLanes low = TLanes.Splat(min), high = TLanes.Splat(max), inside = TLanes.SplatBits(ulong.MaxValue);
        int end = destination.Length - TLanes.Count;
        for (int i = 0; i < end; i += TLanes.Count)
        {
            TLanes value = TLanes.Load(values, i);
            Variate<T>.Write(ref Unsafe.Add(ref target, (uint)i), value);
            inside = TLanes.AndWithin(inside, value, low, high);
        }

        TLanes last = TLanes.Load(values, end);
        Variate<T>.Write(ref Unsafe.Add(ref target, (uint)end), last);
        return VectorMath.All(TLanes.AndWithin(inside, last, low, high));
    }

    /// <summary>Drops the trials outside the support, where the density must not be called, and returns how many are left.</summary>
    public static int Truncate(Column xs, Column heights, int count, double min, double max)
    {
        int next = 0;
        for (int i = 0; i < count; i += TLanes.Count)
        {
            TLanes x = TLanes.Load(xs, i), height = TLanes.Load(heights, i);
            uint mask = TLanes.WithinBits(x, TLanes.Splat(min), TLanes.Splat(max)) & Used(count - i);
            TLanes.Store(xs, next, TLanes.Compress(x, mask));
            TLanes.Store(heights, next, TLanes.Compress(height, mask));
            next += (int)uint.PopCount(mask);
        }

        return next;
    }

    /// <summary>Moves to the front, in order, the values whose <paramref name="left"/> is below their <paramref name="right"/>.</summary>
    /// <returns>How many were kept.</returns>
    public static int KeepWhereLess(Column values, Column left, Column right, Column kept, int count)
    {
        double* next = kept.Start;
        int i = 0;
        for (; i + TLanes.Count < count; i += TLanes.Count)
        {
            next = Append(next, TLanes.Load(values, i), TLanes.LessBits(TLanes.Load(left, i), TLanes.Load(right, i)));
        }

        return (int)(Append(next, TLanes.Load(values, i), TLanes.LessBits(TLanes.Load(left, i), TLanes.Load(right, i)) & Used(count - i)) - kept.Start);
    }

    /// <summary>Writes the lanes that a mask names, and returns the place after them. It writes a whole vector.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double* Append(double* next, TLanes values, uint mask)
    {
        TLanes.Write(ref *next, TLanes.Compress(values, mask));
        return next + uint.PopCount(mask);
    }

    /// <summary>Multiplies by one number and adds another.</summary>
    public static void Affine(Column values, double factor, double offset, Column result, int count)
    {
        TLanes times = TLanes.Splat(factor), plus = TLanes.Splat(offset);
        for (int i = 0; i < count; i += TLanes.Count)
        {
            TLanes.Store(result, i, (TLanes.Load(values, i) * times) + plus);
        }
    }

    /// <summary>Writes a column to the caller's span. For an integer type the values must be whole and within <see cref="Variate{T}.LaneLimit"/>.</summary>
    public static void CopyOut<T>(Column values, Span<T> destination)
        where T : unmanaged
    {
        ref T target = ref MemoryMarshal.GetReference(destination);
        int last = destination.Length - TLanes.Count;
        if (last < 0)
        {
            for (int i = 0; i < destination.Length; i++)
            {
                destination[i] = Variate<T>.FromLane(values[i]);
            }

            return;
        }

        for (int i = 0; i < last; i += TLanes.Count)
        {
            Variate<T>.Write(ref Unsafe.Add(ref target, (uint)i), TLanes.Load(values, i));
        }

        Variate<T>.Write(ref Unsafe.Add(ref target, (uint)last), TLanes.Load(values, last));
    }
}
