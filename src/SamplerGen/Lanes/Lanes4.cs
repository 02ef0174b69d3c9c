using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;

namespace SamplerGen.CompilerServices;

/// <summary>Four doubles in an AVX2 register.</summary>
internal readonly unsafe struct Lanes4 : ILanes<Lanes4>
{
    private const MethodImplOptions Inline = MethodImplOptions.AggressiveInlining;

    private readonly Vector256<double> v;

    [MethodImpl(Inline)]
    private Lanes4(Vector256<double> value) => v = value;

    public static bool IsSupported => Vector256.IsHardwareAccelerated && Avx2.IsSupported;

    public static int Count => 4;

    [MethodImpl(Inline)]
    public static Lanes4 Splat(double value) => new(Vector256.Create(value));

    [MethodImpl(Inline)]
    public static Lanes4 Load(Column column, int lane) => new(Vector256.Load(column.Start + (uint)lane));

    [MethodImpl(Inline)]
    public static void Store(Column column, int lane, Lanes4 value) => value.v.Store(column.Start + (uint)lane);

    [MethodImpl(Inline)]
    public static Lanes4 Choose(Lanes4 mask, Lanes4 whenSet, Lanes4 whenClear) => new(Vector256.ConditionalSelect(mask.v, whenSet.v, whenClear.v));

    [MethodImpl(Inline)]
    public static Lanes4 Equal(Lanes4 left, Lanes4 right) => new(Vector256.Equals(left.v, right.v));

    [MethodImpl(Inline)]
    public static Lanes4 Abs(Lanes4 value) => new(Vector256.Abs(value.v));

    [MethodImpl(Inline)]
    public static Lanes4 Sqrt(Lanes4 value) => new(Vector256.Sqrt(value.v));

    [MethodImpl(Inline)]
    public static Lanes4 Floor(Lanes4 value) => new(Vector256.Floor(value.v));

    [MethodImpl(Inline)]
    public static Lanes4 Ceiling(Lanes4 value) => new(Vector256.Ceiling(value.v));

    [MethodImpl(Inline)]
    public static Lanes4 RoundToSingle(Lanes4 value) => new(Vector256.WidenLower(Vector256.Narrow(value.v, value.v)));

    [MethodImpl(Inline)]
    public static Lanes4 SplatBits(ulong bits) => new(Vector256.Create(bits).AsDouble());

    [MethodImpl(Inline)]
    public static Lanes4 Read(ref readonly double source) => new(Vector256.LoadUnsafe(in source));

    [MethodImpl(Inline)]
    public static void Write(ref double destination, Lanes4 value) => value.v.StoreUnsafe(ref destination);

    [MethodImpl(Inline)]
    public static void WriteInt32(ref int destination, Lanes4 value) => Avx.ConvertToVector128Int32WithTruncation(value.v).StoreUnsafe(ref destination);

    [MethodImpl(Inline)]
    public static Lanes4 AddBits(Lanes4 left, Lanes4 right) => new((left.v.AsUInt64() + right.v.AsUInt64()).AsDouble());

    [MethodImpl(Inline)]
    public static Lanes4 SubtractBits(Lanes4 left, Lanes4 right) => new((left.v.AsUInt64() - right.v.AsUInt64()).AsDouble());

    [MethodImpl(Inline)]
    public static Lanes4 ShiftLeft(Lanes4 value, int count) => new((value.v.AsUInt64() << count).AsDouble());

    [MethodImpl(Inline)]
    public static Lanes4 ShiftRight(Lanes4 value, int count) => new((value.v.AsUInt64() >>> count).AsDouble());

    [MethodImpl(Inline)]
    public static uint MaskBits(Lanes4 mask) => mask.v.ExtractMostSignificantBits();

    [MethodImpl(Inline)]
    public static uint LessBits(Lanes4 left, Lanes4 right) => Vector256.LessThan(left.v, right.v).ExtractMostSignificantBits();

    [MethodImpl(Inline)]
    public static uint WithinBits(Lanes4 value, Lanes4 low, Lanes4 high) =>
        (Vector256.GreaterThanOrEqual(value.v, low.v) & Vector256.LessThanOrEqual(value.v, high.v)).ExtractMostSignificantBits();

    [MethodImpl(Inline)]
    public static Lanes4 AndWithin(Lanes4 mask, Lanes4 value, Lanes4 low, Lanes4 high) =>
        new(mask.v & (Vector256.GreaterThanOrEqual(value.v, low.v) & Vector256.LessThanOrEqual(value.v, high.v)));

    [MethodImpl(Inline)]
    public static void Unzip(Lanes4 first, Lanes4 second, out Lanes4 even, out Lanes4 odd)
    {
        even = new(Avx2.Permute4x64(Avx.UnpackLow(first.v, second.v), 0b11_01_10_00));
        odd = new(Avx2.Permute4x64(Avx.UnpackHigh(first.v, second.v), 0b11_01_10_00));
    }

    [MethodImpl(Inline)]
    public static Lanes4 Compress(Lanes4 value, uint maskBits) => new(Avx2.PermuteVar8x32(value.v.AsUInt32(), SetBits.HalvesOfNibble(maskBits)).AsDouble());

    [MethodImpl(Inline)]
    public static Lanes4 operator +(Lanes4 left, Lanes4 right) => new(left.v + right.v);

    [MethodImpl(Inline)]
    public static Lanes4 operator -(Lanes4 left, Lanes4 right) => new(left.v - right.v);

    [MethodImpl(Inline)]
    public static Lanes4 operator *(Lanes4 left, Lanes4 right) => new(left.v * right.v);

    [MethodImpl(Inline)]
    public static Lanes4 operator /(Lanes4 left, Lanes4 right) => new(left.v / right.v);

    [MethodImpl(Inline)]
    public static Lanes4 operator &(Lanes4 left, Lanes4 right) => new(left.v & right.v);

    [MethodImpl(Inline)]
    public static Lanes4 operator |(Lanes4 left, Lanes4 right) => new(left.v | right.v);

    [MethodImpl(Inline)]
    public static Lanes4 operator ^(Lanes4 left, Lanes4 right) => new(left.v ^ right.v);

    [MethodImpl(Inline)]
    public static Lanes4 operator <(Lanes4 left, Lanes4 right) => new(Vector256.LessThan(left.v, right.v));

    [MethodImpl(Inline)]
    public static Lanes4 operator >(Lanes4 left, Lanes4 right) => new(Vector256.GreaterThan(left.v, right.v));

    [MethodImpl(Inline)]
    public static Lanes4 operator <=(Lanes4 left, Lanes4 right) => new(Vector256.LessThanOrEqual(left.v, right.v));

    [MethodImpl(Inline)]
    public static Lanes4 operator >=(Lanes4 left, Lanes4 right) => new(Vector256.GreaterThanOrEqual(left.v, right.v));

    [MethodImpl(Inline)]
    public static Lanes4 operator -(Lanes4 value) => new(value.v ^ Vector256.Create(-0.0));

    [MethodImpl(Inline)]
    public static Lanes4 operator ~(Lanes4 value) => new(~value.v);
}
