using System.ComponentModel;
using System.Runtime.CompilerServices;

namespace SamplerGen.CompilerServices;

/// <summary>The parameters of the sampler that last drew from an <see cref="Rng"/>. For generated code only.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public struct LastParameters
{
    private Slots slots;

    /// <summary>Puts a value in one of 16 places, and returns the bits in which it differs from the one before.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public long Swap(int place, double value)
    {
        long bits = BitConverter.DoubleToInt64Bits(value), change = slots[place] ^ bits;
        slots[place] = bits;
        return change;
    }

    [InlineArray(16)]
    private struct Slots
    {
        private long first;
    }
}
