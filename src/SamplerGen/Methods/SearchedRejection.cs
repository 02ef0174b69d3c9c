using System.ComponentModel;

namespace SamplerGen.CompilerServices;

/// <summary>Acceptance–rejection with a bound C that is found numerically. The run-time guard covers a peak that the search misses.</summary>
/// <typeparam name="TFormula">The generated formula.</typeparam>
/// <typeparam name="T">The type of the values.</typeparam>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class SearchedRejection<TFormula, T> : IPrepared<TFormula, SearchedRejection<TFormula, T>>
    where TFormula : struct, IRejectionFormula<T>
    where T : unmanaged
{
    private Rejection<TFormula, T> sampler;

    private SearchedRejection(TFormula formula) => sampler = new(formula, new BoundSearch<TFormula, T>(formula).Run());

    static SearchedRejection<TFormula, T> IPrepared<TFormula, SearchedRejection<TFormula, T>>.Prepare(TFormula formula) => new(formula);

    /// <inheritdoc cref="Rejection{TFormula, T}.Sample"/>
    public T Sample(Rng rng) => sampler.Sample(rng);

    /// <inheritdoc cref="Rejection{TFormula, T}.Fill"/>
    public void Fill(Rng rng, Span<T> destination) => sampler.Fill(rng, destination);
}
