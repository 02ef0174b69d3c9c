using System.ComponentModel;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace SamplerGen.CompilerServices;

/// <summary>A whole struct as a cache key, compared by its bytes: its own <c>Equals</c> may box, or ignore a field.</summary>
/// <typeparam name="T">The tagged struct.</typeparam>
[EditorBrowsable(EditorBrowsableState.Never)]
public readonly struct StructKey<T>(T value) : IEquatable<StructKey<T>>
    where T : struct
{
    private readonly T value = value;

    /// <inheritdoc/>
    public bool Equals(StructKey<T> other) => Bytes(in value).SequenceEqual(Bytes(in other.value));

    /// <inheritdoc/>
    public override bool Equals(object? obj) => obj is StructKey<T> other && Equals(other);

    /// <inheritdoc/>
    public override int GetHashCode()
    {
        // The collector changes the bytes of a reference when it moves the object.
        HashCode hash = default;
        hash.AddBytes(RuntimeHelpers.IsReferenceOrContainsReferences<T>() ? [] : Bytes(in value));
        return hash.ToHashCode();
    }

    private static ReadOnlySpan<byte> Bytes(in T value) =>
        MemoryMarshal.CreateReadOnlySpan(ref Unsafe.As<T, byte>(ref Unsafe.AsRef(in value)), Unsafe.SizeOf<T>());
}
