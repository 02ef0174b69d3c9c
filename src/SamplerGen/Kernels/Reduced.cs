using System.Runtime.CompilerServices;

namespace SamplerGen.CompilerServices;

/// <summary>What the argument reduction of a function hands to its polynomial.</summary>
[method: MethodImpl(MethodImplOptions.AggressiveInlining)]
internal readonly struct Reduced<V>(V argument, V steps, V extra)
    where V : struct, ILanes<V>
{
    /// <summary>The small argument that remains.</summary>
    public readonly V Argument = argument;

    /// <summary>The binades or quadrants that were taken off.</summary>
    public readonly V Steps = steps;

    /// <summary>Whatever else the function needs of the original argument.</summary>
    public readonly V Extra = extra;
}
