using System.ComponentModel;

namespace SamplerGen.CompilerServices;

/// <summary>A sampler that needs set-up, such as a table, and is immutable afterwards.</summary>
/// <typeparam name="TFormula">The generated formula.</typeparam>
/// <typeparam name="TSelf">The sampler.</typeparam>
[EditorBrowsable(EditorBrowsableState.Never)]
public interface IPrepared<TFormula, TSelf>
    where TSelf : class, IPrepared<TFormula, TSelf>
{
    /// <summary>Does the set-up.</summary>
    internal static abstract TSelf Prepare(TFormula formula);
}
