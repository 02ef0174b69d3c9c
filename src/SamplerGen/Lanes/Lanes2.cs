using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;

namespace SamplerGen.CompilerServices;

/// <summary>Two doubles in an SSE or NEON register.</summary>
internal readonly unsafe struct Lanes2 : ILanes<Lanes2>
{
    private const MethodImplOptions Inline = MethodImplOptions.AggressiveInlining;

    private readonly Vector128<double> v;

    [MethodImpl(Inline)]
    private Lanes2(Vector128<double> value) => v = value;

    public static bool IsSupported => Vector128.IsHardwareAccelerated;

    public static int Count => 2;

    [MethodImpl(Inline)]
    public static Lanes2 Splat(double value) => new(Vector128.Create(value));

    [MethodImpl(Inline)]
    public static Lanes2 Load(Column column, int lane) => new(Vector128.Load(column.Start + (uint)lane));

    [MethodImpl(Inline)]
    public static void Store(Column column, int lane, Lanes2 value) => value.v.Store(column.Start + (uint)lane);

    [MethodImpl(Inline)]
    public static Lanes2 Choose(Lanes2 mask, Lanes2 whenSet, Lanes2 whenClear) => new(Vector128.ConditionalSelect(mask.v, whenSet.v, whenClear.v));

    [MethodImpl(Inline)]
    public static Lanes2 Equal(Lanes2 left, Lanes2 right) => new(Vector128.Equals(left.v, right.v));

    [MethodImpl(Inline)]
    public static Lanes2 Abs(Lanes2 value) => new(Vector128.Abs(value.v));

    [MethodImpl(Inline)]
    public static Lanes2 Sqrt(Lanes2 value) => new(Vector128.Sqrt(value.v));

    // Native AOT's default target lacks SSE4.1, and tests for it at run time only where the code asks.
    [MethodImpl(Inline)]
    public static Lanes2 Floor(Lanes2 value) => new(Sse41.IsSupported ? Sse41.Floor(value.v) : Vector128.Floor(value.v));

    [MethodImpl(Inline)]
    public static Lanes2 Ceiling(Lanes2 value) => new(Sse41.IsSupported ? Sse41.Ceiling(value.v) : Vector128.Ceiling(value.v));

    [MethodImpl(Inline)]
    public static Lanes2 RoundToSingle(Lanes2 value) => new(Vector128.WidenLower(Vector128.Narrow(value.v, value.v)));

    [MethodImpl(Inline)]
    public static Lanes2 SplatBits(ulong bits) => new(Vector128.Create(bits).AsDouble());

    [MethodImpl(Inline)]
    public static Lanes2 Read(ref readonly double source) => new(Vector128.LoadUnsafe(in source));

    [MethodImpl(Inline)]
    public static void Write(ref double destination, Lanes2 value) => value.v.StoreUnsafe(ref destination);

    [MethodImpl(Inline)]
    public static void WriteInt32(ref int destination, Lanes2 value)
    {
        Vector128<long> whole = (value.v + Vector128.Create(Binary64.Rounder)).AsInt64();
        Unsafe.WriteUnaligned(ref Unsafe.As<int, byte>(ref destination), Vector128.Shuffle(whole.AsInt32(), Vector128.Create(0, 2, 0, 2)).AsInt64().ToScalar());
    }

    [MethodImpl(Inline)]
    public static Lanes2 AddBits(Lanes2 left, Lanes2 right) => new((left.v.AsUInt64() + right.v.AsUInt64()).AsDouble());

    [MethodImpl(Inline)]
    public static Lanes2 SubtractBits(Lanes2 left, Lanes2 right) => new((left.v.AsUInt64() - right.v.AsUInt64()).AsDouble());

    [MethodImpl(Inline)]
    public static Lanes2 ShiftLeft(Lanes2 value, int count) => new((value.v.AsUInt64() << count).AsDouble());

    [MethodImpl(Inline)]
    public static Lanes2 ShiftRight(Lanes2 value, int count) => new((value.v.AsUInt64() >>> count).AsDouble());

    [MethodImpl(Inline)]
    public static uint MaskBits(Lanes2 mask) => mask.v.ExtractMostSignificantBits();

    [MethodImpl(Inline)]
    public static uint LessBits(Lanes2 left, Lanes2 right) => Vector128.LessThan(left.v, right.v).ExtractMostSignificantBits();

    [MethodImpl(Inline)]
    public static uint WithinBits(Lanes2 value, Lanes2 low, Lanes2 high) =>
        (Vector128.GreaterThanOrEqual(value.v, low.v) & Vector128.LessThanOrEqual(value.v, high.v)).ExtractMostSignificantBits();

    [MethodImpl(Inline)]
    public static Lanes2 AndWithin(Lanes2 mask, Lanes2 value, Lanes2 low, Lanes2 high) =>
        new(mask.v & (Vector128.GreaterThanOrEqual(value.v, low.v) & Vector128.LessThanOrEqual(value.v, high.v)));

    [MethodImpl(Inline)]
    public static void Unzip(Lanes2 first, Lanes2 second, out Lanes2 even, out Lanes2 odd)
    {
        even = new(first.v.WithElement(1, second.v.ToScalar()));
        odd = new(second.v.WithElement(0, first.v.GetElement(1)));
    }

    [MethodImpl(Inline)]
    public static Lanes2 Compress(Lanes2 value, uint maskBits)
    {
        Vector128<double> keepFirst = Vector128.Create(-(long)(maskBits & 1)).AsDouble();
        return new(Vector128.ConditionalSelect(keepFirst, value.v, Vector128.Shuffle(value.v, Vector128.Create(1L, 1))));
    }

    [MethodImpl(Inline)]
    public static Lanes2 operator +(Lanes2 left, Lanes2 right) => new(left.v + right.v);

    [MethodImpl(Inline)]
    public static Lanes2 operator -(Lanes2 left, Lanes2 right) => new(left.v - right.v);

    [MethodImpl(Inline)]
    public static Lanes2 operator *(Lanes2 left, Lanes2 right) => new(left.v * right.v);

    [MethodImpl(Inline)]
    public static Lanes2 operator /(Lanes2 left, Lanes2 right) => new(left.v / right.v);

    [MethodImpl(Inline)]
    public static Lanes2 operator &(Lanes2 left, Lanes2 right) => new(left.v & right.v);

    [MethodImpl(Inline)]
    public static Lanes2 operator |(Lanes2 left, Lanes2 right) => new(left.v | right.v);

    [MethodImpl(Inline)]
    public static Lanes2 operator ^(Lanes2 left, Lanes2 right) => new(left.v ^ right.v);

    [MethodImpl(Inline)]
    public static Lanes2 operator <(Lanes2 left, Lanes2 right) => new(Vector128.LessThan(left.v, right.v));

    [MethodImpl(Inline)]
    public static Lanes2 operator >(Lanes2 left, Lanes2 right) => new(Vector128.GreaterThan(left.v, right.v));

    [MethodImpl(Inline)]
    public static Lanes2 operator <=(Lanes2 left, Lanes2 right) => new(Vector128.LessThanOrEqual(left.v, right.v));

    [MethodImpl(Inline)]
    public static Lanes2 operator >=(Lanes2 left, Lanes2 right) => new(Vector128.GreaterThanOrEqual(left.v, right.v));

    [MethodImpl(Inline)]
    public static Lanes2 operator -(Lanes2 value) => new(value.v ^ Vector128.Create(-0.0));

    [MethodImpl(Inline)]
    public static Lanes2 operator ~(Lanes2 value) => new(~value.v);
}
