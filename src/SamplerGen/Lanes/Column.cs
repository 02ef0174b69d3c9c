using System.ComponentModel;
using System.Runtime.CompilerServices;

namespace SamplerGen.CompilerServices;

/// <summary>One value for each lane of a <see cref="Block"/>. For generated code only: indices are not checked.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public readonly unsafe ref struct Column
{
    internal readonly double* Start;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal Column(double* start) => Start = start;

    /// <summary>The value in one lane.</summary>
    public ref double this[int lane]
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => ref Start[(uint)lane];
    }
}
