namespace SamplerGen.Engines;

/// <summary>A built-in engine, whose state <see cref="SavedState"/> can hold.</summary>
internal interface ISavableEngine : IBitSource
{
    /// <summary>The parameters and the state, in the order that docs/engines.md gives. That order must never change.</summary>
    ulong[] Save();
}
