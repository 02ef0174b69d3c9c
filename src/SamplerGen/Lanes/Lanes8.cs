using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;

namespace SamplerGen.CompilerServices;

/// <summary>Eight doubles in an AVX-512 register.</summary>
internal readonly unsafe struct Lanes8 : ILanes<Lanes8>
{
    private const MethodImplOptions Inline = MethodImplOptions.AggressiveInlining;

    private readonly Vector512<double> v;

    [MethodImpl(Inline)]
    private Lanes8(Vector512<double> value) => v = value;

    public static bool IsSupported => Vector512.IsHardwareAccelerated && Avx512F.IsSupported && Bmi2.X64.IsSupported;

    public static int Count => 8;

    [MethodImpl(Inline)]
    public static Lanes8 Splat(double value) => new(Vector512.Create(value));

    [MethodImpl(Inline)]
    public static Lanes8 Load(Column column, int lane) => new(Vector512.Load(column.Start + (uint)lane));

    [MethodImpl(Inline)]
    public static void Store(Column column, int lane, Lanes8 value) => value.v.Store(column.Start + (uint)lane);

    [MethodImpl(Inline)]
    public static Lanes8 Choose(Lanes8 mask, Lanes8 whenSet, Lanes8 whenClear) => new(Vector512.ConditionalSelect(mask.v, whenSet.v, whenClear.v));

    [MethodImpl(Inline)]
    public static Lanes8 Equal(Lanes8 left, Lanes8 right) => new(Vector512.Equals(left.v, right.v));

    [MethodImpl(Inline)]
    public static Lanes8 Abs(Lanes8 value) => new(Vector512.Abs(value.v));

    [MethodImpl(Inline)]
    public static Lanes8 Sqrt(Lanes8 value) => new(Vector512.Sqrt(value.v));

    [MethodImpl(Inline)]
    public static Lanes8 Floor(Lanes8 value) => new(Vector512.Floor(value.v));

    [MethodImpl(Inline)]
    public static Lanes8 Ceiling(Lanes8 value) => new(Vector512.Ceiling(value.v));

    [MethodImpl(Inline)]
    public static Lanes8 RoundToSingle(Lanes8 value) => new(Vector512.WidenLower(Vector512.Narrow(value.v, value.v)));

    [MethodImpl(Inline)]
    public static Lanes8 SplatBits(ulong bits) => new(Vector512.Create(bits).AsDouble());

    [MethodImpl(Inline)]
    public static Lanes8 Read(ref readonly double source) => new(Vector512.LoadUnsafe(in source));

    [MethodImpl(Inline)]
    public static void Write(ref double destination, Lanes8 value) => value.v.StoreUnsafe(ref destination);

    [MethodImpl(Inline)]
    public static void WriteInt32(ref int destination, Lanes8 value) => Avx512F.ConvertToVector256Int32WithTruncation(value.v).StoreUnsafe(ref destination);

    [MethodImpl(Inline)]
    public static Lanes8 AddBits(Lanes8 left, Lanes8 right) => new((left.v.AsUInt64() + right.v.AsUInt64()).AsDouble());

    [MethodImpl(Inline)]
    public static Lanes8 SubtractBits(Lanes8 left, Lanes8 right) => new((left.v.AsUInt64() - right.v.AsUInt64()).AsDouble());

    [MethodImpl(Inline)]
    public static Lanes8 ShiftLeft(Lanes8 value, int count) => new((value.v.AsUInt64() << count).AsDouble());

    [MethodImpl(Inline)]
    public static Lanes8 ShiftRight(Lanes8 value, int count) => new((value.v.AsUInt64() >>> count).AsDouble());

    [MethodImpl(Inline)]
    public static uint MaskBits(Lanes8 mask) => (uint)mask.v.ExtractMostSignificantBits();

    [MethodImpl(Inline)]
    public static uint LessBits(Lanes8 left, Lanes8 right) => (uint)Vector512.LessThan(left.v, right.v).ExtractMostSignificantBits();

    [MethodImpl(Inline)]
    public static uint WithinBits(Lanes8 value, Lanes8 low, Lanes8 high) =>
        (uint)(Vector512.GreaterThanOrEqual(value.v, low.v) & Vector512.LessThanOrEqual(value.v, high.v)).ExtractMostSignificantBits();

    [MethodImpl(Inline)]
    public static Lanes8 AndWithin(Lanes8 mask, Lanes8 value, Lanes8 low, Lanes8 high) => Avx512F.IsSupported
        ? new(Avx512F.BlendVariable(Vector512<double>.Zero, mask.v, Vector512.GreaterThanOrEqual(value.v, low.v) & Vector512.LessThanOrEqual(value.v, high.v)))
        : mask & (value >= low) & (value <= high);

    [MethodImpl(Inline)]
    public static void Unzip(Lanes8 first, Lanes8 second, out Lanes8 even, out Lanes8 odd)
    {
        even = new(Avx512F.PermuteVar8x64x2(first.v, Vector512.Create(0L, 2, 4, 6, 8, 10, 12, 14), second.v));
        odd = new(Avx512F.PermuteVar8x64x2(first.v, Vector512.Create(1L, 3, 5, 7, 9, 11, 13, 15), second.v));
    }

    [MethodImpl(Inline)]
    public static Lanes8 Compress(Lanes8 value, uint maskBits) =>
        new(Avx512F.PermuteVar8x64(value.v, Avx512F.ConvertToVector512Int64(Vector128.CreateScalarUnsafe(SetBits.OfByte(maskBits)).AsByte())));

    [MethodImpl(Inline)]
    public static Lanes8 operator +(Lanes8 left, Lanes8 right) => new(left.v + right.v);

    [MethodImpl(Inline)]
    public static Lanes8 operator -(Lanes8 left, Lanes8 right) => new(left.v - right.v);

    [MethodImpl(Inline)]
    public static Lanes8 operator *(Lanes8 left, Lanes8 right) => new(left.v * right.v);

    [MethodImpl(Inline)]
    public static Lanes8 operator /(Lanes8 left, Lanes8 right) => new(left.v / right.v);

    [MethodImpl(Inline)]
    public static Lanes8 operator &(Lanes8 left, Lanes8 right) => new(left.v & right.v);

    [MethodImpl(Inline)]
    public static Lanes8 operator |(Lanes8 left, Lanes8 right) => new(left.v | right.v);

    [MethodImpl(Inline)]
    public static Lanes8 operator ^(Lanes8 left, Lanes8 right) => new(left.v ^ right.v);

    [MethodImpl(Inline)]
    public static Lanes8 operator <(Lanes8 left, Lanes8 right) => new(Vector512.LessThan(left.v, right.v));

    [MethodImpl(Inline)]
    public static Lanes8 operator >(Lanes8 left, Lanes8 right) => new(Vector512.GreaterThan(left.v, right.v));

    [MethodImpl(Inline)]
    public static Lanes8 operator <=(Lanes8 left, Lanes8 right) => new(Vector512.LessThanOrEqual(left.v, right.v));

    [MethodImpl(Inline)]
    public static Lanes8 operator >=(Lanes8 left, Lanes8 right) => new(Vector512.GreaterThanOrEqual(left.v, right.v));

    [MethodImpl(Inline)]
    public static Lanes8 operator -(Lanes8 value) => new(value.v ^ Vector512.Create(-0.0));

    [MethodImpl(Inline)]
    public static Lanes8 operator ~(Lanes8 value) => new(~value.v);
}
